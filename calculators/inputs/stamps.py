"""Time stamps in a table, turned into the exchange's time."""

import datetime as dt
import re
from decimal import Decimal
from functools import cache
from zoneinfo import ZoneInfo, available_timezones

from calculators.inputs.tables.dates import SERIAL_EPOCH, Dates
from calculators.inputs.tables.table import Fault, Table
from products.basics.dates import CHICAGO, parse_time
from products.basics.zones import time_name

_STAMP = re.compile(
    r"(?:(?P<date>.+?)(?:T|,? |-))??(?P<time>\d\d?:\d\d(?::\d\d)?)(?:[.,:](?P<fraction>\d+))?"
    r"(?P<half> ?[ap]\.?m\.?(?![a-z]))? ?(?P<zone>.*)",
    re.ASCII | re.IGNORECASE,
)
_OFFSET = re.compile(r"(?:utc|gmt)?([-+])(\d\d?):?([0-5]\d)?(?: .*|\[.*)?", re.ASCII)
_NUMBER = re.compile(r"\d+(\.\d+)?", re.ASCII)
# People write CST and EST all year round.
_ZONES = {
    "UTC": ("z", "utc", "gmt"),
    "America/Chicago": ("ct", "cst", "cdt", "chicago", "central"),
    "America/New_York": ("et", "est", "edt", "eastern"),
}


@cache
def _zone_names() -> dict[str, str]:
    short = {word: name for name, words in _ZONES.items() for word in words}
    return {name.lower(): name for name in available_timezones() if "/" in name} | short


def _zone(text: str) -> dt.tzinfo | None:
    text = text.lower().strip("() ")
    if (offset := _OFFSET.fullmatch(text)) and int(offset[2]) < 15:
        return dt.timezone(int(f"{offset[1]}1") * dt.timedelta(hours=int(offset[2]), minutes=int(offset[3] or 0)))
    return ZoneInfo(_zone_names()[text]) if text in _zone_names() else None


class Stamps:
    """The parser of a row's time, date and zone. A time with no date is on the day asked about."""

    def __init__(self, table: Table, day: dt.date, local: ZoneInfo = CHICAGO) -> None:
        self.table, self.day, self.local = table, day, local
        self._dates = {name: cache(Dates(table, name, day)) for name in ("time", "date")}
        heading = table.heading("time")
        self._zone = next(
            filter(None, map(_zone, [*re.findall(r"[(\[](.*)[)\]]", heading), *re.split("[ _]", heading)])), None
        )

    def _counted(self, number: Decimal) -> tuple[dt.date | None, dt.time, dt.tzinfo | None]:
        """Days, as a spreadsheet counts them, or seconds or their thousandths since 1970."""
        digits = number.adjusted() + 1
        if number < 1 or 20_000 < number < 70_000:
            at = SERIAL_EPOCH + dt.timedelta(milliseconds=round(number * 86_400_000))
            return at.date() if number > 1 else None, at.time(), None
        if digits in (10, 13, 16, 19):
            at = dt.datetime(1970, 1, 1) + dt.timedelta(microseconds=int(number.scaleb(16 - digits)))
            return at.date(), at.time(), dt.UTC
        raise ValueError("That is not a time. Write it as 14:59:30.")

    def _written(self, text: str) -> tuple[dt.date | None, dt.time, dt.tzinfo | None]:
        if not (found := _STAMP.fullmatch(text[:80])) or found["time"].count(":") < 2:
            raise ValueError("That is not a time with seconds. Write it as 14:59:30.")
        if not (zone := _zone(found["zone"])) and found["zone"]:
            raise ValueError("Its time zone is not one we know. Give it as UTC, CT or -05:00.")
        # Cut, never rounded: 14:59:59.9999999 is still before 15:00.
        microseconds = int((found["fraction"] or "")[:6].ljust(6, "0"))
        time = parse_time(found["time"] + (found["half"] or "")).replace(microsecond=microseconds)
        return self._dates["time"](found["date"]) if found["date"] else None, time, zone

    def __call__(self, text: str, date_text: str, zone_text: str) -> dt.datetime:
        date, time, zone = self._counted(Decimal(text)) if _NUMBER.fullmatch(text[:40]) else self._written(text)
        if zone_text and not _zone(zone_text):
            raise Fault("That is not a time zone we know. Give it as UTC, CT or -05:00.", "zone")
        try:
            date = date or (self._dates["date"](date_text) if date_text else None)
        except ValueError as error:
            raise Fault(str(error), "date") from None
        at = dt.datetime.combine(date or self.day, time, zone or (_zone(zone_text) if zone_text else self._zone))
        if not at.tzinfo:
            return at
        self.table.note(f"Times are converted to {time_name(self.local.key)}.")
        local = at.astimezone(self.local).replace(tzinfo=None)
        return local if date else dt.datetime.combine(self.day, local.time())
