"""When each contract stops trading, and which future it is on."""

import datetime as dt
from collections.abc import Callable, Iterable, Iterator
from functools import cached_property
from itertools import islice, takewhile
from typing import NamedTuple

from calculators.engine.calendar import Calendar
from calculators.engine.day_rules import day_in, months_early, named_day, off_holiday
from calculators.engine.terms import Terms
from products.basics.refusals import Invalid, NotListed, NotOnFile
from products.basics.values import Month, day_in_words, first_few, listing
from products.terms.base import choice_name
from products.terms.calendar import FinalSettlementDay, Series, Underlying
from products.terms.days import DayRule
from products.terms.weeklies import Weekly

# No search for the next contract looks further ahead than this.
_HORIZON_MONTHS = 36
STANDARD = ("future", "quarterly", "serial")
# It took the serial's place, so it answers for a month that has no standard option.
_THIRD_WEEKLY = "weekly3"
_OF_ANOTHER_CONTRACT = ("with_its_future", "with_another_product", "last_trading_day")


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


def _no_other(code: str) -> "Schedule":
    raise NotOnFile(f"The rules of {code} are not on file.")


class Schedule:
    """Of one product, for one answer. An option's is given its future's; `other` finds any product's by its code."""

    def __init__(
        self,
        terms: Terms,
        calendar: Calendar,
        futures: "Schedule | None" = None,
        other: Callable[[str], "Schedule"] = _no_other,
    ) -> None:
        self.terms, self.calendar, self.is_of_options = terms, calendar, futures is not None
        self.futures, self._other = futures or self, other
        self._found: dict[tuple[Month, str | None], Expiry | None] = {}
        self._ahead: dict[Month, Month] = {}
        self._settles: dict[Month, dt.date] = {}
        self._taken: dict[tuple[int, int], dict[dt.date, str]] = {}

    @cached_property
    def _series(self) -> list[Series]:
        return self.terms.all(Series) or [self.terms.need(Series)]

    def _follows(self, rule: DayRule) -> "Schedule":
        """Whose last trading day the rule counts from."""
        if rule.day == "last_trading_day" and any(series.day == "final_settlement_day" for series in self._series):
            raise Invalid("The last trading day and the final settlement day are each counted from the other.")
        return self._other(rule.other_product) if rule.other_product else self.futures

    def _reach(self, rules: Iterable[DayRule]) -> tuple[int, int]:
        """The fewest and the most months by which their days can come before the contract month."""
        spans = []
        for rule in rules:
            own, anchor = months_early(rule), (0, 0)
            if rule.day == "final_settlement_day":
                anchor = self.futures._reach(self.futures.terms.all(FinalSettlementDay))
            elif rule.day in _OF_ANOTHER_CONTRACT:
                anchor = self._follows(rule)._standard_reach
            spans.append((own[0] + anchor[0], own[1] + anchor[1]))
        return min((least for least, _ in spans), default=0), max((most for _, most in spans), default=0)

    @cached_property
    def _standard_reach(self) -> tuple[int, int]:
        return self._reach(self.terms.all(Series, lambda series: series.family in STANDARD))

    def _days(self, rule: DayRule, month: Month) -> tuple[dt.date, dt.date] | None:
        """The day that the rule names, and the one that it comes to. None if the month has no such day."""
        calendar, month = self.calendar, month.plus(-rule.months_before) if rule.months_before else month
        named: dt.date | None
        if rule.day == "final_settlement_day":
            named = self.final_settlement_day(month)
        elif rule.day in _OF_ANOTHER_CONTRACT:
            other = self._follows(rule)
            found = other._find(month, None)
            named = found.scheduled if other._series and found and not found.skipped else None
        else:
            named = day_in(rule, month, calendar)
        if not named:
            return None
        if rule.calendar_days_before:
            named = named_day(rule, named, calendar)
        day = named if calendar.is_business_day(named) else off_holiday(rule, named, calendar)
        return named, calendar.plus(day, -rule.days_before) if rule.days_before else day

    def final_settlement_day(self, month: Month) -> dt.date:
        if month not in self._settles:
            if not (days := self.futures._days(self.futures.terms.need(FinalSettlementDay, month), month)):
                raise NotListed(f"The rules give no final settlement day for {month.in_words}.")
            self._settles[month] = days[1]
        return self._settles[month]

    def _taken_by(self, day: dt.date) -> str | None:
        """The family of the option, other than a weekly, that expires that day."""
        if (key := (day.year, day.month)) not in self._taken:
            month = Month(*key)
            others = [series for series in self._series if series.family != "weekly"]
            found = self._between(month.first_day, month.last_day, others)
            self._taken[key] = {expiry.scheduled: expiry.series.family for expiry in found if not expiry.skipped}
        return self._taken[key].get(day)

    def _why_skipped(self, series: Series, month: Month, named: dt.date, day: dt.date) -> str | None:
        calendar = self.calendar
        if series.on_holiday == "not_listed" and not calendar.is_business_day(named):
            return f"{day_in_words(named)} is {calendar.holiday(named) or 'not a business day'}."
        if series.skip_if_month_before and (day.year, day.month) < month:
            return f"{day_in_words(named)} is a holiday, and the business day before it is in the month before."
        if series.skip_on_last_business_day and day == calendar.last_business_day(month):
            return f"It would fall on the month's last business day, {day_in_words(day)}."
        if isinstance(series, Weekly) and (family := self._taken_by(day)) in series.run.gives_way_to:
            return f"The {choice_name(family)} option expires that day, {day_in_words(day)}."
        return None

    def _expiry(self, series: Series, month: Month) -> Expiry | None:
        if not (days := self._days(series, month)):
            return None
        (named, day), calendar = days, self.calendar
        if isinstance(series, Weekly) and day < (series.run.first_expiry or day):
            return None
        skipped = self._why_skipped(series, month.plus(-series.months_before) if series.months_before else month, *days)
        if skipped and series.on_holiday == "not_listed":
            day = named
        moved = calendar.next_open(day) if series.moves_on_closure and calendar.closures else day
        return Expiry(moved, month, series, named, day, skipped)

    def _find(self, month: Month, code: str | None) -> Expiry | None:
        """Without a code, the month's future, quarterly or serial."""

        def wanted(series: Series) -> bool:
            named = series.series == code if code else series.family in STANDARD
            return named and (not series.months or month.month in series.months)

        if (month, code) not in self._found:
            series = self.terms.find(Series, month, where=wanted)
            self._found[month, code] = self._expiry(series, month) if series else None
        return self._found[month, code]

    def expiry(self, month: Month, code: str | None = None) -> Expiry:
        """One contract, whether or not it has expired; refuses one that is never listed."""
        if found := self._find(month, code) or (not code and self._find(month, _THIRD_WEEKLY)):
            if found.skipped:
                raise NotListed(f"{found.name} is not listed. {found.skipped}")
            return found
        listed = [expiry.series for expiry in self._in_months(month, month, self._series) if not expiry.skipped]
        others = first_few([f"{series.name[:1].lower()}{series.name[1:]} ({series.series})" for series in listed], 8)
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
        first = Month.of(date).plus(self.futures._standard_reach[0] - bool(self.calendar.closures))
        return (future for future in self.futures_from(first) if future.day >= date)

    def futures_before(self, date: dt.date) -> Iterator[Expiry]:
        """Those that had stopped trading by the end of that day, the latest first."""
        last = Month.of(date).plus(self.futures._standard_reach[1] + 1)
        return (future for future in self.futures_from(last, -1) if future.day <= date)

    def nth_future(self, date: dt.date, nth: int) -> Expiry:
        return next(islice(self.futures_trading(date), nth - 1, None))

    def rank(self, future: Month, date: dt.date) -> int:
        return 1 + sum(1 for _ in takewhile(lambda nearer: nearer.month < future, self.futures_trading(date)))

    def _first_future_from(self, month: Month) -> Month:
        if month not in self._ahead:
            self._ahead[month] = next(self.futures_from(month)).month
        return self._ahead[month]

    def _ends(self, future: Month) -> dt.date:
        """A future with no final settlement day, such as one that is delivered, ends when it stops trading."""
        if future in self._settles or self.futures.terms.find(FinalSettlementDay, future):
            return self.final_settlement_day(future)
        return self.future(future).day

    def underlying(self, expiry: Expiry) -> Month | None:
        if not self.is_of_options:
            return None
        match self.terms.need(Underlying, expiry.month, expiry.series.family).future:
            case "same_month":
                return self.future(expiry.month).month
            case "next_delivery_month":
                return self._first_future_from(expiry.month.plus(1))
        month = self._first_future_from(expiry.month)
        while self._ends(month) <= expiry.scheduled:
            month = self._first_future_from(month.plus(1))
        return month

    def time(self, expiry: Expiry) -> dt.time | None:
        series = expiry.series
        if series.shortened_time and self.calendar.is_shortened(expiry.day):
            return series.shortened_time
        if series.day == "with_its_future" and not series.time:
            return self.futures.time(self.future(expiry.month.plus(-series.months_before)))
        return series.time

    def _in_months(self, first: Month, last: Month, every: list[Series]) -> Iterator[Expiry]:
        has_spans = any(series.first_month or series.last_month for series in every)
        by_month: dict[object, list[Series]] = {}
        for month in takewhile(last.__ge__, first.onward()):
            if (key := month if has_spans else month.month) not in by_month:
                # Where two terms give one series, the first prevails.
                applying: dict[str, Series] = {}
                for series in every:
                    if (not series.months or month.month in series.months) and (not has_spans or series.covers(month)):
                        applying.setdefault(series.series, series)
                by_month[key] = list(applying.values())
            for series in by_month[key]:
                if found := self._expiry(series, month):
                    yield found

    def _between(self, first: dt.date, last: dt.date, every: list[Series]) -> Iterator[Expiry]:
        """A holiday or closure can move one into a neighbouring month."""
        least, most = self._reach(every)
        return self._in_months(Month.of(first).plus(least - 1), Month.of(last).plus(most + 1), every)

    def between(self, first: dt.date, last: dt.date) -> list[Expiry]:
        """In date order, those not listed included."""
        found = self._between(first, last, self._series)
        return sorted((expiry for expiry in found if first <= expiry.day <= last), key=lambda expiry: expiry.day)
