"""A file of open positions."""

from collections import defaultdict, deque
from collections.abc import Iterable, Iterator, Sequence
from functools import cache
from operator import mul
from typing import Any

from calculators.engine.positions import DELTA_ONE, Held, Holding
from calculators.inputs.contracts import Contracts, Unknown
from calculators.inputs.naming import contract_columns, has_strike
from calculators.inputs.owners import OWNER_COLUMNS, Owners
from calculators.inputs.quantities import (
    DELTA,
    LONG,
    QUANTITY,
    SHORT,
    SIDE,
    Deltas,
    Gross,
    Quantities,
    plain_delta,
    plain_quantity,
)
from calculators.inputs.repeats import LOT, LOT_OR_NOT, REPORT_DATE, ROW_TYPE, SUMMARY, ReportDays, RowKinds
from calculators.inputs.tables.columns import Column, Layout
from calculators.inputs.tables.fields import Fault, Field
from calculators.inputs.tables.table import MAX_FAULTS, Table
from products.basics.values import Month
from products.book.on_date import Book

# A longer file's rows are added up by owner and contract as they are read.
MOST_ROWS_KEPT = 2_000
_EXEMPT = Column("exempt", "exempt", never="quantity level limit date")
POSITIONS = Layout(
    (
        *OWNER_COLUMNS,
        SIDE,
        *contract_columns("symbol"),
        ROW_TYPE,
        QUANTITY,
        LONG,
        SHORT,
        DELTA,
        _EXEMPT,
        REPORT_DATE,
        LOT_OR_NOT,
    ),
    needs=("product or symbol or underlying", "quantity or long or short"),
    help="Columns: owner or account; product, month and type, or a symbol; quantity; delta for options; exempt.",
    has_dates=True,
    about="position inventory post",
    not_about="activity trade order transaction history execution fills confirmation confirmations purchase "
    "sales closed realized performance profits transfers corporate dividends exercises assignments prior "
    "change mark trnt",
    foreign="=time execution+time execution+id order+id order+type trade+id commission proceeds position+effect",
)


def _fault(held: Held, net: int, delta: int | None) -> tuple[str, str] | None:
    if held.type == "future":
        if abs(delta or DELTA_ONE) != DELTA_ONE:
            return "type", "It has a delta, so say whether it is a future, a call or a put."
    elif delta is None:
        return "delta", "An option needs its delta (risk factor)."
    elif delta < 0 and held.type == "call" and net > 0:
        return "delta", "A long call's delta cannot be negative."
    return None


