"""The contracts of a series, as far as they follow from its own rule and the calendar."""

import datetime as dt
from dataclasses import dataclass
from functools import lru_cache
from typing import NamedTuple

from calculators.engine.calendar import Calendar
from calculators.engine.day_rules import FOLLOWING, anchor_month, day_in, days_from
from products.basics.values import Month, day_in_words
from products.terms.base import choice_name
from products.terms.calendar import Series
from products.terms.weeklies import Weekly


class Expiry(NamedTuple):
    day: dt.date
    month: Month
    series: Series
    named: dt.date  # by the rule, before any holiday moves it
    scheduled: dt.date  # before any unscheduled closure does
    skipped: str | None  # why it is not listed

    @property
    def name(self) -> str:
        return f"{self.series.name}, {self.month.in_words}"


def _why_skipped(series: Series, month: Month, named: dt.date, day: dt.date, calendar: Calendar) -> str | None:
    if series.skip_if_month_before and day < month.first_day:
        return f"{day_in_words(named)} is a holiday, and the business day before it is in the month before."
    if series.skip_on_last_business_day and day == calendar.last_business_day(month):
        return f"It would fall on the month's last business day, {day_in_words(day)}."
    return None


def expiry_from(series: Series, month: Month, anchor: dt.date | None, calendar: Calendar) -> Expiry | None:
    if not anchor:
        return None
    named, day = days_from(series, anchor, calendar)
    if isinstance(series, Weekly) and day < (series.run.first_expiry or day):
        return None
    if series.on_holiday == "not_listed" and not calendar.is_business_day(named):
        reason = f"{day_in_words(named)} is not a business day"
        holiday = calendar.holiday(named)
        return Expiry(named, month, series, named, named, f"{reason}: {holiday}." if holiday else f"{reason}.")
    skipped = _why_skipped(series, anchor_month(series, month), named, day, calendar)
    return Expiry(calendar.next_open(day) if series.moves_on_closure else day, month, series, named, day, skipped)


def giving_way(expiries: list[Expiry]) -> list[Expiry]:
    """Marks the weeklies that fall on the day of another option, where their rule leaves them out for that."""
    taken: dict[dt.date, list[str]] = {}
    for expiry in expiries:
        if expiry.series.family != "weekly" and not expiry.skipped:
            taken.setdefault(expiry.scheduled, []).append(expiry.series.family)

    def checked(expiry: Expiry) -> Expiry:
        gives_way_to = expiry.series.run.gives_way_to if type(expiry.series) is Weekly and not expiry.skipped else ()
        if family := next((family for family in taken[expiry.scheduled] if family in gives_way_to), None):
            return expiry._replace(
                skipped=f"The {choice_name(family)} option expires that day, {day_in_words(expiry.scheduled)}."
            )
        return expiry

    return [checked(expiry) if expiry.scheduled in taken else expiry for expiry in expiries]


@dataclass(frozen=True, eq=False)
class Cycle:
    """Some series on one calendar. Equal ones are one object, so a month is worked out once for all answers."""

    series: tuple[Series, ...]
    calendar: Calendar


cycle_of = lru_cache(maxsize=256)(Cycle)


@lru_cache(maxsize=4096)
def contracts_of(cycle: Cycle, month: Month) -> tuple[list[Expiry], list[Series]]:
    """The month's expiries, and apart from them its series that count from another contract's day."""
    applying: dict[str, Series] = {}
    for series in cycle.series:
        # Where two terms give one series, the first prevails.
        if series.lists(month):
            applying.setdefault(series.series, series)
    own = (
        expiry_from(series, month, day_in(series, anchor_month(series, month), cycle.calendar), cycle.calendar)
        for series in applying.values()
        if series.day not in FOLLOWING
    )
    return list(filter(None, own)), [series for series in applying.values() if series.day in FOLLOWING]
