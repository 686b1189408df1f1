"""A file of open positions."""

import re
from collections import defaultdict
from decimal import Decimal
from functools import cached_property

from calculators.engine.positions import DELTA_ONE, Held, Holding
from calculators.inputs.contracts import Contracts
from calculators.inputs.prices import checked_delta
from calculators.inputs.tables.columns import Column, Layout, clean
from calculators.inputs.tables.numbers import Numbers
from calculators.inputs.tables.other_rows import parse_name
from calculators.inputs.tables.table import Fault, Field, Table
from calculators.inputs.tables.words import is_blank, word_in
from products.book.on_date import Book

# A longer file's rows are added up by owner and contract as they are read.
MOST_ROWS_KEPT = 2_000
ONE_OWNER = "All accounts"
_OWNERS = "beneficialowner accountowner ownername ownerid customer client customername clientname"
_NETS = "netquantity netqty netposition netpos netcontracts openposition openqty positionqty numberofcontracts"
_MONTHS = "contractmonth deliverymonth expirymonth expirationmonth monthyear expiry expiration expirydate"
POSITIONS = Layout(
    (
        Column("owner", f"{_OWNERS} trader holder accountholder entity legalentity firm"),
        Column("account", "acct accountid accountnumber accountno acctno acctid acctnumber accountname ac portfolio"),
        Column("side", "longshort ls buysell bs direction", holds="long|short|buy|sell"),
        Column("put_call", "callput pc cp right optiontype putorcall callorput", holds="call|put"),
        Column("product", "productcode root commodity commoditycode code"),
        Column("symbol", "ticker localsymbol contract instrument security contractcode underlying description"),
        Column("month", f"{_MONTHS} expirationdate expdate exp expires maturity delivery period"),
        Column("type", "instrumenttype contracttype securitytype sectype producttype kind assetclass"),
        Column("strike", "strikeprice exerciseprice"),
        Column("long", "longqty longquantity longs longposition qtylong", numeric=True),
        Column("short", "shortqty shortquantity shorts shortposition qtyshort", numeric=True),
        Column("quantity", f"qty {_NETS} position positions pos net contracts lots size", numeric=True),
        Column("delta", "riskfactor deltafactor optiondelta", numeric=True),
        Column("exempt", "exemption isexempt exempted hedgeexempt hedgeexemption"),
    ),
    needs=("product or symbol", "quantity or long or short"),
    help="Columns: owner or account; product, month and type, or a symbol; quantity; delta for options; exempt.",
    has_dates=True,
)
_PLAIN_QUANTITY = re.compile(r"-?[0-9]{1,9}").fullmatch
_PLAIN_DELTA = re.compile(r"(-?)0\.([0-9]{1,18})").fullmatch
_SIDES = {"long": r"long|l|buy|b|bought|bot|\+", "short": "short|s|sell|sold|sld"}


