"""Dates, months and instants as people type them."""

import datetime as dt
import re
from zoneinfo import ZoneInfo

from products.basics.values import MONTH_NAMES, Month, day_in_words

CHICAGO = ZoneInfo("America/Chicago")
# The holiday tables end with 2100, and an answer looks some way ahead.
YEARS = range(1900, 2100)

_DAY, _NUMBER, _YEAR = r"(?P<d>\d\d?)(?:st|nd|rd|th)?", r"(?P<m>\d\d?)", r"(?P<y>\d{4}|\d\d)"
_NAME, _GAP = r"(?P<m>[a-z]{3,9})\.?", r"[ ,/-]*"
_WEEKDAY = re.compile(r"^(mon|tue|wed|thu|fri|sat|sun)[a-z]*\.?,? ")
_DATES = [
    re.compile(pattern, re.ASCII)
    for pattern in (
        rf"(?P<y>\d{{4}})[-/. ]{_NUMBER}[-/. ](?P<d>\d\d?)",
        r"(?P<y>\d{4})(?P<m>\d\d)(?P<d>\d\d)",
        rf"{_NUMBER}/(?P<d>\d\d?)/{_YEAR}",
        rf"{_NUMBER}-(?P<d>\d\d?)-(?P<y>\d{{4}})",
        rf"{_DAY}{_GAP}{_NAME}{_GAP}{_YEAR}",
        rf"{_NAME}{_GAP}{_DAY}[ ,/-]+{_YEAR}",
        rf"(?P<y>\d{{4}}){_GAP}{_NAME}{_GAP}{_DAY}",
    )
]
_MONTHS = [
    re.compile(pattern, re.ASCII)
    for pattern in (
        rf"(?P<y>\d{{4}})[-/. ]{_NUMBER}",
        r"(?P<y>\d{4})(?P<m>\d\d)",
        rf"{_NUMBER}[-/.](?P<y>\d{{4}})",
        rf"{_NAME}[ ,/'-]*{_YEAR}",
        rf"(?P<y>\d{{4}}){_GAP}{_NAME}",
    )
]


def today(zone: dt.tzinfo = CHICAGO) -> dt.date:
    return dt.datetime.now(zone).date()


def _match(patterns: list[re.Pattern[str]], text: str) -> re.Match[str] | None:
    text = _WEEKDAY.sub("", " ".join(text[:60].lower().replace("–", "-").replace("‑", "-").split()))
    return next(filter(None, (pattern.fullmatch(text) for pattern in patterns)), None)


def _month_in(found: re.Match[str]) -> Month:
    year, name = int(found["y"]), found["m"]
    if len(found["y"]) == 2:
        year += 2000 if year < 70 else 1900
    if year not in YEARS:
        raise ValueError(f"The year {year} is outside the calendar, which runs from {YEARS[0]} to {YEARS[-1]}.")
    named = (number for number, month in enumerate(MONTH_NAMES, 1) if month.lower().startswith(name))
    month = int(name) if name.isdigit() else next(named, 0)
    if not 1 <= month <= 12:
        hint = " Dates such as 7/6/2010 are read month first." if name.isdigit() and found.start("m") == 0 else ""
        raise ValueError(f"There is no month {name}.{hint}")
    return Month(year, month)


def parse_date(text: str) -> dt.date:
    if text.strip().lower() == "today":
        return today()
    if not (found := _match(_DATES, text)):
        raise ValueError("That is not a date. Write it as 2010-07-06, 7/6/2010 or 6 Jul 2010.")
    month = _month_in(found)
    if not 1 <= int(found["d"]) <= month.last_day.day:
        raise ValueError(f"{month.in_words} has no day {int(found['d'])}.")
    return month.first_day.replace(day=int(found["d"]))


def parse_effective(text: str) -> dt.date | Month:
    """A day, or a month when only that is known."""
    if found := _match(_MONTHS, text):
        return _month_in(found)
    return parse_date(text)


def parse_month(text: str) -> Month:
    """A month, or any day in it."""
    if not (_match(_MONTHS, text) or _match(_DATES, text)):
        raise ValueError("That is not a month. Write it as 2010-09 or Sep 2010.")
    value = parse_effective(text)
    return value if isinstance(value, Month) else Month.of(value)


def parse_time(text: str) -> dt.time:
    found = re.fullmatch(r"(\d\d?)(?:[:.]?(\d\d)(?::(\d\d))?)? ?(?:([ap])\.?m\.?)?", text.strip().lower(), re.ASCII)
    if found and (found[2] or found[4]):
        hour, minute, second = (int(part or 0) for part in found.groups()[:3])
        if minute < 60 and second < 60 and (1 <= hour <= 12 if found[4] else hour < 24):
            return dt.time(hour % 12 + 12 * (found[4] == "p") if found[4] else hour, minute, second)
    raise ValueError("That is not a time. Write it as 13:30 or 1:30 pm.")


def parse_instant(text: str) -> dt.datetime:
    """ISO 8601; Chicago time if it names no zone."""
    # An unescaped + in an address arrives as a space.
    text = re.sub(r"(?<=:\d\d)(\.\d+)? (?=\d\d:?\d\d$)", r"\1+", text.strip().upper())
    try:
        instant = dt.datetime.fromisoformat(text)
    except ValueError:
        raise ValueError("That is not an instant. Write it as 2026-01-31T09:00 or 2026-01-31T15:00:00Z.") from None
    if not 1 < instant.year < 9999:
        raise ValueError(f"The year {instant.year} is outside the calendar.")
    return instant if instant.tzinfo else instant.replace(tzinfo=CHICAGO)


def effective_in_words(day: dt.date, month_only: bool) -> str:
    return Month.of(day).in_words if month_only else day_in_words(day)
