"""How far a future may fall in a day."""

import datetime as dt
from dataclasses import dataclass
from decimal import Decimal

from calculators.engine.rounding import down_to
from products.basics.refusals import Invalid, NotOnFile
from products.basics.values import Exact, grouped
from products.terms.prices import Halts, HaltStep, PriceLimit, PriceLimits


@dataclass(frozen=True)
class Limit:
    percent: Exact | None  # None for a fixed number of points
    points: Exact
    price: Exact
    upper: Exact | None = None  # for a limit that applies upward too


@dataclass(frozen=True)
class Overnight:
    low: Exact
    high: Exact


def _rounded(points: Decimal, step: Decimal | None) -> Decimal:
    return down_to(points, step) if step else points


def base_points(terms: PriceLimits, average: Decimal, field: str) -> Decimal:
    """What the limits are shares of: the rounded base, or without one the price itself."""
    if not terms.base_percent:
        return average
    if not (base := _rounded(average * terms.base_percent / 100, terms.base_step)):
        raise Invalid(f"An average of {grouped(average)} is too small: every limit would round down to 0.", field)
    return base


def reference_price(terms: PriceLimits, settlement: Decimal) -> Decimal:
    return _rounded(settlement, terms.reference_step if terms.set_from == "index_close" else None)


def _points(terms: PriceLimits, row: PriceLimit, base: Decimal) -> Decimal:
    if not row.percent:
        return row.points or Decimal(0)
    share = base * row.multiple if row.multiple else base * row.percent / (terms.base_percent or 100)
    return _rounded(share, step_of(terms, row))


def step_of(terms: PriceLimits, row: PriceLimit) -> Decimal | None:
    return row.step or (None if terms.base_percent else terms.base_step)


def limits(terms: PriceLimits, base: Decimal, settlement: Decimal) -> list[Limit]:
    def limit(row: PriceLimit) -> Limit:
        points = _points(terms, row, base)
        if points >= settlement:
            raise Invalid(f"It is too low: the {row.label} is {grouped(points)} points.", "settlement")
        return Limit(row.percent, points, settlement - points, settlement + points if terms.is_both_ways else None)

    return [limit(row) for row in terms.ascending]


def overnight_row(terms: PriceLimits) -> PriceLimit | None:
    """The daytime limit of the same percentage, if there is one."""
    if not terms.overnight:
        return None
    own = PriceLimit(percent=terms.overnight, step=terms.overnight_step)
    return next((row for row in terms.limits if row.percent == terms.overnight), own)


def overnight(
    terms: PriceLimits, found: list[Limit], settlement: Decimal, base: Decimal | None = None
) -> Overnight | None:
    """`base` is needed for one that is not a daytime limit too."""
    row = overnight_row(terms)
    if row and base:
        found = limits(terms.model_copy(update={"limits": (row,)}), base, settlement)
    points = next((limit.points for limit in found if row and limit.percent == row.percent), None)
    return None if points is None else Overnight(settlement - points, settlement + points)


def halt_step(terms: Halts, limit: Decimal, time: dt.time, is_second_day: bool) -> HaltStep:
    steps = (step for step in terms.steps if step.limit == limit and step.second_day == is_second_day)
    for step in steps:
        if (step.from_time or time) <= time and (not step.before_time or time < step.before_time):
            return step
    raise NotOnFile(f"No rule on file says what follows the {grouped(limit)}% limit at that time on such a day.")


def carried_on(near: Decimal, far: Decimal, days_between: int, days_on: int) -> Decimal:
    """The far price, carried on at the simple rate from the near month to it."""
    return far + far * (far - near) * days_on / (near * days_between)
