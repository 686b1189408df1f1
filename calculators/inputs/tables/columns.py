"""Finding the header, and which of its columns is which."""

import re
import unicodedata
from collections.abc import Collection, Iterator
from dataclasses import dataclass
from typing import NamedTuple

from calculators.inputs.tables.limits import MAX_COLUMNS
from calculators.inputs.tables.sheets import Row, Sheet
from products.basics.refusals import Invalid
from products.basics.values import listing

HEADER_WITHIN = 100
_FULL_WIDTH = {0xFEE0 + code: code for code in range(33, 127)}
_ASIDE = re.compile(r"[(\[].*")
_ANOTHER_FIGURE = re.compile(r"prior|prev|yest|ch(an)?ge|chg|-1", re.IGNORECASE)


@dataclass(frozen=True)
class Column:
    name: str
    synonyms: str = ""  # separated by spaces; after its own name, the earlier beats the later
    numeric: bool = False
    holds: str = ""  # a column whose values all match this pattern is this one, whatever its heading


@dataclass(frozen=True)
class Layout:
    columns: tuple[Column, ...]
    needs: tuple[str, ...]  # each is satisfied by any one of its names: "product or symbol"
    help: str
    has_dates: bool = False


class Header(NamedTuple):
    sheet: Sheet
    number: int
    cells: Row
    places: dict[str, int]


def clean(text: str) -> str:
    """Without padding, invisible characters, or the marks that keep a spreadsheet from converting it."""
    if not text.isascii():
        text = "".join(c for c in unicodedata.normalize("NFC", text) if unicodedata.category(c) != "Cf")
        text = text.translate(_FULL_WIDTH)
    text = " ".join(text.replace("\x1a", "").replace("\x00", "").split())
    return text[2:-1].strip() if text.startswith('="') and text.endswith('"') else text.removeprefix("'")


def _spellings(heading: str) -> set[str]:
    """With and without a unit in brackets, but “Settle (prior)” is not the settlement."""
    heading = unicodedata.normalize("NFKC", heading[:80]).casefold()
    forms = [heading] if _ANOTHER_FIGURE.search(heading) else [heading, _ASIDE.sub("", heading)]
    return {re.sub(r"[\W_]+", "", form) for form in forms}


def _headed(column: Column, spellings: list[set[str]]) -> list[int]:
    """The places that have the best of its names."""
    present = set[str]().union(*spellings)
    best = next(filter(present.__contains__, (column.name.replace("_", ""), *column.synonyms.split())), None)
    return [at for at, found in enumerate(spellings) if best in found]


def _missing(layout: Layout, found: Collection[str]) -> list[str]:
    return [need for need in layout.needs if not any(name in found for name in need.split(" or "))]


def _holding(column: Column, width: int, rows: list[Row]) -> Iterator[int]:
    full = [row for row in rows if len(row) >= width and sum(map(bool, row)) > 2 and not row[0].startswith("Total")]
    for at in range(width):
        values = {clean(row[at]) for row in full} - {""}
        if values and all(re.fullmatch(column.holds, value, re.IGNORECASE) for value in values):
            yield at


def _places(layout: Layout, cells: Row, below: list[Row]) -> dict[str, int]:
    spellings, places = list(map(_spellings, cells)), dict[str, int]()
    for column in layout.columns:
        found = _headed(column, spellings)
        if len(found) > 1 and len({tuple(row[at] for row in below if at < len(row)) for at in found}) > 1:
            names = listing(f"{at + 1} (“{cells[at][:40]}”)" for at in found)
            raise Invalid(f"Columns {names} could each be the {column.name}. Remove or rename one.", "file")
        if not found and column.holds:
            found = [at for at in _holding(column, len(cells), below) if at not in places.values()]
        if found:
            places[column.name], spellings[found[0]] = found[0], set()
    return places


class _Candidate(NamedTuple):
    missing: list[str]
    known: int
    sheet: Sheet
    at: int
    rows: list[Row]


def _best_row(layout: Layout, sheet: Sheet) -> _Candidate:
    """The first row that has every column needed, else the nearest miss."""
    rows, best = next(sheet.batches(MAX_COLUMNS), []), _Candidate(list(layout.needs), 0, sheet, 0, [])
    for at, row in enumerate(rows[:HEADER_WITHIN]):
        spellings = [_spellings(cell) if cell else set() for cell in row[:MAX_COLUMNS]]
        found = [column.name for column in layout.columns if _headed(column, spellings)]
        candidate = _Candidate(_missing(layout, found), len(found), sheet, at, rows)
        if not candidate.missing:
            return candidate
        best = max(best, candidate, key=lambda c: c.known)
    return best


def find_header(layout: Layout, sheets: list[Sheet]) -> Header:
    candidates, fault = [], None
    for sheet in sheets:
        try:
            candidates.append(_best_row(layout, sheet))
        except Invalid as invalid:
            fault = fault or invalid
        # Spaces come last, and only if nothing else will do: any title has them.
        if sheet.separator == "|" and any(not candidate.missing for candidate in candidates):
            break
    best = max(candidates, key=lambda c: (not c.missing, c.known), default=None)
    if not best or best.missing:
        raise fault or _no_header(layout, best)
    if len(rivals := [c.sheet.form for c in candidates if not c.missing and not c.sheet.separator]) > 1:
        raise Invalid(f"The columns needed are in {listing(rivals)}. Send a workbook with just one of them.", "file")
    cells = [clean(cell) for cell in best.rows[best.at][:MAX_COLUMNS]]
    while not cells[-1]:
        cells.pop()
    places = _places(layout, cells, best.rows[best.at + 1 :])
    if missing := _missing(layout, places):
        raise _no_header(layout, best._replace(missing=missing))
    return Header(best.sheet, best.at + 1, cells, places)


def _no_header(layout: Layout, best: _Candidate | None) -> Invalid:
    if best and best.known:
        cause = f"Row {best.at + 1} looks like the header, but has no column for: {'; '.join(best.missing)}."
    else:
        cause = f"No header was found in the first {HEADER_WITHIN} rows."
    return Invalid(f"{cause} {layout.help}", "file")
