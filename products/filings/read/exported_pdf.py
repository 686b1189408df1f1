"""A marked filing of our own, saved as PDF. The styles are gone, but each has its own look, which gives them back."""

import re

from products.filings.read import exported
from products.filings.read.layout import whole_tables
from products.filings.read.stream import STRIKE, UNBOLD, UNSTRIKE, Para, visible

_COPIES = {"Marked copy": exported.MARKED_COPY, "Clean copy": exported.CLEAN_COPY}
_FOOT = re.compile(r"Submission .* · Page ?\d*")


def restyled(lines: list[Para]) -> list[Para]:
    """Any other file is left as it is."""
    if not (lines and lines[0].is_measured):
        return lines
    texts = [line.plain for line in lines]
    start = texts.index("Marked copy") if "Marked copy" in texts and "Clean copy" in texts else len(texts)
    if texts[start + 1 : start + 2] != [exported.CONVENTION] or not (remark := lines[start + 1].spot):
        return lines
    paras: list[Para] = []
    above = None
    for index, line in enumerate(lines):
        if not line.spot or (line.edge and line.spot.size < remark.size * 0.95 and _FOOT.fullmatch(line.plain)):
            line.fate = line.fate or "furniture"
            continue
        # The remark is in ten-point type, at whatever scale the file was printed.
        line.style = _style(line, line.spot.size * 10 / remark.size, index < start)
        line.text = line.text.replace(UNBOLD, "")
        if line.style in (exported.FACT, exported.CHAPTER, exported.RULE):
            line.text = _tabbed(line, _goes_on(above, line))
        if _goes_on(above, line):
            hyphenated = re.search(r"\w-$", visible(paras[-1].text[-9:]))
            paras[-1].text += (
                "" if hyphenated else " " if line.spot.follows(above.spot if above else None) else "\n"
            ) + line.text
            paras[-1].absorb(line)
        else:
            paras.append(line)
        above = line
    for para in whole_tables(paras):
        para.text = para.text.replace(f"{UNSTRIKE} {STRIKE}", " ")
        para.text = re.sub(f" ({STRIKE}[^{UNSTRIKE}]*{UNSTRIKE}) ", r" \1", para.text)
    return lines


def _style(line: Para, size: float, on_cover: bool) -> str:
    if on_cover:
        return exported.TITLE if size > 20 else exported.EXCHANGE if size > 12 else exported.FACT
    if line.row:
        return ""
    if size > 16:
        return _COPIES.get(line.plain, exported.REMARK)
    if size > 10.75 and UNBOLD in line.text:
        return exported.CHAPTER if size > 12 else exported.RULE
    return {exported.CONVENTION: exported.REMARK, exported.REPEALED: exported.REPEAL}.get(line.plain, exported.TEXT)


def _goes_on(above: Para | None, line: Para) -> bool:
    if not (above and line.spot and above.spot) or line.row or line.style != above.style:
        return False
    if line.style in (exported.FACT, exported.CHAPTER, exported.RULE):  # their later lines hang
        return line.spot.cells[0][0] > 130
    return line.spot.follows(above.spot) if line.spot.page != above.spot.page else line.spot.drop < 1.7


def _tabbed(line: Para, goes_on: bool) -> str:
    """A long name leaves too small a gap to show the tab after it."""
    if goes_on or "\t" in line.text:
        return line.text
    return re.sub(r"^((?:Chapter )?\S+) ", "\\1\t", line.text)
