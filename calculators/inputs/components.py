"""A file of an index's stocks on final settlement day."""

from collections.abc import Iterator
from decimal import Decimal
from functools import partial

from calculators.engine.final_settlement import PRICED_BY, Component
from calculators.inputs.tables.columns import Column, Layout
from calculators.inputs.tables.fields import Field
from calculators.inputs.tables.numbers import Numbers
from calculators.inputs.tables.other_rows import needed_name
from calculators.inputs.tables.table import Table
from calculators.inputs.tables.words import word_in

_STATUSES = {
    "": "open|opened|normal|ok|traded|trading",
    "market closed": "(market[-_ ])?closed",
    "no trade": "no[-_ ]trades?|not[-_ ]traded|did[-_ ]not[-_ ]trade",
    "deferred": "deferred",
}
_NOT_PRICES = "interest time date size volume quantity"
COMPONENTS = Layout(
    (
        Column("symbol", "symbol =stock =security component constituent name company", never="index"),
        Column("shares", "index+shares shares share+count quantity", numeric=True, never="price value %"),
        Column("next_open", "next+open", numeric=True, never=_NOT_PRICES),
        Column("open", "open", numeric=True, never=f"{_NOT_PRICES} next"),
        Column("last", "last", numeric=True, never=_NOT_PRICES),
        Column("status", "status =state condition", holds="|".join(_STATUSES.values()), vital=True),
    ),
    needs=("symbol", "shares", "open"),
    help="Columns: symbol, shares, open, last, next_open and status (blank, market closed, no trade or deferred).",
)


def _status(text: str) -> str:
    return word_in(text, _STATUSES, "status", "Leave it blank, or write market closed, no trade or deferred.") or ""


def read_components(table: Table) -> Iterator[Component]:
    numbers, seen, columns = Numbers(table), dict[str, int](), ("open", "last", "next_open")

    def shares_in(text: str) -> Decimal:
        if (shares := numbers.number(text, "shares", is_whole=True)) <= 0:
            raise ValueError("The number of shares must be more than 0.")
        return shares

    fields = [Field(needed_name, "symbol"), Field(shares_in, "shares"), Field(_status, "status")]
    fields += [Field(partial(numbers.price, column=name), name) for name in columns]
    for number, symbol, shares, status, *prices in table.read(*fields):
        if (first := seen.setdefault(symbol.upper(), number)) != number:
            table.reject(number, "symbol", f"{symbol} is in row {first} too.")
        elif price := prices[columns.index(PRICED_BY[status])]:
            yield Component(symbol, shares, status or None, PRICED_BY[status], price)
        else:
            cause = f"The status “{status}” needs this price." if status else "Give it, or a status that says why not."
            table.reject(number, PRICED_BY[status], cause)
