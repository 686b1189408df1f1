"""Time stamps in a table, turned into the exchange's time."""

import datetime as dt
import re
from decimal import Decimal
from functools import cache
from typing import NamedTuple
from zoneinfo import ZoneInfo, available_timezones

from calculators.inputs.tables.columns import Column, matching
from calculators.inputs.tables.dates import SERIAL_EPOCH, Dates
from calculators.inputs.tables.fields import Fault
from calculators.inputs.tables.table import Table
from products.basics.dates import CHICAGO, parse_time
from products.basics.zones import time_name

_STAMP = re.compile(
    r"(?:(?P<date>.+?)(?:T|(?<=\d)D|[,;]? |[-;_]))??(?P<time>\d\d?:\d\d(?::\d\d)?)(?:[.,:](?P<fraction>\d+))?"
    r"(?P<half> ?[ap]\.?m\.?(?![a-z]))? ?(?P<zone>.*)",
    re.ASCII | re.IGNORECASE,
)
# 145933, 145933250 or 14.59.33, perhaps after a date.
_COMPACT = re.compile(
    r"(?:(?P<date>(?:19|20)\d{6})[T ;_-]?(?=\d{6})|(?P<written>\S*[-/]\S*)[T ])?"
    r"(?P<hour>[01]\d|2[0-3]|\d)(?P<mark>[.-]?)(?P<minute>[0-5]\d)(?P=mark)(?P<second>[0-5]\d)"
    r"(?:[. ](?P<fraction>\d+)|(?P<digits>(?:\d{3}){1,3}|\d\d))?(?P<zone> ?[A-Za-z].*|[-+]\d.*)?",
    re.ASCII,
)
_OFFSET = re.compile(r"(?:utc|gmt)?([-+])(\d\d?):?([0-5]\d)?(?: .*|\[.*)?", re.ASCII)
_NUMBER = re.compile(r"\d+(\.\d+)?", re.ASCII)
_EPOCH = re.compile(r"(1\d{9}|9\d{8})((\d{3}){0,3}|\.\d+)", re.ASCII)
# People write CST and EST all year round.
_ZONES = {
    "UTC": ("z", "utc", "gmt", "0", "g"),
    "America/Chicago": ("ct", "cst", "cdt", "chicago", "central"),
    "America/New_York": ("et", "est", "edt", "eastern", "ny", "new york"),
    "America/Denver": ("mt", "mst", "mdt", "mountain"),
    "America/Los_Angeles": ("pt", "pst", "pdt", "pacific"),
    "Europe/London": ("bst", "london"),
    "Europe/Berlin": ("cet", "cest", "frankfurt"),
    "Asia/Tokyo": ("jst", "tokyo"),
}
_NOT_A_ZONE = "That is not a time zone we know. Give it as UTC, CT, America/New_York or -05:00."
_PARTS_OF_A_SECOND = {"ms": 3, "millis": 3, "milliseconds": 3, "seconds": 0, "secs": 0, "midnight": 0}
CLOCK = r"(.*[^\d:])?\d\d?:\d\d.*"


@cache
def _zone_names() -> dict[str, str]:
    short = {word: name for name, words in _ZONES.items() for word in words}
    return {name.lower(): name for name in available_timezones() if "/" in name} | short


def _zone(text: str) -> dt.tzinfo | None:
    text = text.lower().strip("() ").removesuffix(" time")
    if (offset := _OFFSET.fullmatch(text)) and int(offset[2]) < 15:
        return dt.timezone(int(f"{offset[1]}1") * dt.timedelta(hours=int(offset[2]), minutes=int(offset[3] or 0)))
    return ZoneInfo(_zone_names()[text]) if text in _zone_names() else None


def parse_zone(text: str) -> dt.tzinfo:
    # An unescaped + in an address arrives as a space.
    if not (zone := _zone(text) or _zone(re.sub(r"^(?i:utc|gmt)? ?(?=\d)", "+", text))):
        raise ValueError(_NOT_A_ZONE)
    return zone


def zone_in(heading: str) -> dt.tzinfo | None:
    words = re.findall(r"(?:UTC|GMT)[-+][\d:]+|[A-Z]{2,}(?![a-z])|[A-Z]?[a-z]+", heading)
    return next(filter(None, map(_zone, [*re.findall(r"[(\[](.*)[)\]]", heading), *words])), None)


ZONE = Column(
    "zone",
    "=time+zone zone offset",
    fits=lambda values: values.share(_zone),
    looks=matching("utc|gmt|[ce][sd]t|america/.*", 1),
    label="title",
)


