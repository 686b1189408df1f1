"""Which contract a row of positions is in, from whichever of its product, symbol, month and type are given."""

import re
from collections.abc import Iterable
from contextlib import suppress
from decimal import Decimal
from functools import cache, cached_property, lru_cache
from typing import Any, NamedTuple

from calculators.engine.positions import Held
from calculators.inputs.catalogue import Catalogue, right_in
from calculators.inputs.naming import DATE, OTHER_ASSETS, RIGHTS, TYPES, Months, has_strike
from calculators.inputs.symbols import Symbol, is_share_option
from calculators.inputs.tables.fields import Fault, Skip
from calculators.inputs.tables.other_rows import is_blank
from calculators.inputs.tables.table import Table
from calculators.inputs.tables.words import word_for, word_in
from products.basics.values import Month
from products.book.on_date import Book
from products.terms.contents import ProductContent

_EXEMPT = {True: "y|yes|true|t|1|x|exempt|hedge|✓", False: "n|no|false|f|0|non-?exempt|not exempt|spec|speculative"}
_SHARE_OPTION = "an equity option"
# An option struck below this share of the future's usual level is on a stock that has the same ticker.
_LEAST_STRIKE = Decimal("0.2")


class Unknown(Fault):
    """A product that the book does not have."""

    def __init__(self, name: str, column: str) -> None:
        super().__init__(
            "No product in the book has that code or symbol. `unknown=skip` lists it as unchecked.", column
        )
        self.name = name


class _Reading(NamedTuple):
    held: Held
    strike: str  # in its symbol
    may_be_on_shares: bool


def _agreed(what: str, stated: Iterable[tuple[str, Any]]) -> Any:
    """The one value that the columns give."""
    given = [(column, value) for column, value in stated if value]
    if other := next((column for column, value in given if value != given[0][1]), None):
        raise Fault(f"Its {what} is not the one in the {given[0][0].replace('_', '/')} column.", other)
    return given[0][1] if given else None


def _lines(**cells: str) -> list[tuple[str, str]]:
    return [(column, text) for column, lines in cells.items() for text in lines.split("\n") if not is_blank(text)]


