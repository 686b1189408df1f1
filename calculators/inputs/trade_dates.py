"""The trade date of a row of daily prices."""

import datetime as dt
import re
from collections.abc import Callable
from contextlib import suppress
from functools import cached_property
from zoneinfo import ZoneInfo

from calculators.inputs.stamps import Stamps
from calculators.inputs.tables.columns import clean
from calculators.inputs.tables.dates import Dates
from calculators.inputs.tables.table import Table

_EVENING, _FRIDAY, _SUNDAY, _DAY = dt.time(17), 4, 6, dt.timedelta(days=1)
_STAMPED = re.compile(r".*\d:\d\d.*|\d{9,19}(\.\d+)?|\d{8}[T ;_-]\d{6}.*|\d{5}\.\d*[1-9]\d*")


class TradeDates:
    """The parser of a row's date, time and zone. A session that opens in the evening belongs to the next day."""

    def __init__(self, table: Table, local: ZoneInfo) -> None:
        self.table, self._dates = table, Dates(table, "date")
        self._stamps = Stamps(table, None, local, "date")
        is_split = {"month", "year"} <= table.places.keys() and all(len(day) < 3 for day in table.distinct("date"))
        self.columns = ("date", "time", "zone", *["month", "year"] * is_split)
        self.moved: set[dt.date] = set()  # days that an evening stamp gave

    def _at(self, text: str, time: str, zone: str, month: str = "", year: str = "") -> dt.datetime:
        text = f"{year}-{month}-{text}" if year else text
        if _STAMPED.fullmatch(text):
            stamp = self._stamps.stamp(text, needs_seconds=False)
            date = stamp.date or self._dates(text)
        else:
            date = self._dates(text)
            # A trade date needs no time to tell it.
            if not time.strip("0:. ") or self.table.words("date") & {"trade", "business", "settlement", "session"}:
                return dt.datetime.combine(date, dt.time())
            stamp = self._stamps.stamp(re.sub(r"^(\d\d?)(\d\d)$", r"\1:\2", time), needs_seconds=False)
        # Either end of a day, in any zone, is only a way to write a date.
        if not dt.time() < stamp.time < dt.time(23, 59):
            return dt.datetime.combine(date, dt.time())
        return self._stamps.localised(date, stamp, zone)

    @cached_property
    def _evenings_open_sessions(self) -> bool:
        """None opens on a Friday, so stamps of Friday and not of Sunday say when the price was published."""
        weekdays, names = set(), [name for name in self.columns if name in self.table.places]
        for cells in set().union(*self.table.scan(*names)):
            given = dict(zip(names, map(clean, cells), strict=True))
            with suppress(ValueError):
                at = self._at(*(given.get(name, "") for name in self.columns))
                weekdays |= {at.weekday()} if at.time() >= _EVENING else set()
        return _SUNDAY in weekdays or _FRIDAY not in weekdays

    def __call__(self, *cells: str) -> dt.date:
        at = self._at(*cells)
        if at.time() < _EVENING or not self._evenings_open_sessions:
            return at.date()
        self.table.notice("evening_stamps", "Rows stamped in the evening are taken as the next trade date's.")
        self.moved.add(day := at.date() + _DAY)
        return day

    def after_holiday(self, day: dt.date, is_business_day: Callable[[dt.date], bool]) -> dt.date:
        """A session that opens on the eve of a holiday settles on the business day after it."""
        while day in self.moved and not is_business_day(day):
            self.moved.add(day := day + _DAY)
        return day
