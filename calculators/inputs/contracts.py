"""Which contract a row of positions is in, from whichever of its product, symbol, month and type are given."""

import re
from collections.abc import Iterable
from contextlib import suppress
from functools import cache
from typing import Any

from calculators.engine.positions import Held
from calculators.inputs.symbols import Symbol, parse_contract_month, parse_symbol
from calculators.inputs.tables.dates import Dates
from calculators.inputs.tables.table import Fault, Table
from calculators.inputs.tables.words import is_blank, word_in
from products.basics.values import Month
from products.book.on_date import Book
from products.terms.contents import ProductContent

_TYPES = {"future": "f|futs?|futures?", "call": "c|calls?( options?)?", "put": "p|puts?( options?)?"}
_OPTION = "o|opts?|options?|fop|oof|futures? options?|options? on futures?"
_EXEMPT = {True: "y|yes|true|t|1|x|exempt|hedge|✓", False: "n|no|false|f|0|non-?exempt|not exempt|spec|speculative"}


def _agreed(what: str, stated: Iterable[tuple[str, Any]]) -> Any:
    """The one value that the columns give."""
    given = [(column, value) for column, value in stated if value]
    if other := next((column for column, value in given if value != given[0][1]), None):
        raise Fault(f"Its {what} is not the one in the {given[0][0].replace('_', '/')} column.", other)
    return given[0][1] if given else None


class Contracts:
    """Gives the same `Held` for every spelling of one contract."""

    columns = ("product", "symbol", "month", "type", "put_call", "exempt")

    def __init__(self, table: Table, book: Book) -> None:
        self.table, self.book, self._dates = table, book, Dates(table, "month")
        self._held, self._codes = cache(Held), cache(book.codes_for)

    def _content(self, code: str) -> ProductContent:
        return self.book.edition.products[code].at_or_first(self.book.date).content

    def _symbols(self, texts: dict[str, str]) -> dict[str, Symbol]:
        """One of the two columns may hold a description, or the broker's own code."""
        read = {column: parse_symbol(text, self.book.date, self._codes) for column, text in texts.items()}
        if not (symbols := {column: symbol for column, symbol in read.items() if symbol}):
            column = next((c for c in texts if texts[c]), "product" if "product" in self.table.places else "symbol")
            raise Fault("No product in the book has that code or symbol." if texts[column] else "It is empty.", column)
        return symbols

    def _month(self, text: str, column: str) -> Month | None:
        try:
            if re.fullmatch(r"\d{5}|\d\d?[-/.]\d\d?[-/.]\d+|.*:.*", text):
                return Month.of(self._dates(text))
            return None if is_blank(text) else parse_contract_month(text.removesuffix(".0"), self.book.date)
        except ValueError as error:
            raise Fault(str(error), column) from None

    def _product(self, root: str, type: str | None, column: str) -> ProductContent:
        """A future's code or root means its option, when the row is a call or put."""
        kind = "future" if type in (None, "future") else "option"
        product = self._content(self._codes(root, kind)[0])
        options = self.book.edition.related.get(("underlying", product.code), [])
        if product.kind == kind:
            return product
        if kind == "option" and len(options) == 1:
            return self._content(options[0])
        if kind == "option":
            raise Fault(f"The book has no single option on the future {product.code}.", column)
        place = next((name for name in ("put_call", "type") if name in self.table.places), column)
        raise Fault(f"{root} is an option, so say whether it is a call or a put.", place)

    def __call__(self, product: str, symbol: str, month: str, type: str, put_call: str, exempt: str) -> Held:
        symbols, advice = self._symbols({"product": product, "symbol": symbol}), "Write future, call or put."
        types = {
            column: word_in(text, _TYPES | {"option": _OPTION}, column, advice)
            for column, text in (("put_call", put_call), ("type", type))
        } | {column: found.type for column, found in symbols.items()}
        agreed = _agreed("type", ((column, found) for column, found in types.items() if found != "option"))
        if vague := next((c for c in types if types[c] == "option" and agreed in (None, "future")), None):
            raise Fault("Say whether the option is a call or a put.", vague)
        content = _agreed("product", ((c, self._product(s.root, agreed, c)) for c, s in symbols.items()))
        months = [(column, found.month) for column, found in symbols.items()]
        if not month and "symbol" not in symbols:
            # A column headed Contract may hold the month.
            with suppress(Fault):
                months.append(("symbol", self._month(symbol, "symbol")))
        # An expiry date beside a symbol adds nothing, so it may be ambiguous.
        if not (any(found for _, found in months) and re.search(r"[-/.]\d\d?[-/.]", month)):
            months.append(("month", self._month(month, "month")))
        if not (contract_month := _agreed("month", months)):
            raise Fault("The contract month is needed, as 2010-09 or in the symbol.", "month")
        roots = {found.root for found in symbols.values()}
        return self._held(
            content.code,
            contract_month,
            agreed or "future",
            next((found.series for found in content.symbols if found.root in roots and found.series), None),
            bool(word_in(exempt, _EXEMPT, "exempt", "Write yes or no, or leave it blank.")),
            not agreed,
        )
