"""The columns that name a row's contract, in any kind of file."""

import datetime as dt
import re
from collections.abc import Callable
from functools import lru_cache
from typing import NamedTuple

from calculators.inputs.symbols import EXCHANGES, MONTH_CODES, Symbol, parse_contract_month
from calculators.inputs.tables.columns import NUMBERS, Column, Values, matching
from calculators.inputs.tables.dates import Dates
from calculators.inputs.tables.fields import Fault
from calculators.inputs.tables.other_rows import is_blank
from calculators.inputs.tables.table import Table
from calculators.inputs.tables.words import word_for
from products.basics.values import MONTH_NAMES, Month

RIGHTS = {"call": "c|ce|calls?( options?)?", "put": "p|pe|puts?( options?)?"}
DERIVATIVES = {
    "future": r"f|futs?|(\w+ )?futures?( contracts?)?|outright",
    "option": "o|opts?|options?",
    "futures option": r"fops?|oof|(\w+ )?fut(ures?)?[ _]?opt(ions?)?|options? on futures?|(index|commodity) options?",
}
# Each as a notice names it.
OTHER_ASSETS = {
    "an equity option": r"(equity|stock|share|etf|equity and index)[ _]?opt(ion)?s?|eq[ _]?opt|optstk|eop",
    "a stock": r"stk|cs|eq|equity|equities|(common |preferred )?(stocks?|shares?)|common|etfs?\b.*|adr|reit",
    "cash": r"cash\b.*|money market.*|mmf|fx|forex|cur|ccy|currency|currencies|balance|collateral|deposit",
    "another kind of asset": r"(mutual )?funds?|bonds?|fixed income|(treasury |t-?)?bills?|cfds?|war(rants?)?"
    r"|crypto\w*",
    "a spread": r"(calendar )?spreads?|combo|bag|mleg|strategy",
}
TYPES = RIGHTS | DERIVATIVES | OTHER_ASSETS | {"": r"margin|index|(equity|stock) ind(ex|ices)|derivatives?|0"}
_NAMES = "|".join(f"{name[:3]}[a-z]*" for name in MONTH_NAMES)
_MONTH = rf"({_NAMES})[ '-]*(20)?\d\d|20\d\d[-/ ]?(0[1-9]|1[0-2])|\d\d?/20\d\d"
DATE = rf"(19|20)\d\d[-/.]?[01]?\d[-/.]?[0-3]?\d([T ,;].*)?|\d\d?[-/.]\d\d?[-/.]\d\d.*|\d\d?[- ]?({_NAMES})[- ]?\d\d.*"
_STRUCK = re.compile(r"(?i)\b(\d{3,}\W*(call|put)|(call|put)\W*\d{3,})\b")
_NOT_NAMES = "size value multiplier month year type class price date expiry delivery currency exchange account quantity"
_NOT_RIGHTS = (
    "record row line level origin status open close account style settlement action event customer ratio condition"
)


def _names_contracts(values: Values) -> bool:
    return bool(values.share(values.catalogue.is_contract) or _names_products(values))


def _names_products(values: Values) -> bool:
    return bool(values.share(lambda cell: values.catalogue.symbol(cell, values.catalogue.date)))


def _is_ours(values: Values) -> Callable[[str], bool]:
    return lambda cell: values.catalogue.names_product(cell) and values.catalogue.is_contract(cell)


def _are_contracts(values: Values) -> bool:
    is_named = values.share(_is_ours(values)) or values.share(_STRUCK.search)
    return bool(is_named) or values.share(values.catalogue.is_contract) > 0.8


def _are_rights(values: Values) -> bool:
    words = [*RIGHTS.values(), DERIVATIVES["future"], "0"]
    return bool(matching(words, 0.8)(values) and matching(RIGHTS.values(), 0.001)(values))


def _are_types(values: Values) -> bool:
    """Single letters, or cash alone, could be of anything."""
    words = [pattern for name, pattern in TYPES.items() if name not in (*RIGHTS, "", "cash")]
    return bool(matching(TYPES.values(), 0.6)(values) and matching(f"(?=...)(?:{'|'.join(words)})", 0.001)(values))


