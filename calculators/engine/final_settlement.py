"""The special quotation of an index, from its stocks."""

from collections.abc import Iterable
from dataclasses import dataclass
from decimal import Decimal

from products.basics.values import Exact

# Which of a stock's prices is used, by its status.
PRICED_BY = {"": "open", "market closed": "next_open", "deferred": "next_open", "no trade": "last"}
MOST_LISTED = 500


@dataclass(frozen=True, slots=True)
class Component:
    symbol: str
    shares: Exact
    status: str | None
    priced_by: str
    price: Exact


def market_value(components: Iterable[Component]) -> tuple[Decimal, list[Component]]:
    """With the first of the stocks that are not priced at their open."""
    total, unusual = Decimal(0), list[Component]()
    for stock in components:
        total += stock.shares * stock.price
        if stock.status and len(unusual) < MOST_LISTED:
            unusual.append(stock)
    return total, sorted(unusual, key=lambda stock: stock.symbol)
