"""A file of a future's daily settlements or closes."""

import datetime as dt
from decimal import Decimal
from functools import partial
from typing import NamedTuple

from calculators.inputs.tables.columns import Column, Layout
from calculators.inputs.tables.dates import Dates
from calculators.inputs.tables.numbers import Numbers
from calculators.inputs.tables.table import Field, Table

_PRICES = (
    "settle settlementprice settleprice settlements dailysettlement dailysettle sett pxsettle "
    "close closingprice closeprice closing closelast last lastprice pxlast price"
)
SETTLEMENTS = Layout(
    (
        Column("date", "tradedate tradingdate tradingday businessdate settlementdate day datetime timestamp time"),
        Column("settlement", _PRICES, numeric=True),
        Column("reference", "referencingindex referenceindex referenceprice ref", numeric=True),
    ),
    needs=("date", "settlement"),
    help="Columns: date and settlement.",
    has_dates=True,
)


class Settlement(NamedTuple):
    date: dt.date
    price: Decimal
    reference: Decimal | None
    row: int


def read_settlements(table: Table, parts: int | None, near: Decimal) -> list[Settlement]:
    """In date order, one for each day."""
    price, days = partial(Numbers(table).price, parts=parts, near=near), dict[dt.date, Settlement]()
    prices = (Field(partial(price, column=name), name) for name in ("settlement", "reference"))
    for number, date, settlement, reference in table.read(Field(Dates(table, "date"), "date"), *prices):
        row = Settlement(date, settlement, reference, number)
        if settlement is None:
            table.skip(number, "no price")
        elif (first := days.setdefault(date, row))[:3] != row[:3]:
            table.reject(number, "date", f"Row {first.row} gives another price for {date}.")
        elif first is not row:
            table.skip(number, f"the same as row {first.row}")
    return sorted(days.values(), key=lambda day: day.date)
