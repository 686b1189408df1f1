"""A file of trades and quotes."""

import datetime as dt
import re
from collections.abc import Callable, Iterator
from decimal import Decimal
from functools import partial
from zoneinfo import ZoneInfo

from calculators.engine.fixing import Print
from calculators.inputs.stamps import Stamps
from calculators.inputs.tables.columns import Column, Layout
from calculators.inputs.tables.numbers import Numbers
from calculators.inputs.tables.table import Field, Table
from calculators.inputs.tables.words import is_blank
from products.basics.dates import CHICAGO
from products.basics.values import day_in_words

_TIMES = ("time", "timestamp", "datetime", "tradetime")
_ZONED = " ".join(time + zone for zone in ("", "ct", "cst", "cdt", "chicago", "utc", "gmt", "et") for time in _TIMES)
TAPE = Layout(
    (
        Column("time", _ZONED),
        Column("date", "tradedate day"),
        Column("zone", "timezone tz"),
        Column("event", "type eventtype ticktype"),
        Column("market", "product symbol contract instrument ticker"),
        Column("price", "tradeprice last lastprice trade px", numeric=True),
        Column("size", "tradesize quantity qty volume vol lastsize lots contracts", numeric=True),
        Column("bid", "bidprice bestbid bidpx", numeric=True),
        Column("ask", "askprice offer offerprice bestask bestoffer askpx", numeric=True),
    ),
    needs=("time", "price or bid"),
    help="Columns: time, market (if not the usual one), and price with size, or bid with ask.",
    has_dates=True,
)


def _is_quote(event: str) -> bool:
    return bool(re.fullmatch(r"(best.?)?(bid|ask|offer)|quote|q", event, re.IGNORECASE))


def read_tape(
    table: Table, day: dt.date, market_of: Callable[[str], str], near: Decimal, local: ZoneInfo = CHICAGO
) -> Iterator[Print]:
    """That day's rows. `market_of` names the future that a row is for."""
    numbers = Numbers(table)

    def size_in(text: str) -> int | None:
        return None if is_blank(text) or re.fullmatch("0+", text) else abs(numbers.whole(text, "size"))

    fields = [
        Field(Stamps(table, day, local), "time", "date", "zone"),
        Field(market_of, "market"),
        Field(size_in, "size"),
    ]
    fields += [Field(partial(numbers.price, column=name, near=near), name) for name in ("price", "bid", "ask")]
    fields.append(Field(_is_quote, "event"))
    usual = market_of("")
    for number, at, market, size, price, bid, ask, is_quote in table.read(*fields):
        if not (price or bid or ask):
            table.skip(number, "no price")
        elif is_quote and not (bid or ask):
            table.reject(number, "event", "A quote needs its bid and ask on one row, in columns of their own.")
        elif price and not is_quote and not size and market == usual:
            table.reject(number, "size", "A trade needs its size.")
        elif at.date() != day:
            table.skip(number, f"dated {day_in_words(at.date())}, not the day asked about")
        else:
            yield Print(number, at, market, None if is_quote else price, size, bid, ask)
