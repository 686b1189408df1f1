"""The price that decides whether European options are in the money."""

import datetime as dt
from collections import defaultdict
from collections.abc import Iterable
from dataclasses import dataclass, field
from decimal import Decimal
from typing import NamedTuple

from calculators.engine.rounding import nearest
from products.basics.values import Clock, Exact
from products.terms.expiry_day import Fixing

TRADES, QUOTES, FALLBACK, STAFF = 1, 2, 3, 4
MOST_ROWS_LISTED = 500


class Print(NamedTuple):
    """A trade, a quote, or a trade with the quote beside it."""

    row: int
    at: dt.datetime
    market: str
    price: Decimal | None
    size: int | None
    bid: Decimal | None
    ask: Decimal | None


@dataclass(slots=True)
class Mean:
    total: Decimal = Decimal(0)
    weight: int = 0

    def add(self, total: Decimal, weight: int) -> None:
        self.total, self.weight = self.total + total, self.weight + weight


@dataclass(frozen=True)
class WindowRow:
    row: int
    time: Clock
    market: str
    price: Exact | None
    size: int | None
    bid: Exact | None
    ask: Exact | None
    counted: bool
    reason: str | None  # why not


@dataclass(frozen=True)
class Widened:
    seconds: int
    tier: int
    price: Exact


def _worth(terms: Fixing, row: Print) -> dict[int, tuple[Decimal, int]]:
    """What the row adds to each tier's total and weight."""
    worth = {}
    if row.market == terms.market and row.price and row.size:
        worth[TRADES] = row.price * row.size, row.size
    if row.market == terms.market and row.bid and row.ask and 0 <= row.ask - row.bid <= terms.widest_spread:
        worth[QUOTES] = (row.bid + row.ask) / 2, 1
    if row.market == terms.fallback_market and row.price:
        worth[FALLBACK] = row.price, 1
    return worth


@dataclass
class Tape:
    """A day's rows, added up by how many windows before the end they fall. Only the window's own are kept."""

    terms: Fixing
    end: dt.datetime
    window: list[Print] = field(default_factory=list)
    inside: int = 0
    outside: int = 0
    _means: dict[tuple[int, int], Mean] = field(default_factory=lambda: defaultdict(Mean))

    def read(self, rows: Iterable[Print]) -> None:
        length = dt.timedelta(seconds=self.terms.seconds)
        for row in rows:
            back = -((row.at - self.end) // length) - 1
            for tier, worth in _worth(self.terms, row).items() if back >= 0 else ():
                self._means[back, tier].add(*worth)
            self.inside, self.outside = self.inside + (back == 0), self.outside + (back != 0)
            if back == 0 and len(self.window) < MOST_ROWS_LISTED:
                self.window.append(row)

    def price(self, mean: Mean) -> Decimal:
        return nearest(mean.total / mean.weight, self.terms.step)

    def fix(self, is_interrupted: bool) -> tuple[int, Mean | None]:
        tiers = [FALLBACK] if is_interrupted else [TRADES, QUOTES, FALLBACK]
        return next(((tier, self._means[0, tier]) for tier in tiers if (0, tier) in self._means), (STAFF, None))

    def widened(self, is_interrupted: bool) -> Widened | None:
        """The narrowest wider window that gives a price. After an interruption the other market is tried first."""
        wider = [(max(back, 1), tier) for back, tier in self._means]
        preferred = [found for found in wider if is_interrupted and found[1] == FALLBACK]
        if not wider:
            return None
        (back, tier), mean = min(preferred or wider), Mean()
        for part in (self._means[key] for key in self._means if key[0] <= back and key[1] == tier):
            mean.add(part.total, part.weight)
        return Widened((back + 1) * self.terms.seconds, tier, self.price(mean))

    def _why_not(self, row: Print, tier: int) -> str | None:
        terms, worth = self.terms, _worth(self.terms, row)
        if tier in worth:
            return None
        if worth:
            return "a later tier" if min(worth) > tier else "trading was interrupted"
        if row.market == terms.market and row.bid and row.ask:
            return "the quote is crossed" if row.bid > row.ask else f"the spread is over {terms.shown('widest_spread')}"
        if row.market == terms.market:
            return "the quote has only one side"
        return "only its market's trades can count" if row.market == terms.fallback_market else "another contract"

    def rows(self, tier: int) -> list[WindowRow]:
        found = ((row, self._why_not(row, tier)) for row in sorted(self.window, key=lambda row: row.at))
        return [
            WindowRow(r.row, r.at.time(), r.market, r.price, r.size, r.bid, r.ask, not reason, reason)
            for r, reason in found
        ]
