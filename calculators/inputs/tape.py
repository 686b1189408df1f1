"""A file of trades and quotes."""

import datetime as dt
from collections import Counter
from collections.abc import Callable, Iterator
from decimal import Decimal
from functools import partial
from itertools import groupby
from typing import Any, NamedTuple
from zoneinfo import ZoneInfo

from calculators.engine.fixing import Print
from calculators.inputs.events import ASK, BID, OTHER, QUOTE, TRADE, Events
from calculators.inputs.naming import Futures
from calculators.inputs.stamps import Stamps
from calculators.inputs.tables.fields import Fault, Field
from calculators.inputs.tables.numbers import Numbers
from calculators.inputs.tables.other_rows import is_blank
from calculators.inputs.tables.table import Table
from products.basics.dates import CHICAGO
from products.basics.refusals import Invalid
from products.basics.values import day_in_words, first_few, listing

_ONE_ROW = "A quote needs its bid and ask, on one row or on a row each."
# Rows that can be read only in order are kept for this long before the window ends.
_KEPT = dt.timedelta(hours=1)
# A whole number this many times the product's usual level has lost its decimal point.
_MOST_TIMES_USUAL = 50


class Window(NamedTuple):
    start: dt.datetime
    end: dt.datetime
    fallback: str  # the other market whose trades may count


