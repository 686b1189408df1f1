from dataclasses import dataclass
from decimal import Decimal
from functools import partial

from calculators.bridge.declaration import Calculator
from calculators.bridge.params import Price
from calculators.bridge.spec import Spec
from calculators.declared import groups
from calculators.declared.examples import typed
from calculators.engine.ticks import bands_for, neighbours
from products.basics.params import Param
from products.basics.refusals import Invalid
from products.basics.values import Exact, dollars, grouped, listing
from products.terms.prices import TickBand, Ticks, TradingUnit


@dataclass(frozen=True)
class TickCheck:
    price: Exact
    valid: bool
    value: Exact
    below: Exact | None  # None under the lowest price
    above: Exact
    market_form: str | None
    below_market_form: str | None
    above_market_form: str | None
    working: list[str]


def _span(terms: Ticks, band: TickBand) -> str:
    start = terms.starts_above(band)
    ends = [f" above {grouped(start, 2)}"] if start else []
    return " and".join(ends + ([f" at or below {grouped(band.up_to, 2)}"] if band.up_to else []))


def _band(terms: Ticks, band: TickBand, is_used: bool) -> str:
    price = _span(terms, band)
    net = f" whose net premium is at most {grouped(band.net_premium_up_to, 2)}" if band.net_premium_up_to else ""
    return f"{band.label}{net} are allowed{price}{'' if is_used else ', but not for this trade as given'}."


def ticks(spec: Spec, price: Decimal, trade: str, net_premium: Decimal | None) -> TickCheck:
    terms, point = spec.need(Ticks), spec.need(TradingUnit).point_value
    if price <= 0 and trade != "calendar_spread":
        raise Invalid("A price must be more than 0, unless it is a calendar spread's.", "price")
    bands = bands_for(terms, trade, net_premium)
    around = partial(neighbours, terms, price=price, is_signed=trade == "calendar_spread")
    below, above = around(bands)
    if net_premium is None and around(bands_for(terms, trade, Decimal(0))) != (below, above):
        raise Invalid("Whether this price may trade depends on the net premium, so give that too.", "net_premium")
    tick = spec.priced(terms.tick, premium=True)
    working = [
        f"The tick{_span(terms, bands[0])} is {tick}, worth {dollars(terms.tick * point)}.",
        *(_band(terms, band, band in bands) for band in terms.bands),
        *[f"Also allowed: {listing(map(grouped, terms.extra_prices))}."] * bool(terms.extra_prices),
        f"A point is worth {dollars(point)}, so {grouped(price)} is worth {dollars(price * point)}.",
    ]
    form, below_form, above_form = (
        None if p is None else spec.market_form(p, premium=True) for p in (price, below, above)
    )
    return TickCheck(price, above == price, price * point, below, above, form, below_form, above_form, working)


def _example(spec: Spec) -> dict[str, str]:
    tick = spec.need(Ticks).tick
    price = tick * 67 if spec.product.underlying else (spec.product.example_price // tick + 1) * tick
    return {"price": typed(spec, price, premium=True)}


TICKS = Calculator(
    name="ticks",
    title="Ticks",
    question="May this price trade, and what is it worth?",
    group=groups.PRICES,
    terms=(Ticks, TradingUnit),
    params=(
        Price(
            "price", "Price", premium=True, signed=True, help="Treasury prices may be 104-162 or 0-33.", example="4.95"
        ),
        Param(
            "trade",
            "Kind of trade",
            choices={
                "outright": "Outright",
                "calendar_spread": "Calendar spread",
                "combination": "Leg of a combination",
            },
            default="outright",
        ),
        Price("net_premium", "Net premium", required=False, premium=True, signed=True, help="Of a combination."),
    ),
    run=ticks,
    example=_example,
    product="358A",
)
