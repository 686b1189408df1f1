import datetime as dt
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from decimal import Decimal

from calculators.bridge.declaration import Calculator
from calculators.bridge.params import LocalTime
from calculators.bridge.spec import Spec
from calculators.declared import groups
from calculators.engine.price_limits import halt_step
from calculators.inputs.prices import parse_percent
from products.basics.dates import parse_time
from products.basics.params import Param, flag
from products.basics.values import Exact, grouped, listing, plain
from products.terms.prices import Halts, HaltStep


@dataclass(frozen=True)
class Halt:
    limit: Exact
    lifts: str
    when: str  # the same, in words
    wait_minutes: int | None
    next_limit: Exact | None
    working: list[str]


@dataclass(frozen=True)
class LimitChoice(Param):
    def read(self, text: str, context: Spec) -> Decimal:
        if plain(limit := parse_percent(text)) not in self.options(context):
            raise ValueError(f"The limits are {listing(self.options(context).values())}.")
        return limit

    def options(self, context: Spec | None) -> Mapping[str, str]:
        stated = context.book.stated(context.version, Halts)[:1] if context else []
        limits = sorted({step.limit for found in stated for step in found.term.steps})
        return {plain(limit): f"{grouped(limit)}%" for limit in limits}


def _reopening(terms: Halts) -> str:
    return f"{terms.shown('reopen_percent')} of it by weight has reopened"


def _when(terms: Halts, step: HaltStep) -> str:
    wait = f"after {step.shown('wait_minutes')}" if step.wait_minutes else ""
    return {
        "with_sp500": f"It lifts {wait and f'{wait}, '}when the S&P 500 future's matching limit lifts.",
        "stock_market_reopens": f"It lifts once the stock market has halted, and {_reopening(terms)}.",
        "ten_minutes": f"It lifts {wait or 'at once'}, or {terms.shown('before_close_minutes')} before the close.",
        "never": "It does not lift that day.",
    }[step.lifts]


def _working(spec: Spec, terms: Halts, step: HaltStep) -> Iterator[str]:
    pause = terms.shown("halt_minutes")
    yield f"The lead future is limit offered at the {step.label}. {_when(terms, step)}"
    if step.lifts == "with_sp500":
        yield f"If the S&P 500 future then halts for {pause}, so does this one."
    if step.lifts == "ten_minutes":
        yield f"If the future is still offered at the limit then, trading halts for {pause}."
    if step.second_day:
        yield (
            f"On this day any stock market halt stops the future too, until {_reopening(terms)}. "
            f"The {terms.shown('second_day_reopens_at')} limit then applies."
        )
    else:
        halting = {s.limit for s in terms.steps if s.lifts in ("stock_market_reopens", "never")}
        yield (
            f"At any time, a stock market halt while it is offered at the "
            f"{listing((f'{grouped(limit)}%' for limit in sorted(halting)), 'or')} limit stops the future too, "
            f"until {_reopening(terms)}."
        )
    yield (
        f"Overnight there is an upper limit as well. If the market is limit bid {terms.shown('pre_open_minutes')} "
        "before the open, that limit is removed."
    )
    if spec.product.underlying:
        yield (
            "These are the future's halts. Its options stop while it is at a limit, "
            "but not at the last limit on their last day."
        )


def halts(spec: Spec, limit: Decimal, time: dt.time, second_day: bool) -> Halt:
    terms = spec.need(Halts)
    step = halt_step(terms, limit, time, second_day)
    return Halt(
        limit, step.lifts, _when(terms, step), step.wait_minutes, step.next_limit, [*_working(spec, terms, step)]
    )


def _example(spec: Spec) -> dict[str, str]:
    steps = spec.need(Halts).steps
    step = next((step for step in steps if step.from_time), steps[0])
    return {"limit": plain(step.limit), "time": f"{step.from_time or dt.time():%H:%M}"} | (
        {"second_day": "true"} if step.second_day else {}
    )


HALTS = Calculator(
    name="halts",
    title="Trading halts",
    question="The future is at a limit. When does it lift, and what comes next?",
    group=groups.LIMITS,
    terms=(Halts,),
    params=(
        LimitChoice("limit", "Offered at the limit of", required=True, example="10"),
        LocalTime("time", "Time", parse_time, example="13:30"),
        flag("second_day", "It closed at the last limit the day before"),
    ),
    run=halts,
    example=_example,
    product="355B",
)