def contract_columns(symbol: str) -> tuple[Column, ...]:
    """`symbol` is the name that this kind of file gives that column."""
    return (
        Column(
            "put_call",
            "call+put =right option+type option+right =type? =kind?",
            holds="|".join(RIGHTS.values()),
            never=_NOT_RIGHTS,
            fits=_are_rights,
            surely=lambda values: _are_rights(values) and matching("calls?|puts?", 0.001)(values),
            looks=lambda values: _are_rights(values) and (symbol == "symbol" or set(values.cells) != {"C"}),
            many=True,
            vital=True,
            label="group",
        ),
        Column(
            "type",
            "security+type instrument+type contract+type product+type asset+class asset+category asset+type "
            "security+class instrument+class future+option =kind? =category? =class? =asset?",
            holds="|".join((DERIVATIVES | OTHER_ASSETS).values()),
            never="settlement account margin order sub underlying id",
            fits=lambda values: matching(TYPES.values())(values) and not matching(RIGHTS.values(), 1)(values),
            looks=_are_types,
            many=True,
            label="title",
        ),
        Column("strike", "strike exercise+price", numeric=True, never="currency type", vital=True),
        Column(
            "product",
            "product root =class? =group? =code?",
            never=f"{_NOT_NAMES} underlying description name",
            fits=_names_products,
            looks=lambda values: values.share(values.catalogue.names_product) and not _are_contracts(values),
            unless=symbol,
            label="title",
        ),
        Column(
            symbol,
            "symbol contract instrument security description option+code product+name =market =name? =future? =series?",
            never=f"{_NOT_NAMES} underlying id",
            fits=_names_contracts,
            looks=_are_contracts,
            surely=lambda values: values.share(_is_ours(values)) > 0.5 and "underlying" not in values.words,
            many=True,
            label="title",
        ),
        Column("underlying", "underlying", never=_NOT_NAMES, fits=_names_contracts),
        Column(
            "month",
            "contract+month delivery+month expiry+month month+year month contract+delivery expiry =delivery "
            "contract+date =prompt =period? =contract? last+trade+date?",
            never="underlying days time type style",
            fits=matching([_MONTH, DATE, _NAMES, rf"[{MONTH_CODES}] ?\d*", r"\d[\d./-]*(w\d)?"]),
            looks=matching([_MONTH, rf"[{MONTH_CODES}]\d\d?"], 0.8),
            unless=symbol,
        ),
        Column("year", "year", never="month underlying", fits=NUMBERS),
    )


def has_strike(text: str) -> bool:
    return bool(re.search("[1-9]", text))


class Months:
    """The parser of a contract month, in one cell or in two."""

    def __init__(self, table: Table) -> None:
        self._dates = Dates(table, "month")

    def __call__(self, text: str, year: str, date: dt.date, column: str = "month") -> Month | None:
        text, year = text.removesuffix(".0"), year.removesuffix(".0")
        try:
            if is_blank(text) or not text.strip("0"):
                return None
            if re.fullmatch(r"\d\d?|[A-Za-z]+", text):
                return self._apart(text.upper(), year, date)
            if re.fullmatch(r"\d{5}|\d\d?[-/.]\d\d?[-/.]\d+|.*:.*", text):
                return Month.of(self._dates(text))
            return parse_contract_month(re.sub(r" ?\(.*\)$", "", text), date)
        except ValueError as error:
            raise Fault(str(error), column) from None

    def _apart(self, month: str, year: str, date: dt.date) -> Month:
        if not re.fullmatch(r"\d\d?|\d{4}", year):
            raise ValueError("That is not a month with its year. Write it as 2010-09 or Sep 2010.")
        if len(month) > 1 or month.isdigit():
            number = parse_contract_month(f"2000 {month}", date).month
            month = MONTH_CODES[number - 1]
        return parse_contract_month(month + year, date)


class Named(NamedTuple):
    """What a row of prices is of. All is empty if it does not say."""

    label: str = ""  # as the file has it
    code: str = ""  # of a future in the book
    month: Month | None = None
    rank: int | None = None  # 1 for the front future, where that is all it says
    is_other: bool = False  # an option, a spread, or not in the book


class Futures:
    """The parser of the contract of a row of prices or trades."""

    def __init__(self, table: Table, symbol: str) -> None:
        self.table, self.catalogue, self._months = table, table.catalogue, Months(table)
        self.columns = ("product", symbol, "month", "year", "type", "put_call", "strike", "underlying")
        self.named = lru_cache(5_000)(self._named)

    def _named(
        self,
        date: dt.date,
        product: str,
        symbol: str,
        month: str,
        year: str,
        type: str,
        put_call: str,
        strike: str,
        underlying: str = "",
    ) -> Named:
        symbol = symbol if symbol or product else underlying
        texts = [t for t in f"{symbol}\n{product}".split("\n") if not is_blank(t) and not re.fullmatch(EXCHANGES, t)]
        label = (
            " ".join(filter(None, [*texts[:1], month, year, strike * has_strike(strike), put_call]))[:40] or type[:40]
        )
        symbols = [found for text in texts if (found := self.catalogue.symbol(text, date))]
        kinds = {word_for(text, TYPES) for text in f"{type}\n{put_call}".split("\n")} - {None, "", "future", "a stock"}
        # A spread or a micro may have the product's root in another column.
        is_strange = any(self._is_strange(text, date) for text in texts) or (texts and not symbols)
        if kinds or has_strike(strike) or is_strange or any(found.type for found in symbols):
            return Named(label, is_other=True)
        best = max(symbols, key=lambda found: (bool(found.month), bool(found.rank)), default=Symbol(""))
        code = self.catalogue.codes(best.root)[0] if best.root else ""
        its_month = best.month or self._months(month, year, date)
        is_option = bool(code) and self.catalogue.content(code).kind == "option"
        return Named(label, code, its_month, None if its_month else best.rank, is_option)

    def _is_strange(self, text: str, date: dt.date) -> bool:
        legs = re.split(r"[-:/ ]+", text[:80])
        return not self.catalogue.symbol(text, date) and any(map(self.catalogue.is_contract, legs))
