from dataclasses import dataclass
from decimal import Decimal

from calculators.bridge.declaration import Calculator
from calculators.bridge.params import HIGH, LOW, Price, count
from calculators.bridge.spec import Spec
from calculators.declared import groups
from calculators.declared.examples import days_range
from calculators.declared.verdict import Verdict, judged
from calculators.engine.checks import Finding, check_range, in_band
from calculators.inputs.prices import checked_delta, parse_number
from products.basics.params import Param
from products.basics.refusals import NotApplicable
from products.basics.values import Exact, grouped, listing
from products.terms.trading import PriceBand, VolatilityTrade


@dataclass
class VolaVerdict(Verdict):
    neutral: Exact


def parse_delta(text: str) -> Decimal:
    """A put's may come with its sign."""
    return checked_delta(abs(parse_number(text.removesuffix("%"))) / (100 if text.endswith("%") else 1))


def vola(
    spec: Spec, options: int, delta: Decimal, futures: int, price: Decimal, low: Decimal, high: Decimal
) -> VolaVerdict:
    terms = spec.need(VolatilityTrade)
    if spec.product.code not in terms.eligible:
        raise NotApplicable(f"A volatility trade is in one of these options: {listing(terms.eligible, 'or')}.")
    check_range(low, high)
    neutral = options * delta
    slack = neutral * terms.tolerance / 100
    passed = abs(futures - neutral) <= slack
    reason = (
        f"{grouped(futures)} futures is {'' if passed else 'not '}within {terms.shown('tolerance')} of delta neutral: "
        f"{grouped(neutral - slack)} to {grouped(neutral + slack)}."
    )
    band = spec.future.need(PriceBand, where=lambda band: band.trade == "volatility")
    working = [
        f"{grouped(options)} options × {grouped(delta)} = {grouped(neutral)} futures would be delta neutral.",
        f"The price band is that of the future, {spec.future.product.code}.",
    ]
    return VolaVerdict(
        *judged(spec, [Finding("hedge", passed, reason, terms), in_band(band, price, low, high)]), working, neutral
    )


VOLA = Calculator(
    name="vola",
    title="Volatility trades",
    question="Does the futures leg hedge these options closely enough?",
    group=groups.TRADES,
    terms=(VolatilityTrade,),
    params=(
        count("options", "Options"),
        Param("delta", "Delta", parse_delta, required=True, help="As 0.4 or 40%.", example="0.4"),
        count("futures", "Futures", least=0, help="Bought or sold."),
        Price("price", "Futures price"),
        LOW,
        HIGH,
    ),
    run=vola,
    example=lambda spec: {"options": "1000", "delta": "0.4", "futures": "420"} | days_range(spec),
    product="OTN2",
    applies=lambda spec: spec.find(VolatilityTrade, where=lambda terms: spec.product.code in terms.eligible),
)
