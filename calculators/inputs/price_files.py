"""A file of prices to store, of one contract or many. A contract is named by its rows, else by the file."""

import datetime as dt
import re
from collections import defaultdict
from collections.abc import Callable, Iterator
from dataclasses import replace
from functools import cache, lru_cache, partial
from operator import call
from pathlib import PurePath
from typing import Any
from zoneinfo import ZoneInfo

from calculators.inputs.naming import Named
from calculators.inputs.settlements import NOT_PRICES, SETTLEMENTS, DailyRows, figure_rank
from calculators.inputs.tables.columns import Column
from calculators.inputs.tables.fields import Fault, Field
from calculators.inputs.tables.numbers import Numbers
from calculators.inputs.tables.table import Table
from products.basics.refusals import Invalid
from products.basics.values import Month, plain
from products.prices.store import FIGURES, Contract, Days, packed, unpacked

*_OTHERS, _, _SETTLEMENT = SETTLEMENTS.columns
PRICES = replace(
    SETTLEMENTS,
    columns=(
        *_OTHERS,
        Column("reference", "reference+price", numeric=True, never=f"{NOT_PRICES} index"),
        Column("index", "index+close index+level index+value index+price cash+close", numeric=True, never="reference"),
        _SETTLEMENT,
    ),
    needs=("date", "settlement or reference or index"),
    help="Columns: date and settlement; the contract, if there are several; and reference price and index close.",
)
# With no decimal mark that could be a thousands separator.
_PLAIN = re.compile(r"[1-9]\d{0,5}(\.(\d\d?|\d{4,8}))?", re.ASCII)
_iso = lru_cache(maxsize=20_000)(dt.date.isoformat)


def _in_name(table: Table, name: str, date: dt.date) -> Named:
    """Such as ESU2010.csv, CME_ESU10 (1).csv or ES 09-10.txt."""
    stem = PurePath(name).stem[:80].upper()
    parts = [stem, re.sub(r"[_.]", " ", stem), *re.split(r"[^A-Z0-9]+", stem)]
    symbols = [found for part in parts if (found := table.catalogue.symbol(part, date)) and not found.type]
    best = max(symbols, key=lambda found: bool(found.month), default=None)
    return Named(stem, table.catalogue.codes(best.root)[0], best.month) if best else Named()


class PriceFile:
    """`product` and `month` are what the user said of it. They prevail over its name, and choose among its rows."""

    def __init__(self, table: Table, name: str, zone: ZoneInfo, product: str = "", month: Month | None = None) -> None:
        self.table, self.name, self.product, self.month = table, name, product, month
        self._daily, self._numbers = DailyRows(table, zone), Numbers(table)
        self._figures = [figure for figure in FIGURES if figure in table.places]
        self._parser = cache(self._new_parser)

    def _future(self, code: str) -> str:
        return code and (self.table.catalogue.content(code).underlying or code)

    def _contract(self, named: Named, rows: list[tuple[Any, ...]]) -> Contract | None:
        """None for rows that are not wanted."""
        product = self._future(self.product)
        if named.is_other or (product and named.code not in ("", product)):
            return None
        if self.month and named.month not in (None, self.month):
            return None
        if named.code and named.month:
            return named.code, named.month
        filed = _in_name(self.table, self.name, min(row[1] for row in rows))
        code = named.code or product or self._future(filed.code)
        month = named.month or self.month or (filed.month if self._future(filed.code) == code else None)
        if named.rank:
            cause = f"{named.label} is whichever future is at the front, so it changes contract each time one expires."
            raise Invalid(f"{cause} Prices are stored by contract month.", "file")
        if not code or not month:
            missing = "contract month" if code else "future"
            how = "Name it in a column, in the file's name (as ESU2010.csv), or give it."
            raise Invalid(f"Nothing says which {missing} these prices are of. {how}", "month" if code else "product")
        return code, month

    def _new_parser(self, code: str, figure: str) -> Callable[[str], str]:
        product = self.table.catalogue.content(code)
        parts = 32 if product.quotation == "treasury" and figure != "index" else None
        price = partial(self._numbers.price, column=figure, parts=parts, near=product.example_price)

        @cache
        def parse(text: str) -> str:
            if _PLAIN.fullmatch(text):
                return text.rstrip("0").rstrip(".") if "." in text else text
            try:
                return plain(found) if (found := price(text)) else ""
            except ValueError as error:
                raise Fault(f"“{text[:40]}”. {error}", figure) from None

        return parse

    def _days(self, code: str, rows: list[tuple[Any, ...]], is_business_day: Callable[[dt.date], bool]) -> Days:
        days, first_rows = Days(), dict[str, tuple[int, int]]()
        parsers = [self._parser(code, figure) for figure in self._figures]
        # A place for each figure, filled by those that the file has.
        pack = "|".join("{}" * (figure in self._figures) for figure in FIGURES).format
        for number, date, _, rank, *texts in rows:
            if not is_business_day(date) and not is_business_day(
                date := self._daily.dates.after_holiday(date, is_business_day)
            ):
                self.table.skip(number, "not a business day")
                continue
            try:
                day = pack(*map(call, parsers, texts)).rstrip("|")
            except Fault as fault:
                self.table.reject(number, fault.column, str(fault))
                continue
            if not day:
                self.table.skip(number, "no price")
                continue
            best, first = first_rows.setdefault(key := _iso(date), (rank, number))
            if first == number:
                days[key] = day
            elif rank > best:
                self.table.skip(number, "not the final settlement")
            elif joined := together(days[key], day):
                days[key] = joined
            else:
                self.table.reject(number, "date", f"Row {first} gives another price for {date}.")
        return days

    def contracts(
        self, calendar_of: Callable[[str], Callable[[dt.date], bool]], progress: Callable[[float], None]
    ) -> Iterator[tuple[Contract, Days]]:
        """`progress` is told what share of the rows has been read."""
        by_name, by_contract = defaultdict[Named, list[Any]](list), defaultdict[Contract, list[Any]](list)
        texts = (Field(str, figure, plain=_as_it_is) for figure in self._figures)
        for row in self._daily.read(Field(figure_rank, "figure"), *texts):
            by_name[row[2]].append(row)
            if not row[0] % 20_000:
                progress(min(row[0] / self.table.size, 0.99))
        for named, rows in by_name.items():
            if contract := self._contract(named, rows):
                by_contract[contract] += rows
            for row in () if contract else rows:
                self.table.skip(row[0], "not a future in the book" if named.is_other else "another contract")
        for contract, rows in by_contract.items():
            if "figure" in self.table.places:
                rows.sort(key=lambda row: row[3])
            if days := self._days(contract[0], rows, calendar_of(contract[0])):
                yield contract, days
        self.table.check()


def _as_it_is(cell: Any) -> str | None:
    return cell if isinstance(cell, str) and _PLAIN.fullmatch(cell) else None


def together(one: str, other: str) -> str | None:
    """Two readings of a day as one, or None if they disagree."""
    pairs = list(zip(unpacked(one), unpacked(other), strict=True))
    return None if any(a and b and a != b for a, b in pairs) else packed([a or b for a, b in pairs])
