from collections.abc import Mapping
from dataclasses import dataclass, replace
from decimal import Decimal
from functools import partial
from itertools import islice
from typing import Any

from calculators.bridge.declaration import Calculator
from calculators.bridge.params import MONTH, Price
from calculators.bridge.spec import Spec
from calculators.bridge.stored import (
    FromStore,
    StoredPrice,
    previous,
)
from calculators.declared import groups
from calculators.declared.examples import next_standard
from calculators.engine.price_limits import carried_on
from calculators.engine.rounding import nearest
from products.basics.refusals import Invalid
from products.basics.values import Exact, Month, grouped, plain
from products.terms.prices import ImpliedSettlement, Ticks


@dataclass(frozen=True)
class FirstDayPrice:
    month: Month
    price: Exact
    near_month: Month
    far_month: Month
    working: list[str]


def first_day_price(spec: Spec, month: Month, near: Decimal, far: Decimal) -> FirstDayPrice:
    spec.book.check_month(spec.version, month)
    spec.need(ImpliedSettlement, month)
    spec.schedule.trading(month, None, spec.date)
    second, first = islice(spec.schedule.futures_from(month.plus(-1), -1), 2)
    near_day, far_day, new_day = map(spec.schedule.final_settlement_day, (first.month, second.month, month))
    between, on, tick = (far_day - near_day).days, (new_day - far_day).days, spec.need(Ticks, month).tick
    if (price := nearest(carried_on(near, far, between, on), tick)) <= 0:
        raise Invalid("It is so far below the near price that the carry gives no price above 0.", "far")
    if first.day < spec.date:
        spec.book.notice("expired_month", f"The near month, {first.month.in_words}, had expired by this date.")
    working = [
        f"The two months before {month.in_words} are {first.month.in_words} (near) and {second.month.in_words} (far).",
        f"Their final settlement days are {between} days apart, and the new month's is {on} days later.",
        f"{grouped(far)} × (1 + ({grouped(far)} ÷ {grouped(near)} − 1) × {on} ÷ {between}), "
        f"rounded to the tick of {grouped(tick)}, is {grouped(price)}.",
    ]
    return FirstDayPrice(month, price, first.month, second.month, working)


def _stored(back: int, spec: Spec, asked: Mapping[str, Any]) -> StoredPrice:
    *_, future = islice(spec.schedule.futures_from(asked["month"].plus(-1), -1), back)
    return previous(spec, future.month)


def _example(spec: Spec) -> dict[str, str]:
    months = [future.month for future in islice(spec.schedule.futures_from(next_standard(spec).month), 3)]
    month, price = next(filter(spec.covers, reversed(months))), spec.product.example_price
    return {"month": str(month), "near": plain(price), "far": plain(price + 5)}


FIRST_DAY_PRICE = Calculator(
    name="first-day-price",
    title="First-day price",
    question="What previous settlement sets the limits of a newly listed month?",
    group=groups.LIMITS,
    terms=(ImpliedSettlement,),
    params=(
        replace(MONTH, label="New month"),
        Price("near", "Near settlement", help="Two contract months before it.", stored=FromStore(partial(_stored, 2))),
        Price(
            "far", "Far settlement", help="The contract month just before it.", stored=FromStore(partial(_stored, 1))
        ),
    ),
    run=first_day_price,
    example=_example,
    product="355B",
)
