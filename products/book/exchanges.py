"""The exchanges whose rules the book holds."""

import datetime as dt
from typing import NamedTuple

from products.basics.refusals import NotFound


class Exchange(NamedTuple):
    code: str
    name: str
    full_name: str
    opens_date: dt.date  # nothing earlier is on file


EXCHANGES = {
    exchange.code: exchange
    for exchange in (
        Exchange("cme", "CME", "Chicago Mercantile Exchange", dt.date(2005, 9, 1)),
        Exchange("eurex-us", "Eurex US", "Eurex US", dt.date(2005, 1, 1)),
    )
}


def exchange_named(code: str) -> Exchange:
    if exchange := EXCHANGES.get(code.lower()):
        return exchange
    raise NotFound(f"There is no such exchange. The book has {' and '.join(EXCHANGES)}.")
