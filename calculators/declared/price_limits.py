from dataclasses import dataclass
from decimal import Decimal

from calculators.declaration import Calculator
from calculators.declared import groups
from calculators.declared.strikes import SETTLEMENT
from calculators.engine.price_limits import Limit, Overnight, base_points, limits, overnight
from calculators.params import Price
from calculators.spec import Spec
from products.terms.prices import PriceLimits
from products.values import Exact, Month, grouped, plain


@dataclass(frozen=True)
class DailyLimits:
    average: Exact
    average_month: Month
    settlement: Exact
    limits: list[Limit]
    overnight: Overnight | None
    working: list[str]


def price_limits(spec: Spec, settlement: Decimal, average: Decimal) -> DailyLimits:
    terms = spec.need(PriceLimits)
    month = Month.of(spec.date).plus(-1 - ((spec.date.month - 1) % 3 if terms.resets == "quarterly" else 0))
    base = base_points(terms, average)
    found = limits(terms, base, settlement)
    working = [
        f"The lead future's average close in {month.in_words} is {grouped(average)}.",
        f"{terms.shown('base_percent')} of that, rounded down to a multiple of {grouped(terms.base_step)}, "
        f"is {grouped(base)} points.",
        *(
            f"The {row.label} is {grouped(row.multiple)} times that"
            + (f", rounded down to a multiple of {grouped(row.step)}" if row.step else "")
            + f": {grouped(settlement)} − {grouped(limit.points)} = {grouped(limit.price)}."
            for row, limit in zip(sorted(terms.limits, key=lambda row: row.percent), found, strict=True)
        ),
    ]
    if spec.product.underlying:
        working.append("These are the future's limits. Its options stop trading while it is at one.")
    return DailyLimits(average, month, settlement, found, overnight(terms, found, settlement), working)


PRICE_LIMITS = Calculator(
    name="price-limits",
    title="Price limits",
    question="How far may the future fall today?",
    group=groups.LIMITS,
    terms=(PriceLimits,),
    params=(Price("average", "Average close", help="Of the lead future, in the month before the quarter."), SETTLEMENT),
    run=price_limits,
    example=lambda spec: dict.fromkeys(("average", "settlement"), plain(spec.product.example_price)),
    product="355B",
)
