"""Plain text and Markdown, a line at a time."""

import re
import unicodedata

from products.basics.encoding import decode
from products.filings.read.formats import markup, raised
from products.filings.read.stream import CELL, STRIKE, UNSTRIKE, Para, Spot, check_size

_RULED = re.compile(r"[-_=—]{3,}|`{3}\w*")
_TABLE_RULE = re.compile(r"(?=.*-)(?=.*\|)[-|:+ ]+")


def read(data: bytes) -> list[Para]:
    text, guess = decode(data)
    check_size(0, len(text))
    lines = re.split(r"\r*\n|[\r\x85\u2028\u2029]", re.sub(r"\r{2,}(\n?)", _returns, markup.blocks(text)))
    check_size(len(lines) // 2, 0)
    lines, adrift = raised.lowered(lines)
    paras = _paragraphs(lines)
    for para in (para for para in paras if para.line in adrift):
        para.fate = "unplaced"
        para.report("unplaced-text", "This raised mark has lost its place in the line, and was left out.")
    _strike(paras)
    if guess and paras:
        paras[0].report(
            "encoding", f"The file does not say how it is encoded; it was read as {guess}. Check its symbols."
        )
    return paras


def _returns(found: re.Match[str]) -> str:
    return "\n" if found[1] else "\n" * len(found[0])


def _margin(lines: list[str]) -> int | None:
    """The width at which lines were wrapped, if they were."""
    lengths = sorted(len(line.rstrip()) for line in lines if line.strip())
    width = lengths[len(lengths) * 19 // 20] if lengths else 0
    return width if 50 <= width <= 135 else None


def _paragraphs(lines: list[str]) -> list[Para]:
    paras: list[Para] = []
    margin, above, page_ended, page_top, page = _margin(lines), "", False, 0, 1
    for number, line in enumerate(lines, 1):
        if "\f" in line:
            for para in paras[-3:]:
                para.edge = True
            above, page_ended, page_top = "", True, len(paras)
            page += 1
        if _TABLE_RULE.fullmatch(bare := line.strip()) or bare == raised.GONE:
            continue
        if not bare or _RULED.fullmatch(bare):
            above, page_ended = "", page_ended or (bool(bare) and not above)
            continue
        para = _line(line, number)
        para.tight, para.after_break, para.edge = bool(above), page_ended, len(paras) < page_top + 3
        para.wrapped = bool(margin and above and len(above) + len(bare.split()[0]) >= margin * 0.85)
        cells = re.finditer(r"\S+(?: {1,2}\S+)*", line.lstrip("\f")) if "\t" not in line and len(line) < 400 else ()
        drop = 1.2 * (number - paras[-1].line) if paras else 99
        para.spot = Spot(page, number * 12, None, 10, drop, tuple((6 * c.start(), 6 * c.end()) for c in cells))
        if para.text.strip():
            paras.append(para)
        above, page_ended = line.rstrip(), False
    return paras


def _line(line: str, number: int) -> Para:
    text = unicodedata.normalize("NFC", line.strip(" \f\xa0"))
    if hashes := re.match(r"#{1,6}\s", text):
        text = text[hashes.end() :].rstrip("# ")
    text = raised.closed_up(markup.inline(text.removeprefix("> ")))
    piped = text.startswith("|") and text.count("|") > 1
    if piped:
        text = text.rstrip()[1:].removesuffix("|").replace("|", CELL)
    return Para(text, number, bold=bool(hashes), row=piped or CELL in text)


def _strike(paras: list[Para]) -> None:
    """Closes every strike on its own line. One may run on to later lines, if it is ever closed."""
    closes_later, seen = [], False
    for para in reversed(paras):
        closes_later.append(seen)
        seen = UNSTRIKE in para.text or (para.text.count("~~") % 2 == 1) or (seen and "~~" not in para.text)
    striking = False
    for para, closed in zip(paras, reversed(closes_later), strict=True):
        pieces = re.split(f"(~~|{STRIKE}|{UNSTRIKE})", para.text)
        parts = [STRIKE * striking, pieces[0]]
        if striking and not para.tight:
            para.report("long-deletion", "A strike-through runs on from the paragraph above. Check where it ends.")
        for sign, text in zip(pieces[1::2], pieces[2::2], strict=True):
            wanted = not striking if sign == "~~" else sign == STRIKE
            parts += [(STRIKE if wanted else UNSTRIKE) * (wanted != striking), text]
            striking = wanted
        text = markup.restored("".join(parts))
        para.text = text + UNSTRIKE * striking
        if striking and not closed:
            para.text, striking = "".join(text.rsplit(STRIKE, 1)), False
            para.report("unbalanced-bracket", "A strike-through opens here and never closes. The words were kept.")