class _Rows:
    """Each is its number, owner, contract, net quantity, delta, and the rest: its kind, account and strike."""

    def __init__(self, table: Table, book: Book, lists_unknown: bool) -> None:
        self.table, self.book, self.lists_unknown = table, book, lists_unknown
        self.owners, self.kinds, self._held = Owners(table), RowKinds(table), cache(Held)
        self.odd_deltas: list[tuple[int, str]] = []  # of futures, which matter only if there are options too
        holder = "account" if "account" in table.places else "owner"
        self._days = ReportDays(table, book.date, holder, "product", "symbol", "month", "put_call", "strike")

    def _rest(self, kind: str, lot: str, day: str, holder: str, account: str = "", strike: str = "") -> tuple[str, ...]:
        found = self.kinds(kind, lot)
        self._days(day, holder)
        return found, account[:200], strike[:20] * has_strike(strike)

    def _excuse(self, number: int, owner: Any, held: Any, size: Any, delta: Any, rest: Any) -> Any:
        if isinstance(rest, Fault):
            return None
        if isinstance(held, Unknown):
            if not self.lists_unknown or isinstance(owner, Fault):
                return None
            held = self._held(held.name, Month.of(self.book.date), "future", None, False, False)
            return number, owner, held, 0 if isinstance(size, Fault) else size, None, rest
        is_unnamed = isinstance(owner, Fault) or (isinstance(held, Fault) and "is empty" in str(held))
        if is_unnamed and self.kinds.is_stated and rest[0]:
            return "a total" if rest[0] == SUMMARY else "a lot of a summary row"
        if not any(isinstance(value, Fault) for value in (owner, held, size)) and held.type == "future":
            self.odd_deltas += [(number, str(delta))] * (len(self.odd_deltas) < MAX_FAULTS)
            return number, owner, held, size, None, rest
        return None

    def _without_lots(self, rows: list[Any]) -> Iterator[Any]:
        keys = [(owner, held.code, held.month, held.type) for _, owner, held, *_ in rows]
        nets = [(key, row[5][0], row[3]) for key, row in zip(keys, rows, strict=True)]
        repeated = self.kinds.repeated(nets)
        for (key, kind, _), row in zip(nets, rows, strict=True):
            if kind == LOT and key in repeated:
                self.table.skip(row[0], "a lot of a summary row")
            else:
                yield row

    def batches(self, keeps_rows: bool) -> Iterable[Sequence[Sequence[Any]]]:
        table, contracts = self.table, Contracts(self.table, self.book)
        days = self._days.columns if self._days.column in table.places else ("", "")
        batches = table.batches(
            Field(self.owners, *Owners.columns, lead=Field(self.owners.named, "owner")),
            Field(contracts, *Contracts.columns, lead=Field(contracts.whatever_its_strike, *Contracts.columns[:-1])),
            Field(Quantities(table), *Quantities.columns, plain=plain_quantity if "quantity" in table.places else None),
            Field(Deltas(table), "delta", plain=None if "%" in table.heading("delta") else plain_delta),
            Field(self._rest, *RowKinds.columns, *days, *["account", "strike"] * keeps_rows),
            excuse=self._excuse,
        )
        if not self.kinds.may_repeat:
            return batches
        rows = [row for batch in batches for row in zip(*batch, strict=True)]
        return [list(zip(*self._without_lots(rows), strict=True))] if rows else []


def _add(table: Table, holding: Holding, rows: list[Any]) -> None:
    """`rows` has each one's number, net quantity and delta, one after another."""
    numbers, sizes, deltas, held = rows[0::3], rows[1::3], rows[2::3], holding.held
    net = sum(sizes)
    if "long" in table.places:
        holding.long = sum(size.long if isinstance(size, Gross) else max(size, 0) for size in sizes)
    else:
        holding.long = (sum(map(abs, sizes)) + net) // 2
    holding.short = holding.long - net
    holding.rows.fromlist(numbers)
    is_option = held.type != "future"
    lacks_delta = is_option and not all(deltas) and None in deltas
    if lacks_delta or (held.type == "call" and min(deltas) < 0) or (held.is_presumed and any(deltas)):
        for number, size, delta in zip(numbers, sizes, deltas, strict=True):
            if fault := _fault(held, size, delta):
                table.reject(number, *fault)
    if is_option and not lacks_delta:
        holding.weighted = sum(map(mul, sizes, map(abs, deltas)))


def read_positions(table: Table, book: Book, lists_unknown: bool = False) -> list[Holding]:
    """With `lists_unknown`, a product that the book lacks is held under the file's name for it."""
    rows, found = _Rows(table, book, lists_unknown), defaultdict[tuple[Any, ...], list[Any]](list)
    keeps_rows = table.size <= MOST_ROWS_KEPT
    for numbers, owners, contracts, sizes, deltas, rest in rows.batches(keeps_rows):
        keys = zip(owners, contracts, *[rest, numbers] * keeps_rows, strict=True)
        # A loop of our own over each row would be felt in a million.
        deque(map(list.extend, map(found.__getitem__, keys), zip(numbers, sizes, deltas, strict=True)), maxlen=0)
    names, holdings = rows.owners.names(), []
    for (owner, held, *kept), its_rows in found.items():
        holdings.append(Holding(names[owner], held, *(kept[0][1:] if kept else ())))
        _add(table, holdings[-1], its_rows)
    for number, cause in rows.odd_deltas if any(holding.held.type != "future" for holding in holdings) else ():
        table.reject(number, "delta", cause)
    table.check()
    return holdings
