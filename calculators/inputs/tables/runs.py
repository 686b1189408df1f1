"""A sheet as runs of ordinary rows, between the odd rows that may be headers, titles or the names of groups."""

import re
from collections.abc import Iterator
from dataclasses import dataclass
from itertools import chain, pairwise

from calculators.inputs.tables.blocks import Row
from calculators.inputs.tables.columns import clean
from calculators.inputs.tables.headings import Vocabulary
from calculators.inputs.tables.limits import MAX_COLUMNS
from calculators.inputs.tables.other_rows import filled_in
from calculators.inputs.tables.sheets import Sheet
from products.basics.refusals import TooLarge

SAMPLE, MAX_ODD_ROWS = 100, 50_000
# A number, a date or a time at the start of a cell, but not “52 Wk High”.
_FIGURE = re.compile(r"\n[-+−–($ ='\"]*[.,]?\d++(?![- ]?[A-Za-z]{2,}+(?![- ]?\d)|[A-Za-z] )")


@dataclass
class Run:
    first: int
    last: int
    rows: list[Row]  # the first of them
    is_odd: bool = False  # then it is one row, of clean cells
    is_header: bool = False

    @property
    def filled(self) -> Row:
        return filled_in(self.rows[0])


def has_figure(row: Row) -> bool:
    return bool(_FIGURE.search("\n" + "\n".join(row)))


def _is_odd(row: Row, following: Row, vocabulary: Vocabulary) -> bool:
    if not has_figure(row):
        return True
    filled = len(row) - row.count("")
    if filled > max(2, len(row) // 2) or not (first := next(filter(None, row)).strip()):
        return False
    if filled == 1 or (row[0] and len(row) > 2 and not following[0] and any(following)):
        return True
    return filled == 2 and not first[0].isdigit() and (":" in first or vocabulary.is_all_known(first))


def _numbered(sheet: Sheet, runs: list[Run]) -> Iterator[tuple[int, Row]]:
    """Rows that are not blank. While the sheet is one plain table, whole blocks that keep it so are passed over."""
    number = 0
    for block in sheet.batches(MAX_COLUMNS):
        is_one_table = runs and runs[-1].first < SAMPLE and len(runs[-1].rows) == SAMPLE
        if is_one_table and block.is_plain(len(runs[-1].rows[0])):
            yield number + len(block), runs[-1].rows[0]
        else:
            yield from ((at, row) for at, row in enumerate(block.rows, number + 1) if any(row))
        number += len(block)


def runs_in(sheet: Sheet, vocabulary: Vocabulary) -> list[Run]:
    runs: list[Run] = []
    for (number, row), (_, following) in pairwise(chain(_numbered(sheet, runs), [(0, [""])])):
        if _is_odd(row, following, vocabulary):
            cells = [clean(cell[:300]) for cell in row[:MAX_COLUMNS]]
            runs += [Run(number, number, [cells], is_odd=True)] * bool(filled_in(cells))
            if len(runs) > MAX_ODD_ROWS:
                raise TooLarge(f"The file has more than {MAX_ODD_ROWS:,} headings, remarks and rows with no figure.")
        elif runs and not runs[-1].is_odd:
            runs[-1].last = number
            if len(runs[-1].rows) < SAMPLE and len(runs) < 1_000:
                runs[-1].rows.append(row)
        else:
            runs.append(Run(number, number, [row]))
    return runs
