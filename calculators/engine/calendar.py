"""Business days."""

import datetime as dt
from collections.abc import Iterable
from functools import cache, lru_cache

from holidays import HolidayBase, financial_holidays
from holidays.constants import HALF_DAY, PUBLIC
from holidays.financial.federal_reserve import FederalReserve

from products.basics.refusals import Invalid, NotOnFile
from products.basics.values import Month
from products.terms.calendar import BusinessDays
from products.terms.holiday_calendars import CALENDARS

DAY = dt.timedelta(days=1)
WEEKDAYS = ("monday", "tuesday", "wednesday", "thursday", "friday")
# The package lists these markets' one-off closures as special holidays. Nobody scheduled those.
_WITH_CLOSURES = ("nyse", "xnas", "xcme")
_NO_SPECIAL_DAYS = {"special_public_holidays": property(lambda self: {}, lambda self, ignored: None)}


@cache
def _market(source: str) -> type[HolidayBase]:
    market = type(financial_holidays(source.upper())) if source != "none" else HolidayBase
    return type(market.__name__, (market,), _NO_SPECIAL_DAYS) if source in _WITH_CLOSURES else market


@cache
def _scheduled(source: str, category: str, year: int) -> dict[dt.date, str]:
    market = _market(source)
    if year > market.end_year:
        raise Invalid(f"The answer reaches {year}, and the holiday calendar ends with {market.end_year}.", "date")
    if source == "none" or category not in market.supported_categories:
        return {}
    if year < market.start_year:
        raise NotOnFile(
            f"The answer reaches {year}, and the calendar of {CALENDARS[source]} starts with {market.start_year}."
        )
    return dict(market(years=year, categories=category, language="en_US"))


@cache
def _closed(sources: tuple[str, ...], year: int) -> frozenset[dt.date]:
    """Weekends and holidays."""
    weekend = {day for source in sources for day in _market(source).weekend}
    days = map(dt.date.fromordinal, range(dt.date(year, 1, 1).toordinal(), dt.date(year + 1, 1, 1).toordinal()))
    holidays = (day for source in sources for day in _scheduled(source, PUBLIC, year))
    return frozenset([*holidays, *(day for day in days if day.weekday() in weekend)])


@cache
def _federal_reserve(year: int) -> dict[dt.date, str]:
    return dict(FederalReserve(years=year, language="en_US"))


def federal_reserve_holiday(day: dt.date) -> str | None:
    return _federal_reserve(day.year).get(day)


class Calendar:
    """Dates are worked out on the scheduled days. An unscheduled closure matters only to `next_open`."""

    def __init__(self, terms: BusinessDays, closed: Iterable[dt.date] = ()) -> None:
        self._sources = (terms.holidays, terms.also_closed) if terms.also_closed else (terms.holidays,)
        self._days = {day.date: day for day in terms.days if day.status != "unscheduled_closure"}
        self.closures = {*closed, *(day.date for day in terms.days if day.status == "unscheduled_closure")}

    def holiday(self, day: dt.date) -> str | None:
        """Its name, if the day is one."""
        if day in self._days:
            return (self._days[day].name or "a holiday") if self._days[day].status == "holiday" else None
        return next(filter(None, (_scheduled(source, PUBLIC, day.year).get(day) for source in self._sources)), None)

    def is_business_day(self, day: dt.date) -> bool:
        if day in self._days:
            return day.weekday() not in _market(self._sources[0]).weekend and not self.holiday(day)
        return day not in _closed(self._sources, day.year)

    def is_shortened(self, day: dt.date) -> bool:
        if day in self._days:
            return self._days[day].status == "shortened"
        return day in _scheduled(self._sources[0], HALF_DAY, day.year)

    def on_or_before(self, day: dt.date) -> dt.date:
        while not self.is_business_day(day):
            day -= DAY
        return day

    def on_or_after(self, day: dt.date) -> dt.date:
        return day if self.is_business_day(day) else self.plus(day, 1)

    def plus(self, day: dt.date, business_days: int) -> dt.date:
        step = DAY if business_days > 0 else -DAY
        for _ in range(abs(business_days)):
            day += step
            while not self.is_business_day(day):
                day += step
        return day

    def next_open(self, day: dt.date) -> dt.date:
        while day in self.closures:
            day = self.plus(day, 1)
        return day

    def last_business_day(self, month: Month) -> dt.date:
        return self.on_or_before(month.last_day)

    def business_days(self, first: dt.date, last: dt.date) -> list[dt.date]:
        return [day for n in range((last - first).days + 1) if self.is_business_day(day := first + n * DAY)]


@lru_cache(maxsize=256)
def calendar_of(terms: BusinessDays, closed: frozenset[dt.date]) -> Calendar:
    """Equal ones are one object, so that what is worked out on one can be kept."""
    return Calendar(terms, closed)


def months_on(day: dt.date, months: int) -> dt.date:
    """Stops at a month's last day."""
    end = Month.of(day).plus(months).last_day
    return end.replace(day=min(day.day, end.day))


@cache
def _weekdays(month: Month, weekday: str) -> list[dt.date]:
    first = 1 + (WEEKDAYS.index(weekday) - month.first_day.weekday()) % 7
    return [dt.date(*month, day) for day in range(first, month.last_day.day + 1, 7)]


def nth_weekday(month: Month, nth: int, weekday: str) -> dt.date | None:
    """None if the month has fewer."""
    days = _weekdays(month, weekday)
    return days[nth - 1] if nth <= len(days) else None
