"""Numbers in a table, whose decimal mark only the table itself can tell."""

import re
import unicodedata
from decimal import Decimal
from functools import cached_property

from calculators.inputs.prices import checked_count, checked_price, in_market_form
from calculators.inputs.tables.other_rows import is_blank
from calculators.inputs.tables.table import Table

MAX_PLACES, _LARGEST = 20, 10**15
_SWAP = str.maketrans(".,", ",.")
_SIGNED = re.compile(r"\((?P<debit>.+)\)|-(?P<minus>.+)|(?P<trailing>.+)-|\+?(?P<plus>.+)")
# These are written for a decimal point. A decimal comma is tested by swapping the two marks.
_PLAIN = re.compile(r"(\d+|[1-9]\d{0,2}([,' ]\d{2,3})*[,' ]\d{3})(\.\d*)?|\.\d+|\d(\.\d+)?[eE][-+]?\d\d?", re.ASCII)
_SHOWS_A_POINT = re.compile(r"\.\d\d?(?![\d.,])|\.\d{4}|(?<![\d.,])(0|\d{4,})\.\d|,\d{3}[.,]\d")
_EITHER = re.compile(r"[1-9]\d{0,2}[.,]\d{3}", re.ASCII)


class Numbers:
    """The parsers of one table's numeric columns."""

    def __init__(self, table: Table) -> None:
        self.table = table
        self._own_marks: dict[str, str | None] = {}

    def _mark_in(self, *names: str) -> str | None:
        for batch in self.table.scan(*names):
            text = "\n".join(cell for cells in batch for cell in cells)
            marks = [m for m, shown in ((".", text), (",", text.translate(_SWAP))) if _SHOWS_A_POINT.search(shown)]
            if marks:
                return marks[0] if len(marks) == 1 else None
        return None

    @cached_property
    def _mark(self) -> str | None:
        return self._mark_in(*self.table.numeric)

    def _is_fraction(self, text: str, column: str, is_whole: bool, near: Decimal | None) -> bool:
        """For a number such as 1,500 or 1.500."""
        mark, separator = text[-4], self.table.header.sheet.separator
        if column not in self._own_marks:
            self._own_marks[column] = self._mark_in(column)
        if own := self._own_marks[column]:
            return mark == own
        if self._mark and not (is_whole and mark == self._mark):
            return mark == self._mark
        if not self._mark and is_whole and (mark == "," or separator == ";"):
            return False
        small = Decimal(text.replace(",", "."))
        if near and (fits := [size for size in (1, 1000) if near / 10 < small * size < near * 10]):
            self.table.note(f"Prices such as {text} could be read two ways. The product's usual level decided.")
            return fits == [1]
        if not is_whole and separator in (",", ""):
            return mark == "."
        raise ValueError(
            f"It could be {text.replace(mark, '')} or {small.normalize():f}, and nothing in the file says which. "
            "Write it without a thousands separator, or with more or fewer than three decimals."
        )

    def number(self, text: str, column: str, is_whole: bool = False, near: Decimal | None = None) -> Decimal:
        bare = re.sub(r"US\$|USD|\$", "", unicodedata.normalize("NFKC", text[:50])).replace("’", "'")
        if not (signed := _SIGNED.fullmatch(re.sub("^[−–]", "-", bare.strip()))):
            raise ValueError("A number is needed here.")
        body = signed[signed.lastgroup or 0].strip()
        if _EITHER.fullmatch(body):
            is_fraction = self._is_fraction(body, column, is_whole, near)
            body = f"{body[:-4]}{'.' * is_fraction}{body[-3:]}"
        elif not _PLAIN.fullmatch(body):
            if not _PLAIN.fullmatch(body := body.translate(_SWAP)):
                raise ValueError("That is not a number.")
            self.table.note("A comma is read as the decimal mark.")
        value = Decimal(re.sub("[,' ]", "", body))
        if value >= _LARGEST or len(text) > 50:
            raise ValueError("That number is too large.")
        value = value if len(body) <= MAX_PLACES and "e" not in body.lower() else _cut(value)
        return value if signed.lastgroup == "plus" else value.copy_negate()

    def whole(self, text: str, column: str) -> int:
        return checked_count(self.number(text, column, is_whole=True))

    def price(self, text: str, column: str, parts: int | None = None, near: Decimal | None = None) -> Decimal | None:
        """None for a blank, or a word that stands for one."""
        if is_blank(text):
            return None
        # Some price feeds mark a settlement with a trailing s.
        text = text.removesuffix("s")
        if text.isdecimal() and len(text) in range(11, 16) and text.endswith("000"):
            self.table.note("Prices are read as whole billionths.")
            text = f"{text[:-9]}.{text[-9:]}"
        price = in_market_form(text, parts)
        return checked_price(self.number(text, column, near=near) if price is None else price)


def _cut(value: Decimal) -> Decimal:
    whole, _, fraction = f"{value:f}".partition(".")
    return Decimal(f"{whole}.{fraction[:MAX_PLACES]}")
