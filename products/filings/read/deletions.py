"""Applying deletions, struck or bracketed, to get the wording as amended."""

import re
from collections import defaultdict
from collections.abc import Iterator

from products.filings.read.headings import is_structure
from products.filings.read.omissions import is_omission
from products.filings.read.stream import (
    CELL,
    CLOSE,
    GAP,
    OPEN,
    SEAM,
    STRIKE,
    STRUCK,
    UNSTRIKE,
    Para,
    table_row,
    visible,
)

_PLACEHOLDER = re.compile(
    r"\W{0,3}(?:reserved|repealed|deleted|sic|(?:intentionally )?(?:omitted|left blank))\W{0,3}", re.I
)
_EDITORIAL = re.compile(
    r"(?:Note|Editor'?s note):|End (?:of )?Chapter|(?:Rules?|Chapter|This (?:rule|chapter)) .{0,60}\b"
    r"(?:will (?:replace|supersede|be (?:replaced|deleted|removed))|(?:becomes?|is|be) effective|takes? effect)",
    re.I,
)
_STRUCK_BRACKETS = re.compile(f"\\[ ?{STRIKE}|{STRIKE} ?\\[|{OPEN}{STRIKE}")
_RUN_TOGETHER = re.compile(
    r"\$\d[\d,]{0,20}\.\d{1,9}\.\d{1,9}|(?<![\d,])(?:\d{1,3},\d{4,}|\d{4,},\d{3})|\$[\d,.]{1,20}\$\d{1,9}"
    r"|(?<![\d.])\d{1,3}\.\d{2,9}\.\d{2,9}(?![\d.]{2})"
    r"|(?<![\w.])\d{0,3}\.\d{1,9}\.\d{1,9}(?=%| (?:per|cents?|dollars?|(?:index |basis )?points?|ticks?|times))"
    r"|\d[\d.]{0,9}%\d[\d.]{0,9}%|(?<![\d:])\d\d?:\d{3,4}:\d\d|(?<![\d,.$])(?:20\d\d){2}\b"
    r"|(?<![\d,.])(?!1000|1440|3600|(?:19|20)\d\d)[1-9]\d{3,7}"
    r"(?=%| (?:[Bb]usiness |calendar |trading )?(?:[Dd]ays|months|weeks|hours|minutes|seconds|percent)\b)"
)
Place = tuple[int, int]  # paragraph, character


def uses_brackets(paras: list[Para]) -> bool:
    """Brackets delete, unless the filing strikes its deletions and never brackets them."""
    struck = [para.text for para in paras if STRIKE in para.text]
    return not struck or any(map(_STRUCK_BRACKETS.search, struck))


def apply_deletions(paras: list[Para], brackets: bool) -> int:
    """Leaves each paragraph's amended wording in `text`. Returns how many deletions rest on brackets alone."""
    for para in paras:
        para.was = _written(para, para.text)
    spans, unstruck = defaultdict(list), 0
    for (first, start), (last, end) in _bracketed(paras) if brackets else ():
        unstruck += not _is_struck(paras[first].text, start)
        for index in range(first, last + 1):
            spans[index].append((start if index == first else 0, end if index == last else len(paras[index].text)))
    for index, para in enumerate(paras):
        struck = [found.span() for found in STRUCK.finditer(para.text)]
        _delete(para, sorted(spans[index] + struck))
    return unstruck


def _is_struck(text: str, at: int) -> bool:
    return STRIKE in text[max(0, at - 2) : at + 3]


