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
    percent: Exact
    points: Exact
    price: Exact


@dataclass(frozen=True)
class Overnight:
    low: Exact
    high: Exact


def base_points(terms: PriceLimits, average: Decimal, field: str) -> Decimal:
    if not (base := down_to(average * terms.base_percent / 100, terms.base_step)):
        raise Invalid(f"An average of {grouped(average)} is too small: every limit would round down to 0.", field)
    return base


def limits(terms: PriceLimits, base: Decimal, settlement: Decimal) -> list[Limit]:
    def limit(row: PriceLimit) -> Limit:
        points = down_to(base * row.multiple, row.step) if row.step else base * row.multiple
        if points >= settlement:
            raise Invalid(
                f"It is too far below the average: the {row.label} is {grouped(points)} points.", "settlement"
            )
        return Limit(row.percent, points, settlement - points)

    return [limit(row) for row in sorted(terms.limits, key=lambda row: row.percent)]


def overnight(terms: PriceLimits, found: list[Limit], settlement: Decimal) -> Overnight | None:
    points = next((limit.points for limit in found if limit.percent == terms.overnight), None)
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
