"""One test of a trade against a rule, and the price band that several kinds of trade share."""

from decimal import Decimal
from typing import NamedTuple

from products.basics.refusals import Invalid
from products.basics.values import grouped
from products.terms.base import Term
from products.terms.trading import PriceBand


class Finding(NamedTuple):
    name: str
    passed: bool | None  # None if the check cannot be made
    reason: str
    term: Term
    paragraph: str = ""  # if not the term's own


def check_range(low: Decimal | None, high: Decimal | None) -> None:
    if low and high and low > high:
        raise Invalid(f"The day's low is above its high, {grouped(high)}.", "low")


def in_band(band: PriceBand, price: Decimal | None, low: Decimal | None, high: Decimal | None) -> Finding:
    if not (price and low and high):
        return Finding("price", None, "Give the price, and the day's low and high.", band)
    floor, ceiling = low * (1 - band.percent / 100), high * (1 + band.percent / 100)
    passed = floor <= price <= ceiling
    reason = (
        f"{grouped(price)} is {'inside' if passed else 'outside'} the band from {grouped(floor)} to "
        f"{grouped(ceiling)}: the day's low and high, each widened by {band.shown('percent')}."
    )
    return Finding("price", passed, reason, band)
