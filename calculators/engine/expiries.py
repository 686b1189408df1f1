"""The contracts that stop trading in a span of days."""

import datetime as dt
from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cache

from calculators.engine.calendar import Calendar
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


def _note(expiry: Expiry, calendar: Calendar) -> str | None:
    if expiry.day != expiry.scheduled:
        return f"Later: closed on {day_in_words(expiry.scheduled)}"
    if expiry.series.shortened_time and calendar.is_shortened(expiry.day):
        return "Shortened day"
    holiday = expiry.named != expiry.day and calendar.holiday(expiry.named)
    return f"{'Later' if expiry.series.on_holiday == 'later' else 'Earlier'}: {holiday}" if holiday else None


def root_of(series: Series, symbols: Sequence[Symbol]) -> str | None:
    """A symbol that names no series is that of the futures, quarterlies and serials."""
    if type(series) is Weekly and series.root:
        return series.root
    wanted = [series.series, None] if series.family in STANDARD else [series.series]
    return next((symbol.root for code in wanted for symbol in symbols if symbol.series == code), None)


def contracts(
    schedule: Schedule, expiries: list[Expiry], date: dt.date, symbols: Sequence[Symbol] = ()
) -> list[Contract]:
    """`expiries` are all those from `date` on, in order, since being listed depends on being among the nearest."""
    terms, calendar, nearer = schedule.terms, schedule.calendar, Counter[object]()
    every = {id(expiry.series): expiry.series for expiry in expiries}
    roots = {key: root_of(series, symbols) for key, series in every.items()}

    @cache
    def style(month: Month, family: str) -> str | None:
        return terms.need(ExerciseStyle, month, family).style if schedule.is_of_options else None

    def listed(month: Month, series: Series) -> bool | None:
        if type(series) is Weekly:
            if not (run := series.run).listed:
                return None
            nearer[run.weekday, run.weeks] += 1
            return nearer[run.weekday, run.weeks] <= run.listed
        if not (listing := terms.find(Listing, month, series.family)):
            return None
        nearer[id(listing)] += 1
        if listing.nearest:
            return nearer[id(listing)] <= listing.nearest
        futures = schedule.futures.terms.find(Listing, family="future")
        return month < schedule.nth_future(date, futures.nearest).month if futures and futures.nearest else None

    def contract(expiry: Expiry) -> Contract:
        day, month, series = expiry[:3]
        return Contract(
            month,
            series.series,
            expiry.name,
            day,
            schedule.time(expiry),
            schedule.underlying(expiry),
            style(month, series.family),
            listed(month, series),
            _note(expiry, calendar),
            roots[id(series)],
        )

    found = [contract(expiry) for expiry in expiries if not expiry.skipped]
    return sorted(found, key=lambda contract: (contract.last_trading_day, contract.last_trading_time or dt.time.max))


def unlisted(expiries: list[Expiry]) -> list[Unlisted]:
    return [Unlisted(e.month, e.series.series, e.name, e.skipped) for e in expiries if e.skipped]
