"""Rows that people's files hold besides data. Only a row that cannot be read as data is tested here."""

import re

from calculators.inputs.tables.sheets import Row

_TOTAL = re.compile(r"(grand |sub[- ]?)?totals?:?|sum:?", re.IGNORECASE)
_SUMMING = re.compile(r"\b(sub-?)?(totals?|sum|average|mean|count)\b", re.IGNORECASE)
_REMARK = re.compile(
    r"\W*(downloaded|generated|exported|printed|created|retrieved|source|notes?|page|report|end of|data|disclaimer"
    r"|copyright|as of|prices|confidential)\b|[©#*]|\(?\d+ (rows?|records?)\b",
    re.IGNORECASE,
)
_NUMBER = re.compile(r"[-+−($ ]*\d[\d.,' ]*[-)%]?")
_RULING = re.compile(r"[-=_+|: ]*")


def parse_name(text: str) -> str:
    """Of an owner, account, member or stock. A totals row can otherwise pass for data."""
    if _TOTAL.fullmatch(text) or (_REMARK.match(text) and text.count(" ") > 2 and re.search(r"\bfrom\b|\d", text)):
        raise ValueError("That reads as a total or a remark, not as a name.")
    if len(text) > 200 or not text.isprintable():
        raise ValueError("A name is plain text of at most 200 characters.")
    return text


def why_not_data(row: Row, header: Row, numeric: list[int]) -> str | None:
    """The row's cells are clean. Gives "" for a blank row, and None for one that is meant as data."""
    filled = [cell for cell in row if not _RULING.fullmatch(cell)]
    if not filled:
        return ""
    if [cell.casefold() for cell in filled] == [cell.casefold() for cell in header if cell]:
        return "the header again"
    words = [cell for cell in filled if not _NUMBER.fullmatch(cell)]
    if any(map(_TOTAL.fullmatch, words[:2])) or (len(words) == 1 and _SUMMING.search(words[0])):
        return "a total"
    first, has_figure = filled[0], any(_NUMBER.fullmatch(row[at]) for at in numeric)
    if _REMARK.match(first) and (not has_figure or first.count(" ") > 2 or first.startswith("# ")):
        return "a remark"
    is_heading = len(filled) == 1 and len(header) > 2 and not re.search(r"\d", first)
    is_prose = len(re.findall(r"\b[^\W\d]{2,}\b", first)) > (2 if len(filled) == 1 else 4)
    return "a remark" if not has_figure and (is_heading or is_prose) else None
