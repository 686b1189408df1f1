"""The prices that may trade."""

from collections.abc import Iterator
from decimal import Decimal

from calculators.engine.rounding import down_to, up_to
from products.terms.prices import TickBand, Ticks


def bands_for(terms: Ticks, trade: str, net_premium: Decimal | None) -> list[TickBand]:
    """The ordinary tick, then each finer one that this kind of trade may use."""
    bands = [band for band in terms.bands if band.trade in (None, trade)]
    return [TickBand(tick=terms.tick)] + [
        band
        for band in bands
        if not band.net_premium_up_to or (net_premium is not None and abs(net_premium) <= band.net_premium_up_to)
    ]


def _around(band: TickBand, start: Decimal | None, size: Decimal) -> Iterator[Decimal]:
    """The band's prices that are nearest to `size` on either side."""
    lowest = down_to(start, band.tick) + band.tick if start else Decimal(0)
    for multiple in (down_to(size, band.tick), up_to(size, band.tick)):
        near = max(multiple, lowest)
        near = min(near, down_to(band.up_to, band.tick)) if band.up_to else near
        if near >= lowest:
            yield near


def neighbours(terms: Ticks, bands: list[TickBand], price: Decimal, is_signed: bool) -> tuple[Decimal | None, Decimal]:
    """The nearest valid prices at or below it and at or above it. Only a spread's price may be 0 or less."""
    sizes = [near for band in bands for near in _around(band, terms.starts_above(band), abs(price))]
    found = [*terms.extra_prices, *sizes, *(-size for size in sizes if size)]
    valid = [near for near in found if near > 0 or is_signed]
    return max((near for near in valid if near <= price), default=None), min(near for near in valid if near >= price)
