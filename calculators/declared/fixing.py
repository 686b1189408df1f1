import datetime as dt
from collections.abc import Iterator
from dataclasses import dataclass
from decimal import Decimal
from functools import partial

from calculators.bridge.declaration import Calculator
from calculators.bridge.spec import Spec
from calculators.declared import groups
from calculators.engine.fixing import FALLBACK, QUOTES, STAFF, TRADES, Mean, Tape, Widened, WindowRow
from calculators.inputs.symbols import parse_symbol
from calculators.inputs.tables.table import Table
from calculators.inputs.tape import Window, read_tape
from calculators.inputs.tape_layout import TAPE
from products.basics.params import flag
from products.basics.values import Clock, Exact, Month, clock, day_in_words, grouped
from products.terms.expiry_day import Fixing


@dataclass(frozen=True)
class FixingPrice:
    tier: int
    price: Exact | None
    method: str
    window_start: Clock
    window_end: Clock
    rows_in_window: int
    rows: list[WindowRow]  # the first of them
    suggestion: Widened | None
    working: list[str]


def _window(spec: Spec, terms: Fixing) -> tuple[dt.datetime, dt.datetime]:
    end = dt.datetime.combine(spec.date, terms.shortened_ends if spec.calendar.is_shortened(spec.date) else terms.ends)
    return end - dt.timedelta(seconds=terms.seconds), end


def _market_of(spec: Spec, terms: Fixing, text: str) -> str:
    """The future's code. Any other month than the first still to settle, or an option, keeps the name it came with."""
    if not text:
        return terms.market
    if not (symbol := parse_symbol(text, spec.date, spec.book.codes_for)):
        raise ValueError(f"No product has that code or symbol. Write {terms.market} or {terms.fallback_market}.")
    schedule, code = spec.schedule, spec.book.codes_for(symbol.root, "future")[0]
    months = (future.month for future in schedule.futures_from(Month.of(spec.date)))
    is_other = symbol.month and symbol.month != next(m for m in months if schedule.final_settlement_day(m) > spec.date)
    return text.upper()[:40] if is_other or symbol.type else code


def _method(terms: Fixing, tier: int) -> str:
    return {
        TRADES: f"the volume-weighted mean of trades in {terms.market}",
        QUOTES: f"the mean of the midpoints of quotes in {terms.market}",
        FALLBACK: f"the plain mean of trades in {terms.fallback_market}",
        STAFF: "a price that exchange staff decide",
    }[tier]


def _working(terms: Fixing, tier: int, mean: Mean | None, interrupted: bool) -> Iterator[str]:
    if interrupted:
        yield f"An interruption in the last {terms.shown('interruption_minutes')} rules out tiers 1 and 2."
    for empty in range(FALLBACK if interrupted else TRADES, tier):
        yield f"Tier {empty} is {_method(terms, empty)}. The window has none that count."
    yield f"Tier {tier} is {_method(terms, tier)}" + (
        f": {grouped(mean.total)} ÷ {grouped(mean.weight)}, rounded to {grouped(terms.step)}." if mean else "."
    )


def fixing(spec: Spec, table: Table, interrupted: bool) -> FixingPrice:
    terms = spec.need(Fixing)
    if not spec.calendar.is_business_day(spec.date):
        spec.book.notice("not_a_business_day", f"{day_in_words(spec.date)} is not a business day, so no fixing is due.")
    start, end = _window(spec, terms)
    tape = Tape(terms, end)
    market_of, window = partial(_market_of, spec, terms), Window(start, end, terms.fallback_market)
    tape.read(read_tape(table, spec.date, market_of, spec.product.example_price, spec.exchange.zone, window))
    if not tape.inside:
        spec.book.notice(
            "window_empty",
            f"No row is inside the window. If the file's times are not in {spec.exchange.time_name}, give their zone.",
        )
    tier, mean = tape.fix(interrupted)
    shortened = "It is a shortened day. " * spec.calendar.is_shortened(spec.date)
    working = [
        f"{shortened}The window runs from {clock(start.time())} up to, but not including, {clock(end.time())}. "
        f"Rows inside it: {tape.inside:,}. Outside: {tape.outside:,}.",
        *_working(terms, tier, mean, interrupted),
    ]
    price, suggestion = (tape.price(mean), None) if mean else (None, tape.widened(interrupted))
    method, rows = _method(terms, tier), tape.rows(tier)
    return FixingPrice(tier, price, method, start.time(), end.time(), tape.inside, rows, suggestion, working)


def _sample(spec: Spec) -> str:
    terms, price, tick = spec.need(Fixing), spec.product.example_price, Decimal("0.25")
    start, end = _window(spec, terms)
    rows = (
        (-1, f"{terms.market},{price - 4 * tick},40,,"),
        (0, f"{terms.market},{price},10,,"),
        (3, f"{terms.market},,,{price},{price + tick}"),
        (5, f"{terms.market},{price + tick},25,,"),
        (6, f"{terms.fallback_market},{price},3,,"),
        (9, f"{terms.market},{price + 2 * tick},7,,"),
    )
    lines = (f"{start + (end - start) * tenths / 10:%H:%M:%S},{rest}\n" for tenths, rest in rows)
    return f"time,market,price,size,bid,ask\n{''.join(lines)}"


FIXING = Calculator(
    name="fixing",
    title="Fixing price",
    question="At what price are the weekly and month-end options exercised?",
    group=groups.EXPIRY_DAY,
    terms=(Fixing,),
    params=(flag("interrupted", "Trading was interrupted just before the fixing"),),
    run=fixing,
    example=lambda spec: {},
    product="358A",
    file=TAPE,
    sample=_sample,
)