class _Tape:
    def __init__(
        self, table: Table, day: dt.date, market_of: Callable[[str], str], near: Decimal, window: Window | None
    ) -> None:
        self.table, self.day, self.market_of, self.near, self.usual = table, day, market_of, near, market_of("")
        midnight = dt.datetime.combine(day, dt.time())
        self.window = window or Window(midnight, midnight + dt.timedelta(days=1), self.usual)
        self.numbers, self.events, self.futures = Numbers(table), Events(table), Futures(table, "market")
        self.counted, self.markets = (self.usual, self.window.fallback), Counter[str]()
        self._half_quotes, self._has_traded = list[int](), False
        self._has_bars = len(table.distinct("bar_open")) > 1

    def _market(self, *cells: str) -> str:
        named = self.futures.named(self.day, *cells)
        if named.is_other or (named.rank or 1) > 1:
            return f"{named.label} (not the future)" if named.label in self.counted else named.label
        text = f"{named.code or self.usual} {named.month or ''}".strip()
        return named.label if (market := self.market_of(text)) == text and named.month else market

    def _count(self, text: str, column: str) -> int | None:
        return None if is_blank(text) else abs(self.numbers.whole(text, column))

    def _price(self, text: str, column: str) -> Decimal | None:
        if not text.strip("0.,"):
            return None
        price = self.numbers.price(text, column, near=self.near)
        if price and text.isdecimal() and price > self.near * _MOST_TIMES_USUAL:
            raise ValueError("Its decimal point seems to be left out. Write it as 1101.25.")
        return price

    def _excuse(self, number: int, at: Any, market: Any, event: Any, size: Any, *rest: Any) -> Any:
        *_, bid, ask, _ = rest
        if not isinstance(at, Fault) and not self.window.start <= at < self.window.end:
            return "outside the window, and not understood"
        if not isinstance(market, Fault) and market not in self.counted:
            self.markets[market] += 1
            return "another contract"
        is_quote = any(isinstance(side, Fault) or side for side in (bid, ask))
        if not is_quote and (event == OTHER or (size == 0 and market == self.usual)):
            return "not a trade" if event == OTHER else "a print of no size"
        if event in (OTHER, QUOTE) and not any(isinstance(value, Fault) for value in (at, market, bid, ask)):
            return number, at, market, event, None, None, None, bid, ask, None
        return None

    def _checked(self, row: Print, event: str) -> Iterator[Print]:
        is_inside, is_quote = self.window.start <= row.at < self.window.end, bool(row.bid or row.ask)
        is_sizeless = row.price and not row.size and row.market == self.usual
        if event == TRADE and row.price and not is_sizeless:
            self._has_traded |= is_inside and row.market == self.usual
            yield row
        elif event == TRADE and is_sizeless and row.size is None and is_inside:
            self.table.reject(row.row, "size", "A trade needs its size.")
        elif is_quote:
            yield row._replace(price=None)
        elif event == QUOTE and row.price and is_inside and row.market == self.usual:
            self._half_quotes.append(row.row)
        else:
            reason = "not a trade" if event != TRADE else "a print of no size" if row.price else "no price"
            self.table.skip(row.row, reason)

    def _paired(self, sides: list[tuple[Print, str]]) -> Iterator[Print]:
        """Each moment's quote, from rows that give one side each."""
        best: dict[str, Decimal | None] = {}
        for _, found in groupby(sorted(sides, key=lambda side: side[0].at), lambda side: side[0].at):
            for row, side in found:
                best[side] = row.price
                if not self.events.has_both_sides and self.window.start <= row.at:
                    self.table.reject(row.row, "event", _ONE_ROW)
            self.table.note("Each bid or ask is paired with the latest of the other side.")
            yield row._replace(price=None, size=None, bid=best.get(BID), ask=best.get(ASK))

    def _by_volume(self, trades: list[tuple[int, Print]]) -> Iterator[Print]:
        """A row that adds nothing to the day's volume repeats the last trade. With no sizes, the rise is the size."""
        before: tuple[int, Print] | None = None
        trades.sort(key=lambda trade: (trade[1].at, trade[0]))
        is_sized, is_moving = "size" in self.table.places, len({volume for volume, _ in trades}) > 1
        for volume, row in trades:
            size = row.size
            if before and is_moving and volume == before[0] and row[3:5] == before[1][3:5]:
                size = 0
            elif before and not is_sized and volume > before[0]:
                size = volume - before[0]
                self.table.notice("sizes_derived", "Each trade's size is the rise in the running volume.")
            yield from self._checked(row._replace(size=size), TRADE)
            before = volume, row

    def prints(self, local: ZoneInfo) -> Iterator[Print]:
        fields = [Field(Stamps(self.table, self.day, local), "time", "date", "zone")]
        fields += [Field(self._market, *self.futures.columns), Field(self.events, *Events.columns)]
        fields += [Field(partial(self._count, column=name), name) for name in ("size", "running_volume")]
        fields += [Field(partial(self._price, column=name), name) for name in ("price", "bid", "ask", "bar_open")]
        sides, trades, since = [], [], min(self.window.start, self.window.end - _KEPT)
        rows = self.table.read(*fields, excuse=self._excuse)
        for number, at, market, event, size, volume, price, bid, ask, opened in rows:
            row, is_kept = Print(number, at, market, price, size, bid, ask), since <= at < self.window.end
            self.markets[market] += 1
            if at.date() != self.day:
                self.table.skip(number, f"dated {day_in_words(at.date())}, not the day asked about")
            elif self._has_bars and opened and price and opened != price:
                raise Invalid(f"Row {number} is a bar of several trades. Send a file with a row for each.", "file")
            elif is_kept and market == self.usual and event in (BID, ASK) and price and not (bid and ask):
                sides.append((row, event))
            elif is_kept and market == self.usual and event == TRADE and price and volume is not None:
                trades.append((volume, row))
            else:
                yield from self._checked(row, event)
        yield from self._paired(sides)
        yield from self._by_volume(trades)
        for number in self._half_quotes:
            if self._has_traded:
                self.table.skip(number, "not a trade")
            else:
                self.table.reject(number, "event", _ONE_ROW)


def read_tape(
    table: Table,
    day: dt.date,
    market_of: Callable[[str], str],
    near: Decimal,
    local: ZoneInfo = CHICAGO,
    window: Window | None = None,
) -> Iterator[Print]:
    """That day's rows. `market_of` names the future that a row is for. Outside the window, a fault is no matter."""
    if not {"market", "product", "month"} & table.places.keys() and len(table.distinct("contract_id")) > 1:
        heading = table.heading("contract_id")
        raise Invalid(f"Column “{heading}” shows several contracts, and no column gives their symbols.", "file")
    if {"size", "running_volume"} <= table.places.keys():
        table.notice(
            "column_chosen", f"The size is “{table.heading('size')}”, not “{table.heading('running_volume')}”."
        )
    tape = _Tape(table, day, market_of, near, window)
    yield from tape.prints(local)
    table.check()
    others = {market: count for market, count in tape.markets.items() if market not in tape.counted}
    if window and others:
        named = listing(first_few(sorted(others), 5))
        if len(others) == len(tape.markets):
            raise Invalid(f"The file holds {named}, not the front future of {tape.usual}.", "file")
        table.notice("other_contracts", f"Rows of other contracts do not count: {sum(others.values()):,}, of {named}.")
