"""Rows that people's files hold besides data. Only a row that cannot be read as data is tested here."""

import re

from calculators.inputs.tables.blocks import Row

_TOTAL = re.compile(r"(grand |sub[- ]?)?totals?:?|sum:?", re.IGNORECASE)
_TOTAL_OF = re.compile(
    r"(grand |sub[- ]?)totals?\b.*|totals?( for | of |: | - ).+|.+ (sub[- ]?)?totals?:?", re.IGNORECASE
)
_SUMMING = re.compile(r"\b(sub-?)?(totals?|sum|average|mean|count)\b", re.IGNORECASE)
_REMARK = re.compile(
    r"\W*(downloaded|generated|exported|printed|created|retrieved|source|notes?|page|report|end of|data|disclaimer"
    r"|copyright|as of|prices|confidential)\b|[©#*]|\(?\d+ (rows?|records?)\b",
    re.IGNORECASE,
)
_NUMBER = re.compile(r"[-+−($ ]*\d[\d.,' ]*[-)%]?")
_RULING = re.compile(r"[-=_+|:`~ ]*")
_BLANKS = frozenset(("", "-", "--", "–", "—", ".", "null", "n/a", "na", "#n/a", "#n/a n/a", "nan", "none"))


def is_blank(text: str) -> bool:
    return text.lower() in _BLANKS


def filled_in(row: Row) -> Row:
    return [cell for cell in row if cell and not _RULING.fullmatch(cell)]


def is_total(text: str) -> bool:
    return bool(_TOTAL.fullmatch(text) or _TOTAL_OF.fullmatch(text[:200]))


def is_remark(text: str) -> bool:
    return bool(_REMARK.match(text))


def is_aside(row: Row) -> bool:
    """At a glance, for a sample: it is more likely a total or a remark than data."""
    words = [cell.strip() for cell in filled_in(row[:6])]
    return not words or any(map(is_total, words)) or (is_remark(words[0]) and words[0].count(" ") > 1)


def parse_name(text: str) -> str:
    """Of an owner, account, member or stock. A totals row can otherwise pass for data."""
    if is_total(text):
        raise ValueError("That reads as a total, not as a name.")
    if len(text) > 200 or not text.isprintable():
        raise ValueError("A name is plain text of at most 200 characters.")
    return text


def needed_name(text: str) -> str:
    """In a table of two columns, “Downloaded on July 6, 2010” would pass for data too."""
    if not text:
        raise ValueError("A name is needed here.")
    if _REMARK.match(text) and re.search(r" (from|on|at|of) ", text) and re.search(r"\d", text):
        raise ValueError("That reads as a remark, not as a name.")
    return parse_name(text)


def why_not_data(row: Row, header: Row, numeric: list[int]) -> str | None:
    """The row's cells are clean. Gives "" for a blank row, and None for one that is meant as data."""
    if not (filled := filled_in(row)):
        return ""
    if [cell.casefold() for cell in filled] == [cell.casefold() for cell in header if cell]:
        return "the header again"
    words = [cell for cell in filled if not _NUMBER.fullmatch(cell)]
    if any(map(is_total, words[:4])) or (len(words) == 1 and _SUMMING.search(words[0])):
        return "a total"
    # With three cells or more to say what the figures are of, and none filled, they can only be sums.
    if not words and len(header) - len(numeric) > 2 and len(filled) == sum(bool(row[at]) for at in numeric):
        return "a total"
    first, has_figure = filled[0], any(_NUMBER.fullmatch(row[at]) for at in numeric)
    # A row that fills its cells is data with a fault, whatever its first words: an owner may be Data Corp.
    is_sparse = len(filled) <= max(2, len(header) // 2 - 1) or all(" " in cell for cell in filled[:-1])
    if first.startswith("# ") or (is_sparse and _REMARK.match(first) and (first.count(" ") > 2 or not has_figure)):
        return "a remark"
    is_heading = len(filled) == 1 and len(header) > 2 and (": " in first or not re.search(r"\d", first))
    is_prose = len(re.findall(r"\b[^\W\d]{2,}\b", first)) > (2 if len(filled) == 1 else 4)
    return "a remark" if is_sparse and not has_figure and (is_heading or is_prose) else None
