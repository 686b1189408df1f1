"""When each contract stops trading, and which future it is on."""

import datetime as dt
from collections.abc import Iterator
from itertools import islice, takewhile
from typing import NamedTuple

from calculators.engine.calendar import DAY, WEEKDAYS, Calendar, nth_weekday
from calculators.engine.terms import Terms
from products.basics.refusals import NotListed, NotOnFile
from products.basics.values import Month, day_in_words, listing
from products.terms.calendar import FinalSettlementDay, Series, Underlying

# No search for the next contract looks further ahead than this.
_HORIZON_MONTHS = 36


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


class Schedule:
    """Of one product, for one answer. An option's is given its future's."""

    def __init__(self, terms: Terms, calendar: Calendar, futures: "Schedule | None" = None) -> None:
        self.terms, self.calendar, self.is_of_options = terms, calendar, futures is not None
        self.futures = futures or self
        self._found: dict[tuple[Month, str | None], Expiry | None] = {}
        self._ahead: dict[Month, Month] = {}
        self._settles: dict[Month, dt.date] = {}

    def final_settlement_day(self, month: Month) -> dt.date:
        if month not in self._settles:
            rule = self.futures.terms.need(FinalSettlementDay, month)
            day = nth_weekday(month, rule.nth, rule.weekday)
            assert day
            self._settles[month] = self.calendar.on_or_before(day)
        return self._settles[month]

    def _last_weekday(self, series: Series, month: Month) -> dt.date:
        """The last with enough business days after it; one that is a holiday may have one fewer."""
        end, calendar = month.last_day, self.calendar
        day = end - DAY * ((end.weekday() - WEEKDAYS.index(series.weekday or "")) % 7)
        while len(calendar.business_days(day + DAY, end)) < series.clear_days - (not calendar.is_business_day(day)):
            day -= 7 * DAY
        return day

    def _named_day(self, series: Series, month: Month) -> dt.date | None:
        match series.day:
            case "nth_weekday":
                return nth_weekday(month, series.nth or 0, series.weekday or "")
            case "last_business_day":
                return self.calendar.last_business_day(month)
            case "last_weekday":
                return self._last_weekday(series, month)
            case "final_settlement_day":
                return self.final_settlement_day(month)
        return self.future(month).scheduled

    def _expiry(self, series: Series, month: Month) -> Expiry | None:
        calendar = self.calendar
        if not (named := self._named_day(series, month)):
            return None
        day, skipped = calendar.on_or_before(named), None
        if series.days_before:
            day = calendar.plus(day, -series.days_before)
        if series.skip_if_month_before and day.month != month.month:
            skipped = f"{day_in_words(named)} is a holiday, and the business day before it is in the month before."
        elif series.skip_on_last_business_day and day == calendar.last_business_day(month):
            skipped = f"It would fall on the month's last business day, {day_in_words(day)}."
        moved = calendar.next_open(day) if series.moves_on_closure and calendar.closures else day
        return Expiry(moved, month, series, named, day, skipped)

    def _find(self, month: Month, code: str | None) -> Expiry | None:
        """Without a code, the month's future, quarterly or serial."""

        def wanted(series: Series) -> bool:
            named = series.series == code if code else series.family in ("future", "quarterly", "serial")
            return named and (not series.months or month.month in series.months)

        if (month, code) not in self._found:
            series = self.terms.find(Series, month, where=wanted)
            self._found[month, code] = self._expiry(series, month) if series else None
        return self._found[month, code]

    def expiry(self, month: Month, code: str | None = None) -> Expiry:
        """One contract, whether or not it has expired; refuses one that is never listed."""
        if found := self._find(month, code):
            if found.skipped:
                raise NotListed(f"{found.name} is not listed. {found.skipped}")
            return found
        self.terms.need(Series)
        others = [
            f"{e.series.name.lower()} ({e.series.series})" for e in self._in_months(month, month) if not e.skipped
        ]
        that_month = f" That month has: {listing(others)}." if others else ""
        raise NotListed(
            f"The rules of this date list no {code or 'standard'} contract for {month.in_words}.{that_month}"
        )

    def trading(self, month: Month, code: str | None, date: dt.date) -> Expiry:
        found = self.expiry(month, code)
        if found.day < date:
            raise NotListed(f"{found.name} has expired. Its last trading day was {day_in_words(found.day)}.")
        return found

    def future(self, month: Month) -> Expiry:
        return self.futures.expiry(month)

    def futures_from(self, start: Month, step: int = 1) -> Iterator[Expiry]:
        """Whichever chapter their months belong to. A step of -1 goes back in time."""
        month, gap = start, 0
        while gap < _HORIZON_MONTHS:
            found = self.futures._find(month, None)
            if found and not found.skipped:
                yield found
            month, gap = month.plus(step), 0 if found and not found.skipped else gap + 1
        raise NotOnFile(f"No future is on file for the months around {start.in_words}.")

    def futures_trading(self, date: dt.date) -> Iterator[Expiry]:
        return (future for future in self.futures_from(Month.of(date)) if future.day >= date)

    def nth_future(self, date: dt.date, nth: int) -> Expiry:
        return next(islice(self.futures_trading(date), nth - 1, None))

    def rank(self, future: Month, date: dt.date) -> int:
        return 1 + sum(1 for _ in takewhile(lambda nearer: nearer.month < future, self.futures_trading(date)))

    def _first_future_from(self, month: Month) -> Month:
        if month not in self._ahead:
            self._ahead[month] = next(self.futures_from(month)).month
        return self._ahead[month]

    def underlying(self, expiry: Expiry) -> Month | None:
        if not self.is_of_options:
            return None
        match self.terms.need(Underlying, expiry.month, expiry.series.family).future:
            case "same_month":
                return self.future(expiry.month).month
            case "next_delivery_month":
                return self._first_future_from(expiry.month.plus(1))
        month = self._first_future_from(expiry.month)
        return month if self.final_settlement_day(month) > expiry.scheduled else self._first_future_from(month.plus(1))

    def time(self, expiry: Expiry) -> dt.time | None:
        series = expiry.series
        if series.shortened_time and self.calendar.is_shortened(expiry.day):
            return series.shortened_time
        if series.day == "with_its_future" and not series.time:
            return self.futures.time(self.future(expiry.month))
        return series.time

    def _in_months(self, first: Month, last: Month) -> Iterator[Expiry]:
        every = self.terms.all(Series) or [self.terms.need(Series)]
        has_spans = any(series.first_month or series.last_month for series in every)
        by_month: dict[object, list[Series]] = {}
        for month in takewhile(last.__ge__, first.onward()):
            if (key := month if has_spans else month.month) not in by_month:
                applying = [s for s in every if month.month in (s.months or [month.month]) and s.covers(month)]
                # Where two terms give one series, the first prevails.
                by_month[key] = [s for s in applying if s is next(o for o in applying if o.series == s.series)]
            for series in by_month[key]:
                if found := self._expiry(series, month):
                    yield found

    def between(self, first: dt.date, last: dt.date) -> list[Expiry]:
        """In date order, those not listed included. A holiday or closure can move one into a neighbouring month."""
        found = self._in_months(Month.of(first).plus(-1), Month.of(last).plus(1))
        return sorted((expiry for expiry in found if first <= expiry.day <= last), key=lambda expiry: expiry.day)
