"""The strikes that stored prices have added to one option, day by day, each day under its own rule."""

import datetime as dt
from bisect import bisect_right
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, field
from decimal import Decimal
from functools import cache
from itertools import islice
from typing import Any, NamedTuple

from calculators.bridge.spec import Spec
from calculators.bridge.stored import referencing_index, settlements_of, stored_days
from calculators.engine.schedule import Expiry, Schedule
from calculators.engine.strike_history import GrowingLadder
from calculators.engine.strikes import LadderRule, ladder_rule
from products.basics.refusals import Refusal
from products.basics.values import Exact, day_in_words, first_few, listing
from products.terms.calendar import Listing
from products.terms.weeklies import Weekly


@dataclass(frozen=True, slots=True)
class Addition:
    date: dt.date
    added: list[Exact]
    settlement: Exact  # of the business day before
    reason: str


@dataclass
class Listed:
    strikes: list[Decimal] = field(default_factory=list)
    additions: list[Addition] = field(default_factory=list)
    settlements: list[tuple[dt.date, Decimal]] = field(default_factory=list)  # those used
    why_then: str = ""  # it counts from its first addition


class _Day(NamedTuple):
    rule: LadderRule
    reference: Decimal | None  # None where the rule uses none, or it is not stored
    wanting: str  # the referencing index, if it is not stored


def _counted_with(schedule: Schedule, expiry: Expiry) -> tuple[int | None, Callable[[Expiry], bool]]:
    """How many trade at a time, and which are counted among them."""
    if isinstance(own := expiry.series, Weekly):
        return own.run.listed, lambda other: isinstance(other.series, Weekly) and other.series.run == own.run
    rule = schedule.terms.find(Listing, expiry.month, own.family)
    families = rule.families if rule else ()
    count = rule.nearest if rule else None
    return count, lambda other: other.series.family in families and not isinstance(other.series, Weekly)


def listing_day(schedule: Schedule, expiry: Expiry) -> dt.date | None:
    """The day after the contract that made room for it stopped trading. None where the exchange chooses."""
    count, is_counted = _counted_with(schedule, expiry)
    for days in (count * 12 + 14, count * 100, count * 370) if count else ():
        before = schedule.between(expiry.day - dt.timedelta(days), expiry.day - dt.timedelta(1))
        if count and len(before := [other for other in before if is_counted(other) and not other.skipped]) >= count:
            return schedule.calendar.plus(before[-count].day, 1)
    futures = schedule.futures.terms.find(Listing, family="future")
    if futures and futures.nearest and schedule.terms.find(Listing, expiry.month, expiry.series.family):
        *_, last = islice(schedule.futures_from(expiry.month, -1), futures.nearest)
        return schedule.calendar.plus(last.day, 1)
    return None


def _stretches(days: Sequence[dt.date], of: Callable[[dt.date], Any]) -> Iterator[Any]:
    """`of` each day. It seldom changes and never changes back, so a stretch with equal ends is not looked into."""
    if (first := of(days[0])) == of(days[-1]):
        yield from [first] * len(days)
    else:
        yield from _stretches(days[: len(days) // 2], of)
        yield from _stretches(days[len(days) // 2 :], of)


def _rules(spec: Spec, expiry: Expiry, days: list[dt.date]) -> Iterator[_Day | None]:
    """Each day's; None if the book could not say. Between two amendments one reading of the book serves."""
    changes, eras = spec.book.edition.change_dates, dict[int, list[dt.date]]()
    for day in days:
        eras.setdefault(bisect_right(changes, day), []).append(day)
    for era, its_days in eras.items():
        try:
            then = spec if era == bisect_right(changes, spec.date) else spec.on(its_days[-1])
            then.book.check_month(then.version, expiry.month)
            own = then.schedule.expiry(expiry.month, expiry.series.series)
            yield from list(_stretches(its_days, cache(lambda day, then=then, own=own: _day(then, own, day))))
        except Refusal:
            yield from [None] * len(its_days)


def _day(spec: Spec, expiry: Expiry, day: dt.date) -> _Day:
    rule = ladder_rule(spec.schedule, expiry, day)
    index = rule.index and referencing_index(spec, rule.index, day)
    return _Day(rule, index.price, index.words * (index.price is None)) if index else _Day(rule, None, "")


def _start(rules: list[_Day | None]) -> tuple[int, str]:
    """The first day from which every day can be worked out, and why no sooner."""
    for place, day in reversed(list(enumerate(rules))):
        if not day:
            return place + 1, "the book has no rule for this option before that"
        # The ladder of the date asked about says for itself that its referencing index is assumed.
        if day.wanting and rules[-1] and day.wanting != rules[-1].wanting:
            return place + 1, f"earlier days need {day.wanting}"
    return 0, ""


def listed_strikes(spec: Spec, expiry: Expiry, through: dt.date, start: dt.date | None = None) -> Listed:
    """`start` is the first settlement to use."""
    calendar, underlying = spec.calendar, spec.schedule.underlying(expiry)
    assert underlying
    opens = listing_day(spec.schedule, expiry)
    first = max(calendar.plus(opens, -1) if opens else dt.date.min, start or dt.date.min)
    rows = settlements_of(stored_days(spec, underlying), first, through - dt.timedelta(1))
    days = [day for date, _ in rows if (day := calendar.next_open(calendar.plus(date, 1))) <= through]
    # Earlier days are traced apart, or their rules' notices would seem to be about this date's.
    earlier = spec.afresh()
    rules = list(_rules(earlier, expiry, days))
    skipped, why = _start(rules)
    if not (rows := rows[skipped : len(days)]):
        return Listed(why_then=f"it is not listed until {day_in_words(opens)}" if opens and opens > through else why)
    found = Listed(why_then=why or ("it was listed then" if days[0] == opens else "the stored prices start then"))
    ladder, assumed = GrowingLadder(), None
    for (_, price), day, today in zip(rows, days[skipped:], rules[skipped:], strict=True):
        assert today
        assumed = assumed or (price if today.wanting else None)
        added, reason = ladder.add(today.rule, price, today.reference or assumed or price)
        if added:
            found.additions.append(Addition(day, added, price, reason))
    found.strikes, found.settlements = ladder.strikes, rows
    _notice_doubts(spec, earlier, [date for date, _ in rows])
    return found


def _notice_doubts(spec: Spec, earlier: Spec, dates: list[dt.date]) -> None:
    calendar, cited = spec.calendar, spec.book.trace.rules
    if missing := sorted(set(calendar.business_days(dates[0], dates[-1])) - {*dates, *calendar.closures}):
        named = listing(first_few(list(map(day_in_words, missing)), 3))
        spec.book.notice("days_missing", f"No settlement is stored for {named}, so more strikes may have been listed.")
    for rule in earlier.book.trace.rules:
        if not rule.content.on_file and rule not in cited:
            spec.book.notice(
                "earlier_revision_not_on_file",
                f"Some strikes were listed under Rule {rule.content.number} as revised in {rule.when}, which is not "
                "on file. For those days we use the version before.",
            )
