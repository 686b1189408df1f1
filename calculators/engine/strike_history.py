"""How a ladder grows from one day to the next. Strikes are added and never removed."""

from bisect import bisect_left, bisect_right
from collections.abc import Iterator
from dataclasses import replace
from decimal import Decimal

from calculators.engine.rounding import down_to, up_to
from calculators.engine.strikes import MAX_STRIKES, LadderRule, Rungs, rungs, too_long, union


class GrowingLadder:
    def __init__(self) -> None:
        self.strikes: list[Decimal] = []
        self._previous: Decimal | None = None
        self._tiers: object = None
        self._listed: set[Decimal] = set()
        self._covered: dict[Decimal, tuple[Decimal, Decimal]] = {}  # for each interval, a span with no hole
        # Under one rule and index, a settlement between two that have been filled out adds nothing.
        self._filled: tuple[LadderRule, Decimal, Decimal, Decimal] | None = None

    def _is_touched(self, settlement: Decimal, previous: Decimal) -> bool:
        low, high = sorted((settlement, previous))
        is_listed = bisect_left(self.strikes, settlement) < bisect_right(self.strikes, settlement)
        return is_listed or bisect_right(self.strikes, low) < bisect_left(self.strikes, high)

    def _one_at_a_time(self, tier: Rungs, settlement: Decimal, edge: int) -> Rungs:
        """Adding a strike moves the trigger along by one, so this ends with `edge` strikes past the settlement."""
        step = tier.interval
        low = up_to(settlement, step) - edge * step
        return self._without_holes(tier, max(low, step), down_to(settlement, step) + edge * step)

    def _without_holes(self, tier: Rungs, low: Decimal, high: Decimal) -> Rungs:
        step = tier.interval
        low, high = min(low, up_to(self.strikes[0], step)), max(high, down_to(self.strikes[-1], step))
        return replace(tier, low=low, high=high, count=int((high - low) / step) + 1)

    def _wanted(self, rule: LadderRule, settlement: Decimal, reference: Decimal) -> tuple[list[Rungs], str]:
        tiers, previous, edge = rungs(rule, settlement, reference, not self.strikes), self._previous, rule.ladder.edge
        applying = {(tier.interval, tier.range, tier.measure, tier.range_below) for tier in rule.tiers}
        has_changed, self._tiers, self._previous = applying != self._tiers, applying, settlement
        if previous is None or not self.strikes or not tiers:
            return tiers, "The ladder opens."
        if has_changed:
            return tiers, "The tiers that apply have changed."
        if rule.ladder.grows == "when_a_strike_is_touched" or not edge:
            return tiers * self._is_touched(settlement, previous), "The settlement reached or crossed a strike."
        why, place = "The settlement neared the end of the ladder.", min(edge, len(self.strikes))
        if self.strikes[place - 1] < settlement < self.strikes[-place]:
            return [], why
        if rule.ladder.grows == "one_at_a_time":
            return [self._one_at_a_time(tiers[0], settlement, edge)], why
        return [self._without_holes(tier, tier.low, tier.high) for tier in tiers], why

    def _uncovered(self, tiers: list[Rungs]) -> Iterator[Rungs]:
        """Only the ends of each tier, where its middle is listed already."""
        for tier in (tier for tier in tiers if tier.count):
            step, (low, high) = tier.interval, self._covered.get(tier.interval, (None, None))
            if low is None or high is None or tier.low > high or tier.high < low:
                self._covered[step] = tier.low, tier.high
                yield tier
                continue
            self._covered[step] = min(low, tier.low), max(high, tier.high)
            for start, end in ((tier.low, low - step), (high + step, tier.high)):
                if start <= end:
                    yield Rungs(step, start, end, int((end - start) / step) + 1, None, None, False)

    def add(self, rule: LadderRule, settlement: Decimal, reference: Decimal) -> tuple[list[Decimal], str]:
        """The strikes that this settlement adds, by the rule of the day they are listed, and why."""
        low = high = settlement
        if self._filled and (self._filled[0] is not rule or self._filled[1] != reference):
            self._filled = None
        if self._filled:
            low, high = self._filled[2:]
            if low <= settlement <= high:
                self._previous = settlement
                return [], ""
        tiers, why = self._wanted(rule, settlement, reference)
        if not tiers:
            return [], why
        if rule.ladder.grows == "when_a_strike_is_touched":
            # A leap past a tier's whole range leaves a hole behind it.
            leaps = any(tier.low > high or tier.high < low for tier in tiers)
            span = (settlement, settlement) if leaps else (min(low, settlement), max(high, settlement))
            self._filled = (rule, reference, *span)
        added = [strike for strike in union(self._uncovered(tiers), "file") if strike not in self._listed]
        self._listed.update(added)
        if len(self._listed) > MAX_STRIKES:
            raise too_long("file")
        self.strikes = sorted(self.strikes + added)
        return added, why
