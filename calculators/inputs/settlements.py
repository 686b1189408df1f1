"""A file of daily settlements or closes, of one future or of many."""

import datetime as dt
from collections import Counter
from collections.abc import Callable, Iterator
from decimal import Decimal
from functools import partial
from typing import Any, NamedTuple
from zoneinfo import ZoneInfo

from calculators.inputs.naming import DATE, Futures, Named, contract_columns
from calculators.inputs.stamps import CLOCK, ZONE
from calculators.inputs.tables.columns import Column, Layout, matching
from calculators.inputs.tables.fields import Fault, Field, Skip
from calculators.inputs.tables.numbers import Numbers
from calculators.inputs.tables.table import Table
from calculators.inputs.tables.words import word_for
from calculators.inputs.trade_dates import TradeDates
from products.basics.dates import CHICAGO
from products.basics.refusals import Invalid
from products.basics.values import first_few, listing

NOT_PRICES = "date time size volume quantity interest delta type status indicator % percent bid ask high low open"
# Where each row is one figure of a day, the best first.
_FIGURES = {
    0: r"(final |daily |official )?settle\w*( price)?|final",
    1: r"prelim\w*( settle\w*)?",
    2: r"(clos(e|ing)|last)( price)?",
    3: r"open(ing)?( price| interest)?|(session )?(high|low)|volume|oi|bid|ask|vwap|prior.*|prev.*",
}
SETTLEMENTS = Layout(
    (
        Column(
            "date",
            "trade+date trade+day business+date settlement+date session+date =event+date+time "
            "date =day =time =data as+of =period",
            never="expiry last delivery contract first notice update",
            fits=matching([DATE, r".*\d{4}.*"]),
            looks=matching(DATE, 0.8),
            label="group",
        ),
        Column("time", "=time", fits=matching([CLOCK, r"\d{3,6}"])),
        ZONE,
        Column("figure", "=field? =type? price+type? stat+type? =status? =item?", fits=matching(_FIGURES.values())),
        *contract_columns("contract"),
        Column("reference", "reference+index reference+price", numeric=True, never=NOT_PRICES),
        Column(
            "settlement",
            "final+settlement settlement =close =close+price =close+last =last =last+price close last "
            "=price clearing+price trade+price? =mark? =dsp? =value? =c?",
            numeric=True,
            never=f"{NOT_PRICES} index underlying reference",
        ),
    ),
    needs=("date", "settlement"),
    help="Columns: date and settlement; and the contract, if there are several.",
    has_dates=True,
    has_times=True,
    wide="contract",
)


class Settlement(NamedTuple):
    date: dt.date
    price: Decimal
    reference: Decimal | None
    row: int


class Wanted(NamedTuple):
    """The future whose prices are asked for."""

    name: Callable[[], str]
    rank: Callable[[Named, dt.date], int | None]  # of a row's contract on its day: 0 is the best, None another
    is_business_day: Callable[[dt.date], bool]
    zone: ZoneInfo


def figure_rank(text: str) -> int:
    if (rank := word_for(text, _FIGURES)) == max(_FIGURES):
        raise Skip("not a settlement")
    return rank or 0


class DailyRows:
    """Each row of a file of daily prices: its number, trade date, contract, and the fields asked for."""

    def __init__(self, table: Table, zone: ZoneInfo = CHICAGO) -> None:
        self.table, self.dates, self._futures = table, TradeDates(table, zone), Futures(table, "contract")

    def read(self, *fields: Field) -> Iterator[tuple[Any, ...]]:
        """A value that cannot be read comes as its `Fault`, to be rejected if the row's contract is wanted."""
        named = Field(
            lambda *cells: cells, *(name * (name not in self.dates.columns) for name in self._futures.columns)
        )
        rows = self.table.read(Field(self.dates, *self.dates.columns), named, *fields, excuse=self._excuse)
        for number, date, cells, *values in rows:
            try:
                # A one-digit year is counted from the row's own date.
                yield number, date, self._futures.named(date.replace(day=1), *cells), *values
            except Fault as fault:
                self.table.reject(number, fault.column, str(fault))

    def _excuse(self, number: int, date: Any, cells: tuple[str, ...], *values: Any) -> Any:
        return None if isinstance(date, Fault) or not any(cells) else (number, date, cells, *values)


def _of_wanted(table: Table, rows: list[tuple[Any, ...]], wanted: Wanted | None) -> Iterator[tuple[Any, ...]]:
    ranks = [wanted.rank(named, date) if wanted and named.label else 0 for _, date, named, *_ in rows]
    best = min(((rank, row[3]) for rank, row in zip(ranks, rows, strict=True) if rank is not None), default=None)
    others = Counter[str]()
    for rank, row in zip(ranks, rows, strict=True):
        if (rank, row[3]) == best or (best and rank == best[0] and row[3] < 2):
            yield row
        else:
            table.skip(row[0], "not a settlement" if best and rank == best[0] else "another contract")
            others[row[2].label] += 1
    if wanted and not best:
        is_front = any(named.rank for _, _, named, *_ in rows)
        advice = " That is whichever future is at the front, so the month is needed." * is_front
        raise Invalid(f"The file holds {listing(first_few(sorted(others), 5))}, not {wanted.name()}.{advice}", "file")


def read_settlements(table: Table, parts: int | None, near: Decimal, wanted: Wanted | None = None) -> list[Settlement]:
    """In date order, one for each day."""
    price, days = partial(Numbers(table).price, parts=parts, near=near), dict[dt.date, Settlement]()
    daily = DailyRows(table, wanted.zone if wanted else CHICAGO)
    prices = (Field(partial(price, column=name), name) for name in ("settlement", "reference"))
    rows = sorted(
        _of_wanted(table, list(daily.read(Field(figure_rank, "figure"), *prices)), wanted), key=lambda r: r[3]
    )
    dated = {row[1] for row in rows}
    figures, last = dict[dt.date, int](), max(dated, default=dt.date.min)
    for number, date, _, figure, settlement, reference in rows:
        if wanted and (later := daily.dates.after_holiday(date, wanted.is_business_day)) not in dated and later < last:
            date = later
        row = Settlement(date, settlement, reference, number)
        if fault := next((value for value in (settlement, reference) if isinstance(value, Fault)), None):
            table.reject(number, fault.column, str(fault))
        elif settlement is None:
            table.skip(number, "no price")
        elif figures.setdefault(date, figure) < figure:
            table.skip(number, "not the final settlement")
        elif (first := days.setdefault(date, row))[:3] != row[:3]:
            table.reject(number, "date", f"Row {first.row} gives another price for {date}.")
        elif first is not row:
            table.skip(number, f"the same as row {first.row}")
    table.check()
    return sorted(days.values(), key=lambda day: day.date)
