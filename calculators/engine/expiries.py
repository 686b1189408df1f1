"""The contracts that stop trading in a span of days."""

import datetime as dt
from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass

from calculators.engine.schedule import STANDARD, Expiry, Schedule
from products.basics.values import Clock, Month, day_in_words
from products.terms.calendar import Listing, Series
from products.terms.contents import Symbol
from products.terms.expiry_day import ExerciseStyle
from products.terms.weeklies import Weekly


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
    root: str | None = None  # its symbol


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
    return f"{'Later' if expiry.series.on_holiday == 'later' else 'Earlier'}: {holiday}" if holiday else None


def root_of(series: Series, symbols: Sequence[Symbol]) -> str | None:
    """A symbol that names no series is that of the futures, quarterlies and serials."""
    if isinstance(series, Weekly) and series.root:
        return series.root
    wanted = [series.series, None] if series.family in STANDARD else [series.series]
    return next((symbol.root for code in wanted for symbol in symbols if symbol.series == code), None)


def contracts(
    schedule: Schedule, expiries: list[Expiry], date: dt.date, symbols: Sequence[Symbol] = ()
) -> list[Contract]:
    """`expiries` are all those from `date` on, in order, since being listed depends on being among the nearest."""
    terms, nearer = schedule.terms, Counter[object]()

    def listed(expiry: Expiry) -> bool | None:
        if isinstance(expiry.series, Weekly):
            run = expiry.series.run
            nearer[run.weekday, run.weeks] += 1
            return nearer[run.weekday, run.weeks] <= run.listed if run.listed else None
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
            root_of(expiry.series, symbols),
        )

    found = [contract(expiry) for expiry in expiries if not expiry.skipped]
    return sorted(found, key=lambda contract: (contract.last_trading_day, contract.last_trading_time or dt.time.max))


def unlisted(expiries: list[Expiry]) -> list[Unlisted]:
    return [Unlisted(e.month, e.series.series, e.name, e.skipped) for e in expiries if e.skipped]
