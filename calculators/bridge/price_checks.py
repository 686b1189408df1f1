"""What suggests that a contract's prices are incomplete, or of another contract."""

import datetime as dt
from collections.abc import Iterator, Mapping
from contextlib import suppress
from decimal import Decimal
from functools import cache
from itertools import pairwise

from calculators.bridge.spec import Spec
from products.basics.refusals import Invalid, NotListed, Refusal
from products.basics.values import Month, day_in_words, grouped
from products.prices.store import Days
from products.terms.prices import Ticks

_JUMP, _APART = 0.2, 0.25  # from one day to the next; and between two months on one day
_GRACE = dt.timedelta(days=7)  # some vendors repeat the last price for a few days


def _words(day: str) -> str:
    return day_in_words(dt.date.fromisoformat(day))


def _settlements(days: Days) -> dict[str, str]:
    return {day: price for day, figures in days.items() if (price := figures.partition("|")[0])}


class PriceChecks:
    """Of one future. A check that the book has no terms for is not made."""

    def __init__(self, spec: Spec) -> None:
        self.spec, self._open_days = spec, cache(self._open_days_of)

    def _open_days_of(self, year: int) -> list[str]:
        with suppress(Refusal):
            calendar = self.spec.calendar
            days = calendar.business_days(dt.date(year, 1, 1), dt.date(year, 12, 31))
            return [day.isoformat() for day in days if day not in calendar.closures]
        return []

    def missing(self, days: Days) -> list[dt.date]:
        first, last = min(days), max(days)
        expected = (day for year in range(int(first[:4]), int(last[:4]) + 1) for day in self._open_days(year))
        return [dt.date.fromisoformat(day) for day in expected if first < day < last and day not in days]

    def last_day(self, month: Month) -> dt.date | None:
        """On which the contract has a price. Refuses a month that the product does not have."""
        try:
            day = self.spec.schedule.future(month).day
        except NotListed as refusal:
            raise Invalid(f"{self.spec.product.name}: {refusal.message}", "file") from None
        except Refusal:
            return None
        with suppress(Refusal):
            return max(day, self.spec.schedule.final_settlement_day(month))
        return day

    def check_span(self, month: Month, days: Days) -> None:
        if (last := self.last_day(month)) and max(days) > (last + _GRACE).isoformat():
            raise Invalid(
                f"{month.in_words} {self.spec.product.name} ended on {day_in_words(last)}, but these prices run to "
                f"{_words(max(days))}. They must be of another contract month.",
                "file",
            )

    def _off_tick(self, month: Month, prices: dict[str, str], day: dt.date) -> Iterator[str]:
        ticks = None
        with suppress(Refusal):
            ticks = self.spec.on(min(day, self.spec.date)).find(Ticks, month)
        if not ticks:
            return
        tick = min([ticks.tick, *(band.tick for band in ticks.bands if band.is_for_any_trade)])
        off, final = {price for price in set(prices.values()) if Decimal(price) % tick}, str(self.last_day(month))
        # A final settlement need not be on a tick.
        if days := off and [day for day, price in prices.items() if price in off and day != final]:
            yield (
                f"Settlements that are not on the tick of {grouped(tick)}: {len(days):,}, such as "
                f"{prices[days[0]]} on {_words(days[0])}."
            )

    def doubts(self, month: Month, read: Days, stored: Days, others: Mapping[Month, Days]) -> Iterator[str]:
        """`others` are the future's other months, stored or in the same upload."""
        if not (prices := _settlements(read)):
            return
        last = max(prices)
        yield from self._off_tick(month, prices, dt.date.fromisoformat(last))
        run = [(day, float(price)) for day, price in sorted((_settlements(stored) | prices).items())]
        jumps = [(a, b) for a, b in pairwise(run) if abs(b[1] - a[1]) > _JUMP * a[1] and {a[0], b[0]} & prices.keys()]
        for (was_on, was), (day, price) in jumps[:3]:
            yield f"It jumps from {was:,g} on {_words(was_on)} to {price:,g} on {_words(day)}."
        for other, days in others.items():
            beside = days.get(last, "").partition("|")[0]
            if beside and abs(float(beside) - float(prices[last])) > _APART * float(beside):
                yield f"On {_words(last)} it is {prices[last]}, but {other.in_words} is {beside}."
                break
        if last > (dt.date.today() + dt.timedelta(days=1)).isoformat():
            yield f"It has prices for days that are still to come, through {_words(last)}."