class _Cells:
    """The parsers of a row's owner, quantity and delta."""

    def __init__(self, table: Table) -> None:
        self.table, self.numbers = table, Numbers(table)
        self.names: dict[str, str] = {}
        self._keys: dict[str, str] = {}

    @cached_property
    def _owners(self) -> dict[str, set[str]]:
        """By account; all of them under ""."""
        owners = defaultdict(set)
        for batch in self.table.scan("owner", "account"):
            for cells in batch:
                if name := cells and clean(cells[0]):
                    owners[""].add(name)
                    owners[clean(cells[-1]).casefold()].add(name)
        return owners

    def owner(self, owner: str, account: str) -> str:
        """A key that is the same in any letter case."""
        is_unknown = not owner and ("owner" in self.table.places or not account)
        if is_unknown and (named := self._owners.get(account.casefold())):
            if not account or len({name.casefold() for name in named}) > 1:
                column = "owner" if "owner" in self.table.places else "account"
                raise Fault("It is empty, and other rows do not show whose position this is.", column)
            self.table.note("A row with no owner takes the owner that other rows give its account.")
            owner = max(named)
        name = parse_name(owner or account) or ONE_OWNER
        if (known := self.names.setdefault(key := name.casefold(), name)) != name:
            self.table.note("Names that differ only in letter case are one owner.")
            self.names[key] = max(known, name, key=lambda name: (not name.isupper(), not name.islower(), name))
        if owner:
            self._keys[owner] = key
        return key

    def known_owner(self, cells: str | tuple[str, ...]) -> str | None:
        return self._keys.get(cells[0]) if isinstance(cells, tuple) and cells else None

    def _whole(self, text: str, column: str) -> int | None:
        try:
            return None if is_blank(text) else self.numbers.whole(text, column)
        except ValueError as error:
            raise Fault(str(error), column) from None

    def quantity(self, quantity: str, long: str, short: str, side: str) -> tuple[int, int]:
        """Long and short."""
        net, bought, sold = map(self._whole, (quantity, long, short), ("quantity", "long", "short"))
        marked = word_in(side, _SIDES, "side", "Write long or short.")
        if (bought or 0) < 0 or (marked == "long" and (net or 0) < 0):
            raise Fault("It is negative, but marked long.", "long" if (bought or 0) < 0 else "quantity")
        net = -abs(net) if net and marked == "short" else net
        if bought is None and sold is None:
            if net is None:
                raise ValueError("The number of contracts is needed.")
            return max(net, 0), max(-net, 0)
        gross = bought or 0, abs(sold or 0)
        if net is not None and net != gross[0] - gross[1]:
            raise Fault("It is not the long column less the short column.", "quantity")
        return gross

    @cached_property
    def _is_in_percent(self) -> bool:
        """Its heading says so, and its values bear that out."""
        values = (clean(cell) for batch in self.table.scan("delta") for (cell,) in batch)
        above_one = (re.fullmatch(r"[-+(]?([2-9]|\d\d+)([.,]\d*)?\)?", value) for value in values)
        return "%" in self.table.heading("delta") and any(above_one)

    def delta(self, text: str) -> int | None:
        if is_blank(text):
            return None
        delta = self.numbers.number(text.replace("%", ""), "delta", near=Decimal(10 if "%" in text else 1))
        delta = delta / 100 if "%" in text or self._is_in_percent else delta
        return int(checked_delta(delta) * DELTA_ONE)


def _plain_quantity(cells: str | tuple[str, ...]) -> tuple[int, int] | None:
    if not isinstance(cells, str) or not _PLAIN_QUANTITY(cells):
        return None
    return (0, -int(cells)) if cells[0] == "-" else (int(cells), 0)


def _plain_delta(cells: str | tuple[()]) -> int | None:
    found = _PLAIN_DELTA(cells) if cells else None
    return int(found[1] + found[2]) * DELTA_ONE // 10 ** len(found[2]) if found else None


def _fault(held: Held, long: int, short: int, delta: int | None, has_strike: bool) -> tuple[str, str] | None:
    if held.type == "future":
        if held.is_presumed and (has_strike or abs(delta or DELTA_ONE) != DELTA_ONE):
            return "type", "It has a strike or a delta, so say whether it is a future, a call or a put."
    elif delta is None:
        return "delta", "An option needs its delta (risk factor)."
    elif delta < 0 and held.type == "call" and long > short:
        return "delta", "A long call's delta cannot be negative."
    return None


def read_positions(table: Table, book: Book) -> list[Holding]:
    cells, holdings = _Cells(table), dict[tuple[str, Held, int], Holding]()
    if not {"owner", "account"} & table.places.keys():
        book.notice("one_owner", "The file has no owner or account column, so all its rows are added together.")
    keeps_rows = table.size <= MOST_ROWS_KEPT
    rows = table.read(
        Field(cells.owner, "owner", "account", plain=cells.known_owner),
        Field(Contracts(table, book), *Contracts.columns),
        Field(
            cells.quantity,
            "quantity",
            "long",
            "short",
            "side",
            plain=_plain_quantity if "quantity" in table.places else None,
        ),
        Field(cells.delta, "delta", plain=None if "%" in table.heading("delta") else _plain_delta),
        Field(lambda strike: strike[:20] if re.search("[1-9]", strike) else "", "strike"),
        Field(lambda *account: "".join(account)[:200], *["account"] * keeps_rows),
    )
    for number, owner, held, (long, short), delta, strike, account in rows:
        # Most rows are plainly sound, and a call for each would be felt in a million.
        is_doubtful = held.is_presumed if held.type == "future" else delta is None or delta < 0
        if is_doubtful and (fault := _fault(held, long, short, delta, bool(strike))):
            table.reject(number, *fault)
            continue
        if not (holding := holdings.get(key := (owner, held, keeps_rows and number))):
            holding = holdings[key] = Holding(owner, held, *(account, strike) * keeps_rows)
        holding.long += long
        holding.short += short
        holding.weighted += (long - short) * abs(delta or 0)
        holding.rows.append(number)
    for holding in holdings.values():
        holding.owner = cells.names[holding.owner]
    return list(holdings.values())