class Contracts:
    """Gives the same `Held` for every spelling of one contract."""

    columns = ("product", "symbol", "month", "type", "put_call", "exempt", "year", "underlying", "strike")

    def __init__(self, table: Table, book: Book) -> None:
        self.table, self.book, self._months = table, book, Months(table)
        self.catalogue = table.catalogue if table.catalogue.book is book else Catalogue(book)
        self._held, self._reading = cache(Held), lru_cache(20_000)(self._read)

    @cached_property
    def _marks_futures_options(self) -> bool:
        """Then its plain options are on shares."""
        return any(word_for(text, TYPES) == "futures option" for _, text in _lines(type="\n".join(self._types)))

    @property
    def _types(self) -> set[str]:
        return self.table.distinct("type")

    def _symbols(self, texts: list[tuple[str, str]], underlying: str) -> list[tuple[str, Symbol]]:
        """Some columns may hold a description, or the broker's own code."""
        date = self.book.date
        symbols = [(column, found) for column, text in texts if (found := self.catalogue.symbol(text, date))]
        if symbols or any(self.catalogue.is_contract(text) for _, text in texts):
            return symbols
        return [("underlying", found)] if (found := self.catalogue.symbol(underlying, date)) else []

    def _other_asset(self, texts: list[tuple[str, str]], marks: set[str], is_dated: bool) -> str | None:
        """A future of a known month is no stock, though its class be Equity."""
        is_plain_option = "option" in marks and "futures option" not in marks and self._marks_futures_options
        if _SHARE_OPTION in marks or is_plain_option or any(is_share_option(text) for _, text in texts):
            return _SHARE_OPTION
        assets = [asset for asset in OTHER_ASSETS if asset in marks and asset != "a spread"]
        return assets[0] if assets and not is_dated else None

    def _unknown(self, texts: list[tuple[str, str]], underlying: str) -> Fault:
        if not texts and not underlying:
            return Fault("It is empty.", "product" if "product" in self.table.places else "symbol")
        column, text = texts[0] if texts else ("underlying", underlying)
        if text.lower().startswith("total ") and self.catalogue.names_product(text[6:]):
            return Skip("a total")
        return Skip("cash", True) if re.match(r"(?i)(\w+ )?cash\b", text) else Unknown(text[:60], column)

    def _product(self, root: str, type: str | None, column: str) -> ProductContent:
        """A future's code or root means its option, when the row is a call or put."""
        kind = "future" if type in (None, "future") else "option"
        product = self.catalogue.content(self.catalogue.codes(root, kind)[0])
        options = self.book.edition.related.get(("underlying", product.code), [])
        if product.kind == kind:
            return product
        if kind == "option" and len(options) == 1:
            return self.catalogue.content(options[0])
        if kind == "option":
            raise Fault(f"The book has no single option on the future {product.code}.", column)
        place = next((name for name in ("put_call", "type") if name in self.table.places), column)
        raise Fault(f"{root} is an option, so say whether it is a call or a put.", place)

    def _type(self, marks: list[tuple[str, str]], is_struck: bool) -> str | None:
        # Options on futures are often listed under Futures.
        kinds = {*RIGHTS, *["future"] * (not is_struck or not any(mark in RIGHTS for _, mark in marks))}
        agreed = _agreed("type", ((column, mark) for column, mark in marks if mark in kinds))
        if vague := next((c for c, mark in marks if mark.endswith("option") and agreed not in RIGHTS), None):
            raise Fault("Say whether the option is a call or a put.", vague)
        if spread := next((column for column, mark in marks if mark == "a spread"), None):
            raise Fault("Give each leg of a spread on a row of its own.", spread)
        return agreed

    def _month(
        self, symbols: list[tuple[str, Symbol]], texts: list[tuple[str, str]], month: str, year: str, is_option: bool
    ) -> Month:
        date, own = self.book.date, [(c, found.month) for c, found in symbols if bool(found.type) == is_option]
        if not any(found for _, found in own):
            own = [("month", self._months(month, year, date))]
            for column, text in texts if not month else ():
                # A column headed Contract may hold the month.
                with suppress(Fault):
                    own.append((column, self._months(text, year, date)))
        elif not re.fullmatch(DATE, month, re.IGNORECASE):
            # An expiry date beside a symbol adds nothing, and a weekly's may be in another month.
            own.append(("month", self._months(month, year or str(next(m for _, m in own if m).year), date)))
        if found := _agreed("month", own) or _agreed("month", ((column, found.month) for column, found in symbols)):
            return found
        if ranked := next((column for column, found in symbols if found.rank), None):
            raise Fault("That is whichever future is at the front. The contract month is needed, as 2010-09.", ranked)
        raise Fault("The contract month is needed, as 2010-09 or in the symbol.", "month")

    def _read(
        self,
        product: str,
        symbol: str,
        month: str,
        type: str,
        put_call: str,
        exempt: str,
        year: str,
        underlying: str,
        is_struck: bool,
    ) -> _Reading:
        texts, typed = _lines(product=product, symbol=symbol), _lines(put_call=put_call, type=type)
        symbols, words = self._symbols(texts, underlying), {word_for(text, TYPES) for _, text in typed}
        is_dated = any(found.month or has_strike(month) or year for _, found in symbols)
        if asset := self._other_asset(texts, words, is_dated):
            raise Skip(asset, is_unchecked=True)
        if not symbols:
            raise self._unknown(texts, underlying)
        marks = [(column, word_in(text, TYPES, column, "Write future, call or put.")) for column, text in typed]
        marks += [(column, found.type) for column, found in symbols if found.type]
        marks += [(column, right) for column, text in texts if " " in text and (right := right_in(text))]
        strike = next((found.strike for _, found in symbols if found.strike), "")
        agreed = self._type(marks, is_struck or bool(strike))
        content = _agreed("product", ((column, self._product(s.root, agreed, column)) for column, s in symbols))
        series = next(filter(None, (self.book.series_for(content.code, found.root) for _, found in symbols)), None)
        is_exempt = bool(word_in(exempt, _EXEMPT, "exempt", "Write yes or no, or leave it blank."))
        contract_month = self._month(symbols, texts, month, year, agreed in RIGHTS)
        held = self._held(content.code, contract_month, agreed or "future", series, is_exempt, not agreed)
        is_marked = bool(words & {"option", "a stock"}) and not words & {"futures option", "future"}
        return _Reading(held, strike, is_marked and agreed in RIGHTS and not series)

    def __call__(
        self,
        product: str,
        symbol: str,
        month: str,
        type: str,
        put_call: str,
        exempt: str,
        year: str = "",
        underlying: str = "",
        strike: str = "",
    ) -> Held:
        found = self._reading(product, symbol, month, type, put_call, exempt, year, underlying, has_strike(strike))
        if found.held.is_presumed and has_strike(strike):
            raise Fault("It has a strike, so say whether it is a future, a call or a put.", "type")
        points = found.may_be_on_shares and re.match(r"\$?(\d{1,9})(?![,.]\d{3}\b)\b", found.strike or strike)
        if points and int(points[1]) < self.catalogue.content(found.held.code).example_price * _LEAST_STRIKE:
            raise Skip(_SHARE_OPTION, is_unchecked=True)
        return found.held

    def whatever_its_strike(self, *cells: str) -> Held | None:
        """A short cut, since there are many strikes. It takes the other columns."""
        found = self._reading(*cells, False)
        return None if found.held.is_presumed or found.may_be_on_shares else found.held