def _bracketed(paras: list[Para]) -> Iterator[tuple[Place, Place]]:
    opened: list[Place] = []
    whole_rules = False  # only a bracket that opens on a heading may run past the next one
    for index, para in enumerate(paras):
        if is_structure(para) and not (opened and whole_rules):
            yield from _unclosed(paras, opened)
            opened, whole_rules = [], para.plain.startswith("[")
        struck = False
        for found in re.finditer(f"[\\[\\]{STRIKE}{UNSTRIKE}]", para.text):
            if found[0] in (STRIKE, UNSTRIKE):
                struck = found[0] == STRIKE
            elif found[0] == "[":
                opened.append((index, found.start()))
            elif opened:
                start, end = opened.pop(), (index, found.end())
                whole_rules = whole_rules and bool(opened)
                # Deep nesting is already inside a deletion; skipping it keeps the work linear.
                if (len(opened) < 5 or start[0] == index) and _deletes(paras, start, end):
                    yield start, end
            elif not struck:
                para.report("unbalanced-bracket", "A bracket closes here that never opened. Nothing was deleted.", "]")
    yield from _unclosed(paras, opened)


def _deletes(paras: list[Para], start: Place, end: Place) -> bool:
    para = paras[start[0]]
    if start[0] != end[0]:
        if not _is_struck(para.text, start[1]):
            para.report("long-deletion", f"A deletion runs from here to line {paras[end[0]].line}. Check its end.", "[")
        return True
    inside = visible(para.text[start[1] + 1 : min(end[1] - 1, start[1] + 400)])
    kept = _PLACEHOLDER.fullmatch(inside) or is_omission(inside) or _EDITORIAL.match(inside)
    return _is_struck(para.text, start[1]) or not kept


def _unclosed(paras: list[Para], opened: list[Place]) -> Iterator[tuple[Place, Place]]:
    for index, start in dict(reversed(opened)).items():
        para = paras[index]
        if _is_struck(para.text, start):
            continue
        around = visible(para.text[start : start + 40])
        if misread := re.search(r"[!}|](?= |$)", para.text[start:]):
            message = f"A deletion opens with a bracket but ends with “{misread[0]}”, which was read as the bracket."
            para.report("unbalanced-bracket", message, around)
            yield (index, start), (index, start + misread.end())
        else:
            para.report("unbalanced-bracket", "A bracket opens here and never closes. The words were kept.", around)


def _delete(para: Para, spans: list[tuple[int, int]]) -> None:
    kept, gone, at = [], [], 0
    for start, end in spans:
        if end > at:
            gone.append(para.text[max(at, start) : end])
            kept += [para.text[at:start], GAP, (CELL + GAP) * gone[-1].count(CELL)]
            para.pieces += [para.text[at : max(at, start)], gone[-1]]
            at = end
    para.pieces.append(para.text[at:])
    text = " ".join(("".join(kept) + para.text[at:]).split())
    seam = re.search(f"[\\d,.]*{SEAM}[\\d,.]*\\d", text) if SEAM in text else None
    para.text = _written(para, _closed_up(text) if spans else text)
    if found := _RUN_TOGETHER.search(" ".join([para.text, *gone])) or seam:
        para.report("run-together", run_together(visible(found[0])), visible(found[0]))
    for found in re.finditer(r"\[([^\[\]]{1,400})\]", para.text):
        if not (_PLACEHOLDER.fullmatch(found[1]) or is_omission(found[1])):
            para.report(
                "brackets-kept", "These brackets were read as part of the wording, not as a deletion.", found[0]
            )


def run_together(figure: str) -> str:
    return f"“{figure}” looks like an old and a new figure run together. Check every figure in this paragraph."


def _closed_up(text: str) -> str:
    """Mends the spacing and commas around each deletion, and nowhere else."""
    text = re.sub(f"{GAP}(?: ?{GAP})*", GAP, text)
    text = re.sub(f"[\\[{OPEN}] ?{GAP} ?[\\]{CLOSE}]", GAP, text)
    text = re.sub(f"([,.;]) ?{GAP} ?\\1|, ?{GAP} ?([.;])", r"\1\2", text)
    text = re.sub(f" ?{GAP} ?(?=[,;:)]|\\.(?!\\d))|(?<=\\(){GAP} ", "", text)
    return "" if re.fullmatch(f"[{GAP}., ]*", text) else text


def _written(para: Para, text: str) -> str:
    if not para.row:
        return visible(text)
    cells = [visible(cell) for cell in text.split(CELL)]
    return table_row(cells) if any(cells) else ""
