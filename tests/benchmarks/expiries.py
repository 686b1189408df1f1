"""Expiry dates. A process keeps each month that it has worked out, so they are measured with and without that."""

import datetime as dt
import random
from statistics import median

import QuantLib

from calculators.bridge.spec import Spec
from calculators.engine.series import cycle_of
from products.book.edition import current_edition
from products.book.on_date import Book
from tests.benchmarks.measures import medians, row, serving, timed

# These hold none of the one-off closures, which only QuantLib keeps.
YEARS = range(2026, 2066)
NYSE = QuantLib.UnitedStates(QuantLib.UnitedStates.NYSE)


def _friday(nth, month, year):
    return NYSE.adjust(QuantLib.Date.nthWeekday(nth, QuantLib.Friday, month, year), QuantLib.Preceding)


def by_the_rules_of_2010(first, last):
    found = []
    for year in range(first, last + 1):
        for month in range(1, 13):
            fridays = [_friday(nth, month, year) for nth in (1, 2, 3, 4)]
            end = NYSE.endOfMonth(fridays[1])
            found += [day for day in fridays if day.month() == month and day != end] + [end]
    return found


def by_todays_rules(first, last):
    quarterlies = [_friday(3, month, year) for year in range(first, last + 1) for month in (3, 6, 9, 12)]
    return [*NYSE.businessDayList(QuantLib.Date(1, 1, first), QuantLib.Date(31, 12, last)), *quarterlies]


def _ten_years(name, date, quantlib, aim):
    def ours(year):
        book = Book(current_edition(), date)
        return Spec(book, book.product("358A")).schedule.between(dt.date(year, 1, 1), dt.date(year + 9, 12, 31))

    def afresh(year):
        cycle_of.cache_clear()
        return timed(lambda: ours(year))

    for year in YEARS:
        theirs = sorted(day.to_date() for day in quantlib(year, year + 9))
        assert [expiry.day for expiry in ours(year) if not expiry.skipped] == theirs
    for work, time, wanted in (("asked again", lambda y: timed(lambda: ours(y)), aim), ("first time", afresh, None)):
        pairs = [(time(year), timed(lambda y=year: quantlib(y, y + 9))) for year in YEARS]
        yield row(
            f"Ten years of 358A dates, {name}, {work}", *map(median, zip(*pairs, strict=True)), "QuantLib", wanted
        )


def expiries(site):
    yield from _ten_years("rules of 2010", dt.date(2010, 7, 6), by_the_rules_of_2010, 0.5)
    yield from _ten_years("today's rules", dt.date(2026, 12, 21), by_todays_rules, 0.5)
    with serving(site) as get:
        for name, first, aim in (("in 2010", dt.date(2010, 7, 6), 3), ("today", dt.date(2026, 7, 6), 6)):
            days = random.Random(1).choices(range(175), k=600)
            paths = [f"/api/v1/calculators/expiries/?product=358A&date={first + dt.timedelta(n)}" for n in days]
            timings = medians((get, paths), (get, ["/healthz"] * len(paths)))
            yield row(f"A year of expiries {name}, API", *timings, "/healthz", aim)
