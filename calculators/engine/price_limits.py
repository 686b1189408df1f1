"""How far a future may fall in a day."""

from dataclasses import dataclass
from decimal import Decimal

from calculators.engine.rounding import down_to
from products.refusals import Invalid
from products.terms.prices import PriceLimit, PriceLimits
from products.values import Exact, grouped


@dataclass(frozen=True)
class Limit:
    percent: Exact
    points: Exact
    price: Exact


@dataclass(frozen=True)
class Overnight:
    low: Exact
    high: Exact


def base_points(terms: PriceLimits, average: Decimal) -> Decimal:
    if not (base := down_to(average * terms.base_percent / 100, terms.base_step)):
        raise Invalid(f"An average of {grouped(average)} is too small: every limit would round down to 0.", "average")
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
