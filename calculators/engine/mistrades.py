"""Whether a trade is far enough from fair value to be cancelled."""

from dataclasses import dataclass
from decimal import Decimal
from typing import Literal

from products.basics.refusals import NotOnFile
from products.basics.values import Exact, grouped
from products.terms.trading import MistradeRange

Outcome = Literal["stands", "cancel", "discretion"]


@dataclass(frozen=True)
class Leg:
    fair: Exact
    price: Exact
    range_ticks: int
    low: Exact
    high: Exact
    outcome: Outcome


def judge(terms: MistradeRange, tick: Decimal, fair: Decimal, price: Decimal, is_in_time: bool) -> Leg:
    bands = sorted(terms.bands, key=lambda band: (band.up_to is None, band.up_to))
    band = next((band for band in bands if band.up_to is None or abs(fair) <= band.up_to * tick), None)
    if not band:
        raise NotOnFile(f"No mistrade range is on file for a fair value of {grouped(fair)}.")
    low, high = fair - band.ticks * tick, fair + band.ticks * tick
    outside: Outcome = "cancel" if is_in_time else "discretion"
    return Leg(fair, price, band.ticks, low, high, "stands" if low <= price <= high else outside)
