"""The contracts that stop trading in a span of days."""

import datetime as dt
from collections import Counter
from dataclasses import dataclass

from calculators.engine.schedule import Expiry, Schedule
from products.basics.values import Clock, Month, day_in_words
from products.terms.calendar import Listing
from products.terms.expiry_day import ExerciseStyle


@dataclass(slots=True)
class Contract:
    month: Month
    series: str
    name: str
    last_trading_day: dt.date
    last_trading_time: Clock | None
    underlying: Month | None
    style: str | None
    listed: bool | None  # None where the exchange chooses the months
    note: str | None


@dataclass(frozen=True, slots=True)
class Unlisted:
    month: Month
    series: str
    name: str
    reason: str


def _note(schedule: Schedule, expiry: Expiry) -> str | None:
    if expiry.day != expiry.scheduled:
        return f"Later: closed on {day_in_words(expiry.scheduled)}"
    if expiry.series.shortened_time and schedule.calendar.is_shortened(expiry.day):
        return "Shortened day"
    holiday = expiry.named != expiry.day and schedule.calendar.holiday(expiry.named)
    return f"Earlier: {holiday}" if holiday else None


def contracts(schedule: Schedule, expiries: list[Expiry], date: dt.date) -> list[Contract]:
    """`expiries` are all those from `date` on, in order, since being listed depends on being among the nearest."""
    terms, nearer = schedule.terms, Counter[int]()

    def listed(expiry: Expiry) -> bool | None:
        if not (listing := terms.find(Listing, expiry.month, expiry.series.family)):
            return None
        nearer[id(listing)] += 1
        if listing.nearest:
            return nearer[id(listing)] <= listing.nearest
        futures = schedule.futures.terms.find(Listing, family="future")
        return expiry.month < schedule.nth_future(date, futures.nearest).month if futures and futures.nearest else None

    def contract(expiry: Expiry) -> Contract:
        underlying = schedule.underlying(expiry)
        style = underlying and terms.need(ExerciseStyle, expiry.month, expiry.series.family).style
        return Contract(
            expiry.month,
            expiry.series.series,
            expiry.name,
            expiry.day,
            schedule.time(expiry),
            underlying,
            style or None,
            listed(expiry),
            _note(schedule, expiry),
        )

    return [contract(expiry) for expiry in expiries if not expiry.skipped]


def unlisted(expiries: list[Expiry]) -> list[Unlisted]:
    return [Unlisted(e.month, e.series.series, e.name, e.skipped) for e in expiries if e.skipped]
