"""The ladder of strikes around a settlement."""

import datetime as dt
import math
from collections.abc import Iterable
from dataclasses import dataclass
from decimal import Decimal

from calculators.engine.rounding import down_to, nearest
from calculators.engine.schedule import Expiry, Schedule
from products.basics.refusals import Invalid
from products.basics.values import Exact, Month
from products.terms.strikes import Ladder, ReferencingIndex, SharedLadder, Tier

MAX_STRIKES = 5_000
_POINT = Decimal(1)


@dataclass(frozen=True, slots=True)
class Rungs:
    """One tier's strikes: each multiple of `interval` from `low` through `high`."""

    interval: Exact
    low: Exact
    high: Exact
    count: int
    points_below: Exact | None  # None for a tier counted in strikes
    points_above: Exact | None
    filled_out: bool  # by the extra strike

    @property
    def strikes(self) -> list[Decimal]:
        return [self.low + self.interval * step for step in range(self.count)]


@dataclass(frozen=True)
class LadderRule:
    """The ladder that governs one option on one day."""

    ladder: Ladder
    shared: bool
    underlying: Month
    rank: int
    tiers: tuple[Tier, ...]  # those that apply by now
    index: ReferencingIndex | None  # if one of them uses it


def ladder_rule(schedule: Schedule, expiry: Expiry, date: dt.date) -> LadderRule:
    terms, family, month, ends = schedule.terms, expiry.series.family, expiry.month, expiry.day
    underlying = schedule.underlying(expiry)
    assert underlying
    # Its own ladder prevails, so giving a series one needs no other change.
    ladder = terms.find(Ladder, month, family)
    shared = None if ladder else terms.find(SharedLadder, month, family)
    if shared:
        family, month, ends = shared.same_as, underlying, schedule.future(underlying).day
    ladder = ladder or terms.need(Ladder, month, family)
    rank, days = schedule.rank(underlying, date), (ends - date).days
    tiers = tuple(
        tier for tier in ladder.tiers if rank <= (tier.from_rank or rank) and days <= (tier.from_days or days)
    )
    index = terms.need(ReferencingIndex, month) if any(tier.measure == "percent" for tier in tiers) else None
    return LadderRule(ladder, bool(shared), underlying, rank, tiers, index)


def reference_date(schedule: Schedule, index: ReferencingIndex, date: dt.date) -> dt.date:
    settled = (schedule.final_settlement_day(future.month) for future in schedule.futures_before(date))
    return schedule.calendar.plus(next(day for day in settled if day <= date), -index.days_before)


def _rungs(tier: Tier, settlement: Decimal, reference: Decimal, index: ReferencingIndex | None, opening: bool) -> Rungs:
    step, below, above = tier.interval, tier.range_below or tier.range, tier.range
    closest = int(nearest(settlement, step) / step)
    if tier.measure == "percent":
        assert index
        rounded = down_to if index.rounding == "down" else nearest
        below, above = (rounded(reference * share / 100, _POINT) for share in (below, above))
    elif tier.measure == "percent_of_settlement":
        below, above = (settlement * share / 100 for share in (below, above))
    if tier.measure == "strikes":
        low, high = math.ceil(settlement / step) - int(below), math.floor(settlement / step) + int(above)
    elif tier.measure == "strikes_from_nearest":
        low, high = closest - int(below), closest + int(above)
    else:
        low, high = math.ceil((settlement - below) / step), math.floor((settlement + above) / step)
    filled_out = False
    if opening and tier.extra_within and abs(settlement - closest * step) <= tier.extra_within:
        half = max(closest - low, high - closest)
        filled_out, low, high = high - low < 2 * half, closest - half, closest + half
    low, in_points = max(low, 1), not tier.measure.startswith("strikes")
    points_below, points_above = (below, above) if in_points else (None, None)
    return Rungs(step, low * step, high * step, max(high - low + 1, 0), points_below, points_above, filled_out)


def rungs(rule: LadderRule, settlement: Decimal, reference: Decimal, opening: bool = True) -> list[Rungs]:
    """The extra strike applies only when a ladder opens."""
    return [_rungs(tier, settlement, reference, rule.index, opening) for tier in rule.tiers]


def too_long(field: str) -> Invalid:
    return Invalid(f"That gives a ladder of more than {MAX_STRIKES:,} strikes. Check the figure.", field)


def union(tiers: Iterable[Rungs], field: str = "settlement", listed: Iterable[Decimal] = ()) -> list[Decimal]:
    """Refuses a ladder too long to be real, blaming `field`."""
    strikes = set(listed)
    for tier in tiers:
        if tier.count <= MAX_STRIKES:
            strikes.update(tier.strikes)
        if max(tier.count, len(strikes)) > MAX_STRIKES:
            raise too_long(field)
    return sorted(strikes)
