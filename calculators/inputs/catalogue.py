"""The book's products, as a file may name them: by code, by symbol, or in words."""

import datetime as dt
import re
from contextlib import suppress
from functools import cached_property, lru_cache

from calculators.inputs.symbols import EXCHANGES, Symbol, is_shaped_like_one, parse_contract_month, parse_symbol
from products.basics.dates import today
from products.book.on_date import Book
from products.terms.contents import ProductContent

# One vendor's own roots. A product that the book gives the same root comes first.
_VENDORS_ROOTS = {"EP": "ES", "ENQ": "NQ"}
_MONTH = re.compile(r"\b(\d\d? ?)?(JAN|FEB|MAR|APR|MAY|JUN|JUL|AUG|SEP|OCT|NOV|DEC)[A-Z]*[ '-]*(20\d\d|\d\d)\b")
_OPTION = re.compile(r"\b(CALL|PUT)S?\b|\b([CP]) ?\d{3,}\b|\b\d{3,} ?([CP])\b")
_PADDING = re.compile(rf"\b({EXCHANGES}|FUT(URES?)?|OPT(IONS?)?|ON|INDEX|STOCK|PRICE|ETH|CALLS?|PUTS?|[CP])\b")


def _name_key(text: str) -> str:
    words, minis = re.subn(r"\b(E[- ]?)?MINI\b", "", _PADDING.sub("", text.upper().replace("S&P", "SP")))
    return "MINI " * minis + re.sub(r"\W|_", "", words)


def right_in(description: str) -> str | None:
    found = _OPTION.search(description[:200].upper().replace("S&P", ""))
    return {"C": "call", "P": "put"}[found[found.lastindex or 0][0]] if found else None


class Catalogue:
    """Without a book it knows only the shapes of symbols."""

    def __init__(self, book: Book | None = None) -> None:
        self.book, self.date = book, book.date if book else today()
        self.codes, self.symbol = lru_cache(5_000)(self._codes), lru_cache(5_000)(self._symbol)

    def _codes(self, root: str, prefer: str = "future") -> list[str]:
        names = (root, _VENDORS_ROOTS.get(root)) if self.book else ()
        return next(
            (codes for name in names if name and self.book and (codes := self.book.codes_for(name, prefer))), []
        )

    def content(self, code: str) -> ProductContent:
        assert self.book
        return self.book.edition.products[code].at_or_first(self.date).content

    @cached_property
    def _named(self) -> dict[str, str]:
        """Futures by name, with and without the number that ends it, where that is of just one."""
        found: dict[str, set[str]] = {}
        for content in map(self.content, self.book.edition.products if self.book else ()):
            for name in (content.name, re.sub(r"\d+ futures$", "", content.name)) * (content.kind == "future"):
                found.setdefault(_name_key(name), set()).add(content.code)
        return {key: min(codes) for key, codes in found.items() if len(codes) == 1}

    def _described(self, text: str, date: dt.date) -> Symbol | None:
        """Such as SEP 10 CME EMINI S&P 500, or CALL SEP 10 ES 1100."""
        month, right, rest = _MONTH.search(text), right_in(text), _MONTH.sub(" ", text)
        strike = re.search(r"([\d.]{3,})\W*(?:CALL|PUT|C|P)?$", rest.strip()) if right else None
        for name in filter(None, (rest, strike and rest.strip()[: strike.start()].removesuffix("C").removesuffix("P"))):
            key = _name_key(name)
            if root := self._named.get(key) or (month and self.codes(key) and key):
                with suppress(ValueError):
                    found = parse_contract_month(month[0], date) if month else None
                    return Symbol(root, found, right, strike[1] if strike and name is not rest else None)
        return None

    def _symbol(self, text: str, date: dt.date) -> Symbol | None:
        if found := parse_symbol(text, date, self.codes):
            return found
        if " " not in text or len(text) > 120:
            return None
        # A description may end with the symbol.
        last = parse_symbol(text.rpartition(" ")[2], date, self.codes)
        return last if last and last.month and not right_in(text) else self._described(text.upper(), date)

    def names_product(self, text: str) -> bool:
        """A bare number is more likely a figure than a product's code."""
        return not text.replace(".", "").isdigit() and bool(self.symbol(text, self.date))

    def is_contract(self, text: str) -> bool:
        found = self.symbol(text, self.date) if self.names_product(text) else None
        return bool(found and (found.month or found.rank)) or is_shaped_like_one(text)