class Stamp(NamedTuple):
    date: dt.date | None
    time: dt.time
    zone: dt.tzinfo | None


class Stamps:
    """The parser of a row's time, date and zone. A time with no date is on the day asked about."""

    def __init__(self, table: Table, day: dt.date | None, local: ZoneInfo = CHICAGO, column: str = "time") -> None:
        self.table, self.day, self.local, self.column = table, day, local, column
        self._dates = {name: cache(Dates(table, name, day)) for name in (column, "date")}
        self._zone = zone_in(table.heading(column)) or zone_in(table.heading("date"))
        units = [places for word, places in _PARTS_OF_A_SECOND.items() if word in table.words(column)]
        self._places = units[0] if units else self._places_shown()

    def _places_shown(self) -> int | None:
        """A count since midnight shows itself by a value that is no time on a clock."""
        cells = self.table.sample(self.column)
        if not self.day or not all(cell.isdecimal() and len(cell) < 9 for cell in cells):
            return None
        if all(map(_COMPACT.fullmatch, cells)):
            return None
        return {5: 0, 8: 3}.get(max(map(len, cells)))

    def _counted(self, text: str) -> Stamp | None:
        """Seconds or their parts since 1970 or since midnight; or days, as a spreadsheet counts them."""
        number = Decimal(text)
        if found := _EPOCH.fullmatch(text):
            seconds = number.scaleb(-len(found[2]) * found[2].isdigit())
            # Twelve digits may be a time to the microsecond, and nine to the millisecond.
            if len(text) not in (9, 12) or not _COMPACT.fullmatch(text) or not self.day:
                at = dt.datetime(1970, 1, 1) + dt.timedelta(microseconds=int(seconds.scaleb(6)))
                return Stamp(at.date(), at.time(), dt.UTC)
        if self._places is not None and (seconds := number.scaleb(-self._places)) < 86_400:
            return Stamp(None, (SERIAL_EPOCH + dt.timedelta(microseconds=int(seconds.scaleb(6)))).time(), None)
        is_serial = (
            20_000 < number < 70_000 and len(text) > 5 and not (self.day and abs(number - _serial(self.day)) > 400)
        )
        if number < 1 or is_serial:
            at = SERIAL_EPOCH + dt.timedelta(milliseconds=round(number * 86_400_000))
            return Stamp(at.date() if number > 1 else None, at.time(), None)
        return None

    def stamp(self, text: str, needs_seconds: bool = True) -> Stamp:
        """As it is written."""
        if _NUMBER.fullmatch(text := text[:80]) and (counted := self._counted(text)):
            return counted
        if ":" not in text[:-3] and (compact := _COMPACT.fullmatch(text)):
            text = compact.expand(r"\g<date>\g<written> \g<hour>:\g<minute>:\g<second>.\g<fraction>\g<digits>0\g<zone>")
        if not (found := _STAMP.fullmatch(text.strip())) or (needs_seconds and found["time"].count(":") < 2):
            raise ValueError("That is not a time with seconds. Write it as 14:59:30.")
        if not (zone := _zone(found["zone"])) and found["zone"]:
            raise ValueError(_NOT_A_ZONE)
        # Cut, never rounded: 14:59:59.9999999 is still before 15:00.
        microseconds = int((found["fraction"] or "")[:6].ljust(6, "0"))
        time = parse_time(found["time"] + (found["half"] or "")).replace(microsecond=microseconds)
        return Stamp(self._dates[self.column](found["date"]) if found["date"] else None, time, zone)

    def localised(self, date: dt.date, stamp: Stamp, zone_text: str) -> dt.datetime:
        if zone_text and not _zone(zone_text):
            raise Fault(_NOT_A_ZONE, "zone")
        if not (zone := stamp.zone or self._zone or _zone(zone_text) or self.table.zone):
            return dt.datetime.combine(date, stamp.time)
        self.table.note(f"Times are converted to {time_name(self.local.key)}.")
        return dt.datetime.combine(date, stamp.time, zone).astimezone(self.local).replace(tzinfo=None)

    def __call__(self, text: str, date_text: str, zone_text: str) -> dt.datetime:
        stamp = self.stamp(text)
        try:
            date = stamp.date or (self._dates["date"](date_text) if date_text else None)
        except ValueError as error:
            raise Fault(str(error), "date") from None
        assert self.day
        at = self.localised(date or self.day, stamp, zone_text)
        return at if date else dt.datetime.combine(self.day, at.time())


def _serial(day: dt.date) -> int:
    return (day - SERIAL_EPOCH.date()).days
