"""Dates in a table, whose order of day and month only the table itself can tell."""

import datetime as dt
import re
from functools import cached_property

from calculators.inputs.tables.columns import clean
from calculators.inputs.tables.table import Table
from products.basics.dates import parse_date

_NUMERIC = re.compile(r"(?:[A-Za-z]{3,9},? )?(\d\d?) ?([-/.]) ?(\d\d?) ?\2 ?(\d{4}|\d\d)(?!\d)", re.ASCII)
_TIME = re.compile(r"(?<=\d)(T|[,;]? |;|(?<=^\d{8})-)(\d\d?:\d\d|\d{6}).*|(?<=^\d{8})\.0+$")
_SERIAL = re.compile(r"([2-6]\d{4})(\.\d*)?", re.ASCII)
SERIAL_EPOCH = dt.datetime(1899, 12, 30)
ORDERS = {"month_first": "Month first", "day_first": "Day first"}


class Dates:
    """The parser of one column's dates. `expected` settles the order if just one reading gives that day."""

    def __init__(self, table: Table, column: str, expected: dt.date | None = None) -> None:
        self.table, self.column, self.expected = table, column, expected

    @cached_property
    def _orders(self) -> set[str]:
        shown, expected = set(), set()
        for batch in self.table.scan(self.column):
            for found in filter(None, (_NUMERIC.match(clean(cell)) for (cell,) in batch)):
                first, second = int(found[1]), int(found[3])
                if (first > 12) != (second > 12):
                    shown.add("day_first" if first > 12 else "month_first")
                elif self.expected and first != second and {first, second} == {self.expected.day, self.expected.month}:
                    expected.add("day_first" if first == self.expected.day else "month_first")
        return shown or expected

    def _order(self, found: re.Match[str]) -> str:
        if self.table.date_order:
            return self.table.date_order
        if found[2] == "-" and len(found[4]) == 2:
            cause = "Its year could come first or last."
        elif len(self._orders) == 1:
            return next(iter(self._orders))
        elif self._orders:
            raise ValueError(
                "Some dates in this column are day-first and others month-first. Write them as 2010-07-06."
            )
        elif found[2] == "." or int(found[1]) == int(found[3]) or int(found[1]) > 12:
            return "day_first" if found[2] == "." else ""
        else:
            cause = "These dates read equally well day-first and month-first."
        raise ValueError(f"{cause} Write them as 2010-07-06, or choose their order (date_order).")

    def __call__(self, text: str) -> dt.date:
        text = _TIME.sub("", text[:80])
        if serial := _SERIAL.fullmatch(text):
            self.table.note("Numbers in the date column are read as spreadsheet dates.")
            return (SERIAL_EPOCH + dt.timedelta(int(serial[1]))).date()
        if found := _NUMERIC.fullmatch(text):
            if order := self._order(found):
                self.table.note(f"Dates are read {ORDERS[order].lower()}.")
            month, day = (found[3], found[1]) if order == "day_first" else (found[1], found[3])
            text = f"{month}/{day}/{found[4]}"
        if not text or text.lower() == "today":
            raise ValueError("A date is needed here.")
        return parse_date(text)
