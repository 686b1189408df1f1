import datetime as dt
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass
from decimal import Decimal

from calculators.bridge.declaration import Calculator
from calculators.bridge.params import LocalTime
from calculators.bridge.spec import Spec
from calculators.declared import groups
from calculators.declared.price_limits import late_in_the_day
from calculators.engine.price_limits import halt_step
from calculators.engine.terms import T
from calculators.inputs.prices import parse_percent
from products.basics.dates import parse_time
from products.basics.params import Param, flag
from products.basics.refusals import NotOnFile
from products.basics.values import Exact, day_in_words, grouped, listing, plain
from products.terms.prices import Halts, HaltStep, PriceLimits


@dataclass(frozen=True)
class Halt:
    limit: Exact
    lifts: str
    when: str  # the same, in words
    wait_minutes: int | None
    next_limit: Exact | None
    working: list[str]


def _stated(spec: Spec | None, kind: type[T]) -> T | None:
    """Without citing it."""
    return next((found.term for found in spec.book.stated(spec.version, kind)), None) if spec else None


def _with_steps(spec: Spec | None) -> list[Decimal]:
    terms = _stated(spec, Halts)
    return sorted({step.limit for step in terms.steps}) if terms else []


def _in_force(spec: Spec | None) -> list[Decimal]:
    """The limits may have changed since the last steps on file."""
    terms = _stated(spec, PriceLimits)
    return [row.percent for row in (terms.ascending if terms else ()) if row.percent] or _with_steps(spec)


def _percents(limits: Iterable[Decimal], joiner: str = "and") -> str:
    return listing((f"{grouped(limit)}%" for limit in limits), joiner)


@dataclass(frozen=True)
class LimitChoice(Param):
    def read(self, text: str, context: Spec) -> Decimal:
        if (limit := parse_percent(text)) not in (*_in_force(context), *_with_steps(context)):
            raise ValueError(f"The limits are {_percents(_in_force(context))}.")
        return limit

    def options(self, context: Spec | None) -> Mapping[str, str]:
        return {plain(limit): f"{grouped(limit)}%" for limit in _in_force(context)}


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
    if (now := _in_force(spec)) != (then := _with_steps(spec)):
        yield f"These steps were written for limits of {_percents(then)}. The limits of this date are {_percents(now)}."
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
            f"{_percents(sorted(halting), 'or')} limit stops the future too, "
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


def _by_the_clock(spec: Spec, limit: Decimal, time: dt.time) -> Halt | None:
    """Late in the day only the last limit may apply, whatever the steps are."""
    terms, (*lower, last) = _stated(spec, PriceLimits), _in_force(spec)
    if not terms or not terms.last_only_from or limit not in lower:
        return None
    if not terms.last_only_from <= time < (terms.next_band_until or dt.time.max):
        return None
    spec.need(PriceLimits)
    working = list(late_in_the_day(terms))
    return Halt(limit, "by_the_clock", f"That limit ended at {terms.shown('last_only_from')}.", None, last, working)


def halts(spec: Spec, limit: Decimal, time: dt.time, second_day: bool) -> Halt:
    if spec.has(Halts) and (ended := _by_the_clock(spec, limit, time)):
        return ended
    terms = spec.need(Halts)
    if terms.revised_date and limit not in _with_steps(spec):
        raise NotOnFile(
            f"The steps at each limit were revised on {day_in_words(terms.revised_date)}, and the new ones are not on "
            f"file. Those before have no {grouped(limit)}% limit."
        )
    step = halt_step(terms, limit, time, second_day)
    return Halt(
        limit, step.lifts, _when(terms, step), step.wait_minutes, step.next_limit, [*_working(spec, terms, step)]
    )


def _example(spec: Spec) -> dict[str, str]:
    if (limits := _stated(spec, PriceLimits)) and limits.last_only_from:
        return {"limit": plain(_in_force(spec)[0]), "time": limits.shown("last_only_from")}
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
