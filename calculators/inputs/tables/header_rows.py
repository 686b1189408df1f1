"""Telling which odd rows are headers, and making one header of several rows."""

from collections.abc import Iterable, Iterator, Sequence
from itertools import accumulate, zip_longest
from typing import NamedTuple

from calculators.inputs.catalogue import Catalogue
from calculators.inputs.tables.blocks import Row
from calculators.inputs.tables.choices import Choice
from calculators.inputs.tables.columns import Layout
from calculators.inputs.tables.headings import ANOTHER_FIGURE
from calculators.inputs.tables.other_rows import filled_in, is_total
from calculators.inputs.tables.runs import Run, has_figure

_MOST_STACKED = 4


def _marker(row: Sequence[str]) -> int | None:
    """Some statements say Header in one of the first two cells, and name the section in the other."""
    return next((at for at, cell in enumerate(row[:2]) if cell.lower() == "header"), None)


def _spread(row: Row, width: int) -> Row:
    """Each empty cell takes the one to its left."""
    cells: Row = row + [""] * (width - len(row))
    spread: Iterable[str] = accumulate(cells, lambda left, cell: cell or left)
    return list(spread)


class Headings(NamedTuple):
    number: int  # of its last row; 0 for a file with no header
    cells: tuple[str, ...]
    contracts: tuple[str, ...] = ()  # that each column is of, if any is

    @property
    def marker(self) -> int | None:
        return _marker(self.cells)


class HeaderRows:
    def __init__(self, layout: Layout, catalogue: Catalogue, choices: Sequence[Choice]) -> None:
        self.layout, self.catalogue, self._heading = layout, catalogue, layout.vocabulary.heading
        self._chosen = {choice.column.casefold() for choice in choices if not choice.column.isdigit()}

    def known(self, row: Sequence[str]) -> int:
        """How many of its cells read as headings."""
        return sum(
            bool(self._heading(cell).known or cell.casefold() in self._chosen or self._contract(cell) or cell[0] == "(")
            for cell in row
            if cell and len(cell) <= 80
        )

    def _contract(self, cell: str) -> str:
        parts = (cell, cell.rpartition(" ")[0].rstrip(" -"), *cell.split()[:4]) if self.layout.wide else ()
        return next(filter(self.catalogue.is_contract, parts), "")

    def is_enough(self, row: Sequence[str]) -> bool:
        """By its words alone."""
        headings = [self._heading(cell) for cell in row if cell]
        found = (c.name for c in self.layout.columns if any(m and not m.is_weak for m in map(c.match, headings)))
        return not self.layout.missing(set(found))

    def _may_head(self, run: Run, share: float) -> bool:
        if not run.is_odd or has_figure(filled := run.filled) or self.known(filled) < share * len(filled):
            return False
        is_data = not self.layout.wide and any(map(self.catalogue.names_product, filled))
        return not is_data and not any(map(is_total, filled[:2])) and not any(": " in cell for cell in filled[:2])

    def _starts(self, runs: list[Run], at: int, current: Headings | None, is_wanted: bool) -> bool:
        run = runs[at]
        if not run.is_odd or len(run.filled) < 2 - bool(self.layout.wide and not run.rows[0][0]):
            return False
        if current and current.marker is not None:
            return _marker(run.rows[0]) == current.marker
        if not has_figure(run.filled) and self.known(run.filled) > 1 and self.is_enough(run.filled):
            return self._may_head(run, 0)
        if not current and at + 1 < len(runs) and not runs[at + 1].is_odd:
            return self._may_head(run, 0)
        is_apart = not is_wanted or runs[at - 1].is_odd or runs[at - 1].last < run.first - 1
        return self._may_head(run, 0.6) and (is_apart or len(run.rows[0]) != len(runs[at - 1].rows[0]))

    def _continues(self, stack: list[Row], run: Run) -> bool:
        if not self._may_head(run, 0.6) or any(_marker(row) is not None for row in (*stack, *run.rows)):
            return False
        if len(run.filled) > 1:
            return True
        above = [cell for row in stack for cell in row]
        return bool(not run.rows[0][0] or (not self.is_enough(above) and self.is_enough(above + run.filled)))

    def find(self, runs: list[Run]) -> Iterator[tuple[int, Headings]]:
        """Each header with the place of its last run. Their runs are marked."""
        at, current, is_wanted = 0, None, False
        while at < len(runs):
            if self._starts(runs, at, current, is_wanted):
                runs[at].is_header, stack = True, list(runs[at].rows)
                for run in runs[at + 1 : at + _MOST_STACKED]:
                    if run.first > runs[at].last + 1 or not self._continues(stack, run):
                        break
                    at, run.is_header = at + 1, True
                    stack += run.rows
                current = self._joined(runs[at].last, stack)
                is_wanted = self.is_enough(current.cells)
                yield at, current
            at += 1

    def _joined(self, number: int, stack: list[Row]) -> Headings:
        *upper, last = stack
        if upper and len(set(filled_in(last))) < len(filled_in(last)):
            # Long and Short twice over are told apart by headings that span them.
            upper = [_spread(row, len(last)) for row in upper]
        elif all(last[: len(filled_in(last))]) and max(map(len, map(filled_in, stack))) == len(filled_in(last)):
            # Above a row that is a whole header, the rest are titles, unless they change what a column is.
            upper = [list(map(self._qualifier, row)) for row in upper] if self.is_enough(last) else upper
        columns = list(zip_longest(*upper, last, fillvalue=""))
        contracts = [next(filter(None, map(self._contract, parts)), "") for parts in columns]
        cells = (
            " ".join(" ".join(dict.fromkeys(parts)).replace(contract, "").split()).strip(" -") or contract
            if contract
            else " ".join(filter(None, dict.fromkeys(parts)))
            for parts, contract in zip(columns, contracts, strict=True)
        )
        return Headings(number, tuple(cells), tuple(contracts) if any(contracts) else ())

    def _qualifier(self, cell: str) -> str:
        return cell if self._contract(cell) or self._heading(cell).words & ANOTHER_FIGURE else ""
