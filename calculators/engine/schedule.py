"""When each contract stops trading, and which future it is on."""

import datetime as dt
from bisect import bisect_left, bisect_right
from collections.abc import Callable, Hashable, Iterable, Iterator, Sequence
from functools import cached_property
from itertools import islice, takewhile

from calculators.engine.calendar import Calendar
from calculators.engine.day_rules import FOLLOWING, anchor_month, day_in, days_from, months_early, widest
from calculators.engine.series import (
    BY_DAY,
    Expiry,
    contracts_of,
    cycle_of,
    expiry_from,
    giving_way,
    months_around,
    months_from,
    scheduled_in,
)
from calculators.engine.terms import Terms
from products.basics.refusals import Invalid, NotListed, NotOnFile
from products.basics.values import Month, day_in_words, first_few, listing
from products.terms.calendar import FinalSettlementDay, Series, Underlying
from products.terms.days import DayRule
from products.terms.weeklies import Weekly

# No search for the next contract looks further ahead than this.
_HORIZON_MONTHS = 36
STANDARD = ("future", "quarterly", "serial")
# It took the serial's place, so it answers for a month that has no standard option.
_THIRD_WEEKLY = "weekly3"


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
        self._on: dict[tuple[Month, str], tuple[Month, dt.date]] = {}
        self._settles: dict[Month, dt.date] = {}

    @cached_property
    def _series(self) -> list[Series]:
        return self.terms.all(Series) or [self.terms.need(Series)]

    def _follows(self, rule: DayRule) -> "Schedule":
        """Whose last trading day the rule counts from."""
        if rule.day == "last_trading_day" and any(series.day == "final_settlement_day" for series in self._series):
            raise Invalid("The last trading day and the final settlement day are each counted from the other.")
        return self._other(rule.other_product) if rule.other_product else self.futures

    def _leaders(self, rule: DayRule) -> tuple["Schedule", Sequence[DayRule]]:
        """The rules for the day that this one counts from, and whose they are."""
        if rule.day == "final_settlement_day":
            return self.futures, self.futures.terms.all(FinalSettlementDay)
        return (other := self._follows(rule)), other._standard if rule.day in FOLLOWING else ()

    def _basis(self, rules: Iterable[DayRule]) -> Hashable:
        """Every other term and calendar that their days depend on. Reading them here cites them."""
        leaders = (self._leaders(rule) for rule in rules if rule.day in FOLLOWING)
        return tuple((other.calendar, *theirs, other._basis(theirs)) for other, theirs in leaders)

    def _reach(self, rules: Iterable[DayRule]) -> tuple[int, int]:
        """The fewest and the most months by which their days can come before the contract month."""

        def reach(rule: DayRule) -> tuple[int, int]:
            (other, theirs), own = self._leaders(rule), months_early(rule)
            anchor = other._reach(theirs)
            return own[0] + anchor[0], own[1] + anchor[1]

        return widest(map(reach, rules))

    @cached_property
    def _standard(self) -> list[Series]:
        return self.terms.all(Series, lambda series: series.family in STANDARD)

    @cached_property
    def _standard_reach(self) -> tuple[int, int]:
        return self._reach(self._standard)

    def _anchor(self, rule: DayRule, month: Month) -> dt.date | None:
        """None if the month has no such day."""
        month = anchor_month(rule, month)
        if rule.day not in FOLLOWING:
            return day_in(rule, month, self.calendar)
        if rule.day == "final_settlement_day":
            return self.final_settlement_day(month)
        found = self._follows(rule)._find(month, None)
        return found.scheduled if found and not found.skipped else None

    def final_settlement_day(self, month: Month) -> dt.date:
        if month not in self._settles:
            rule = self.futures.terms.need(FinalSettlementDay, month)
            if not (anchor := self.futures._anchor(rule, month)):
                raise NotListed(f"The rules give no final settlement day for {month.in_words}.")
            self._settles[month] = days_from(rule, anchor, self.futures.calendar)[1]
        return self._settles[month]

    def _expiry(self, series: Series, month: Month) -> Expiry | None:
        found = expiry_from(series, month, self._anchor(series, month), self.calendar)
        if not found or type(series) is not Weekly:
            return found
        others = [other for other in self._series if other.family in series.run.gives_way_to]
        return giving_way([found, *self._between(found.scheduled, found.scheduled, others)])[0]

    def _find(self, month: Month, code: str | None) -> Expiry | None:
        """Without a code, the month's future, quarterly or serial."""

        def wanted(series: Series) -> bool:
            return (series.series == code if code else series.family in STANDARD) and series.lists(month)

        if (month, code) not in self._found:
            # An option cites only the series asked about. A future has one, and is asked about every month.
            series = (
                self.terms.find(Series, where=wanted)
                if self.is_of_options
                else next(filter(wanted, self._series), None)
            )
            self._found[month, code] = self._expiry(series, month) if series else None
        return self._found[month, code]

    def expiry(self, month: Month, code: str | None = None) -> Expiry:
        """One contract, whether or not it has expired; refuses one that is never listed."""
        if found := self._find(month, code) or (not code and self._find(month, _THIRD_WEEKLY)):
            if found.skipped:
                raise NotListed(f"{found.name} is not listed. {found.skipped}")
            return found
        every = (self._find(month, code) for code in dict.fromkeys(series.series for series in self._series))
        listed = [expiry.series for expiry in every if expiry and not expiry.skipped]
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

    def _underlying(self, month: Month, family: str) -> tuple[Month, dt.date]:
        """With the day from which an option expires too late to be on it."""
        match self.terms.need(Underlying, month, family).future:
            case "same_month":
                return self.future(month).month, dt.date.max
            case "next_delivery_month":
                return self._first_future_from(month.plus(1)), dt.date.max
        return (future := self._first_future_from(month)), self._ends(future)

    def underlying(self, expiry: Expiry) -> Month | None:
        if not self.is_of_options:
            return None
        if (key := (expiry.month, expiry.series.family)) not in self._on:
            self._on[key] = self._underlying(*key)
        future, ends = self._on[key]
        while ends <= expiry.scheduled:
            future = self._first_future_from(future.plus(1))
            ends = self._ends(future)
        return future

    def time(self, expiry: Expiry) -> dt.time | None:
        series = expiry.series
        if series.shortened_time and self.calendar.is_shortened(expiry.day):
            return series.shortened_time
        if series.day == "with_its_future" and not series.time:
            return self.futures.time(self.future(expiry.month.plus(-series.months_before)))
        return series.time

    def _between(self, first: dt.date, last: dt.date, every: list[Series]) -> list[Expiry]:
        """By day. Some that are just outside those days come too."""
        cycle = cycle_of(tuple(every), self.calendar, self._basis(every))
        start, end, found = Month.of(first), Month.of(last), []
        for month in months_around(start, end, self._reach(cycle.following)) if cycle.following else ():
            if month not in cycle.followed:
                following = (self._expiry(series, month) for series in contracts_of(cycle, month)[1])
                cycle.followed[month] = list(filter(None, following))
            found += cycle.followed[month]
        # A closure can move one out of the month before.
        for month in months_from(start.plus(-bool(self.calendar.closures)), end):
            found += scheduled_in(cycle, month)
        return sorted(giving_way(found) if cycle.gives_way_to_following else found, key=BY_DAY)

    def between(self, first: dt.date, last: dt.date) -> list[Expiry]:
        """In date order, those not listed included."""
        found = self._between(first, last, self._series)
        return found[bisect_left(found, first, key=BY_DAY) : bisect_right(found, last, key=BY_DAY)]
