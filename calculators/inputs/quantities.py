"""How many contracts a row holds, on which side, and at what delta."""

import re
from decimal import Decimal
from functools import cached_property

from calculators.engine.positions import DELTA_ONE
from calculators.inputs.prices import checked_delta
from calculators.inputs.tables.columns import NUMBERS, Column, Values, clean, matching
from calculators.inputs.tables.fields import Fault
from calculators.inputs.tables.numbers import Numbers
from calculators.inputs.tables.other_rows import is_blank
from calculators.inputs.tables.table import Table
from calculators.inputs.tables.words import word_in

_SIDES = {
    "long": r"(net )?long|lo?ng|l[og]?|purchase|buy(er)?( to open)?|b|bought|bot|bto|kauf|achat|\+",
    "short": r"(net )?short|sh(rt|t)?|s|sell(er)?( short| to open)?|ss|sale|sold|sld|sl|sto|written|verkauf|vente|[-−]",
    "flat": "flat",
}
# As the FIX protocol and most back offices number them.
_CODED_SIDES = {"long": rf"{_SIDES['long']}|\+?1", "short": f"{_SIDES['short']}|2|-1", "flat": "flat"}
_WITH_SIDE = re.compile(r"(?i)(?:(long|short|[ls]) ?)?([-+(]?\d[\d,.' ]*?\)?) ?(long|short|[ls])?")
_PLAIN_QUANTITY = re.compile(r"-?[0-9]{1,9}").fullmatch
_PLAIN_DELTA = re.compile(r"-?0\.[0-9]{1,18}").fullmatch
_PLACES = len(str(DELTA_ONE)) - 1
_NOT_COUNTS = (
    "value price cost amount usd % percent pl pnl date time type id code number multiplier limit delta margin average "
    "available working pending order equivalent weighted exempt notional gross day today closed opening"
)


def _are_sides(values: Values) -> bool:
    """Its signs are among the words, so they are not left out as blanks."""
    cells = values.with_totals if set(values.cells) == {"+"} else values.cells
    return bool(matching(_SIDES.values(), 0.8)(values._replace(cells=cells)))


def _are_side_words(values: Values) -> bool:
    """A tax lot's term is long or short too."""
    return bool(matching("long|short|buy|sell|bought|sold", 0.8)(values)) and not values.words & {"term", "period"}


def _are_two_codes(values: Values) -> bool:
    codes = set(values.cells)
    return values.is_full and len(codes) == 2 and all(re.fullmatch("[A-Z]|[-+]?[012]", code) for code in codes)


def _are_counts(values: Values) -> bool:
    return bool(NUMBERS(values)) or values.share(_WITH_SIDE.fullmatch) >= 0.5


SIDE = Column(
    "side",
    "side buy+sell direction sign account+side dr+cr debit+credit long+short? "
    "position+type? =position? =type? =action?",
    holds="|".join(_SIDES.values()),
    never="hedge spec seg origin status account style settlement record row line level detail term period",
    fits=matching(_SIDES.values()),
    looks=_are_sides,
    surely=_are_side_words,
    doubts=_are_two_codes,
    unless="long short",
    many=True,
    vital=True,
    label="title",
)
QUANTITY = Column(
    "quantity",
    "net+quantity net+position net+contracts net+lots net+long+short open+quantity position+quantity current+quantity "
    "=position quantity =position+size =net+size position =net number+contracts contracts =lots =size =units "
    "=long+short =shares? =volume? day+position? today+position? open+interest?",
    numeric=True,
    never=f"{_NOT_COUNTS} long short buy sell",
    fits=_are_counts,
    unless="long short",
)
LONG = Column("long", "long buy+quantity? =buy? =l?", numeric=True, never=f"{_NOT_COUNTS} short net", unless="quantity")
SHORT = Column(
    "short", "short sell+quantity? =sell? =s?", numeric=True, never=f"{_NOT_COUNTS} long net", unless="quantity"
)
DELTA = Column(
    "delta",
    "risk+factor delta+factor delta hedge+ratio equivalent+factor position+delta? net+delta? position+risk+factor?",
    numeric=True,
    never="position net total dollar dollars usd cash beta β weighted adjusted quantity exposure notional",
    fits=matching(r"[-+−(]?(0?[.,]\d+|[01]([.,]0*)?|.*%)\)?", 0.3),
)


class Gross(int):
    """The net of a row that is both long and short."""

    long: int

    def __new__(cls, long: int, short: int) -> "Gross":
        net = super().__new__(cls, long - short)
        net.long = long
        return net


class Quantities:
    """The parser of a row's net contracts."""

    columns = ("quantity", "long", "short", "side")

    def __init__(self, table: Table) -> None:
        self.numbers = Numbers(table)

    def _whole(self, text: str, column: str) -> int | None:
        try:
            return None if is_blank(text) else self.numbers.whole(text, column)
        except ValueError as error:
            raise Fault(str(error), column) from None

    def __call__(self, quantity: str, long: str, short: str, side: str) -> int:
        texts = side.split("\n")
        if found := _WITH_SIDE.fullmatch(quantity[:50]):
            quantity, texts = found[2], [*texts, found[1] or "", found[3] or ""]
        quantity = "0" if quantity.lower() == "flat" else quantity
        net, bought, sold = map(self._whole, (quantity, long, short), ("quantity", "long", "short"))
        marked = {word_in(text, _CODED_SIDES, "side", "Write long or short.") for text in texts} - {None}
        if len(marked) > 1 or ("flat" in marked and net):
            raise Fault("The row does not agree with itself on whether it is long or short.", "side")
        if (bought or 0) < 0 or ("long" in marked and (net or 0) < 0):
            raise Fault("It is negative, but marked long.", "long" if (bought or 0) < 0 else "quantity")
        net = -abs(net) if net and "short" in marked else net
        if bought is None and sold is None:
            if net is None and "flat" not in marked:
                raise ValueError("The number of contracts is needed.")
            return net or 0
        gross = Gross(bought or 0, abs(sold or 0))
        if net is not None and net != gross:
            raise Fault("It is not the long column less the short column.", "quantity")
        return gross


def plain_quantity(cells: str | tuple[str, ...]) -> int | None:
    return int(cells) if isinstance(cells, str) and _PLAIN_QUANTITY(cells) else None


class Deltas:
    """The parser of a row's delta, as a whole number of parts of DELTA_ONE."""

    def __init__(self, table: Table) -> None:
        self.table, self.numbers = table, Numbers(table)
        if table.words("delta") & {"position", "net"}:
            table.notice("column_guessed", f"“{table.heading('delta')}” is read as the delta of one contract.")

    @cached_property
    def _is_in_percent(self) -> bool:
        """Its heading says so, and its values bear that out."""
        values = (clean(cell) for batch in self.table.scan("delta") for (cell,) in batch)
        above_one = (re.fullmatch(r"[-+(]?([2-9]|\d\d+)([.,]\d*)?\)?", value) for value in values)
        return "%" in self.table.heading("delta") and any(above_one)

    def __call__(self, text: str) -> int | None:
        if is_blank(text):
            return None
        delta = self.numbers.number(text.replace("%", ""), "delta", near=Decimal(10 if "%" in text else 1))
        delta = delta / 100 if "%" in text or self._is_in_percent else delta
        return int(checked_delta(delta) * DELTA_ONE)


def plain_delta(cells: str | tuple[()]) -> int | None:
    if not cells or not _PLAIN_DELTA(cells):
        return None
    return int(cells[2:].ljust(_PLACES, "0")) if cells[0] == "0" else -int(cells[3:].ljust(_PLACES, "0"))
