"""The contracts of a series, as far as they follow from its own rule and the calendar."""

import datetime as dt
from collections.abc import Hashable
from dataclasses import dataclass, field
from functools import cached_property, lru_cache
from operator import attrgetter
from typing import NamedTuple

from calculators.engine.calendar import Calendar
from calculators.engine.day_rules import FOLLOWING, anchor_month, day_in, days_from, months_early, widest
from products.basics.values import Month, day_in_words
from products.terms.base import choice_name
from products.terms.calendar import Series
from products.terms.weeklies import Weekly

BY_DAY = attrgetter("day")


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


@lru_cache(maxsize=256)
def months_from(first: Month, last: Month) -> list[Month]:
    return [first.plus(n) for n in range(12 * (last.year - first.year) + last.month - first.month + 1)]


def months_around(first: Month, last: Month, reach: tuple[int, int]) -> list[Month]:
    """The contract months that can stop trading in those. A holiday or closure can move one into a neighbour."""
    return months_from(first.plus(reach[0] - 1), last.plus(reach[1] + 1))


@dataclass(frozen=True, eq=False)
class Cycle:
    """Some series on one calendar. Equal ones are one object, so a month is worked out once for all answers."""

    series: tuple[Series, ...]
    calendar: Calendar
    basis: Hashable = ()  # all that the other contracts' days depend on
    followed: dict[Month, list[Expiry]] = field(default_factory=dict)  # as a schedule works them out

    @cached_property
    def following(self) -> list[Series]:
        """Those that count from another contract's day, which the cycle cannot work out."""
        return [series for series in self.series if series.day in FOLLOWING]

    @cached_property
    def own_reach(self) -> tuple[int, int]:
        return widest(months_early(series) for series in self.series if series.day not in FOLLOWING)

    @cached_property
    def gives_way_to_following(self) -> bool:
        families = {family for series in self.series if type(series) is Weekly for family in series.run.gives_way_to}
        return any(series.family in families for series in self.following)


cycle_of = lru_cache(maxsize=64)(Cycle)


@lru_cache(maxsize=4096)
def contracts_of(cycle: Cycle, month: Month) -> tuple[list[Expiry], list[Series]]:
    """A contract month's expiries, and apart from them its series that follow another contract."""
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


@lru_cache(maxsize=4096)
def scheduled_in(cycle: Cycle, month: Month) -> list[Expiry]:
    """The cycle's own expiries that are due in a calendar month, in date order."""
    first, last = month.first_day, month.last_day
    around = (contracts_of(cycle, other)[0] for other in months_around(month, month, cycle.own_reach))
    due = [expiry for expiries in around for expiry in expiries if first <= expiry.scheduled <= last]
    return sorted(giving_way(due), key=BY_DAY)
