from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass, field
from decimal import Decimal
from heapq import nsmallest
from itertools import groupby
from operator import attrgetter
from typing import Any

from calculators.bridge.declaration import Answer, Calculator, Download
from calculators.bridge.position_groups import position_groups
from calculators.bridge.position_rules import PositionRules, position_rules
from calculators.bridge.spec import Spec
from calculators.declared import groups
from calculators.declared.examples import next_quarter_month
from calculators.engine.positions import (
    Holding,
    Line,
    OwnerGroup,
    ReportablePosition,
    assert_counted,
    line_of,
    measure,
    reportable,
    weights_of,
)
from calculators.inputs.positions import POSITIONS as LAYOUT
from calculators.inputs.positions import read_positions
from calculators.inputs.tables.table import Table
from products.basics.params import Param
from products.basics.values import Month, grouped, listing
from products.book.on_date import Book
from products.terms.positions import Exemption, PositionLimit, Reportable
from products.web.downloads import CSV, csv_bytes

# The groups nearest their levels show the lines behind them, and each line its first row numbers.
MOST_GROUPS_DETAILED, MOST_ROWS_NAMED = 100, 20


@dataclass(frozen=True, slots=True)
class SetAside:
    """An owner's rows in one product that count toward no level."""

    owner: str
    product: str
    quantity: int
    reason: str
    row_count: int
    rows: list[int]  # the first of them


@dataclass
class Positions:
    groups: list[OwnerGroup] = field(default_factory=list)
    reportable: list[ReportablePosition] = field(default_factory=list)
    unchecked: list[SetAside] = field(default_factory=list)
    exempt: list[SetAside] = field(default_factory=list)
    working: list[str] = field(default_factory=list)
    rows_not_checked: int = 0  # those of `unchecked`, and stocks, cash and the like

    @property
    def nearest(self) -> list[OwnerGroup]:
        """Those past their level, then those closest to it."""
        return nsmallest(MOST_GROUPS_DETAILED, self.groups, lambda g: (g.status == "within", g.headroom / g.level))

    @property
    def passed(self) -> int:
        return sum(group.status != "within" for group in self.groups)


def _set_aside(holdings: list[Holding], reasons: dict[str, str]) -> Iterator[SetAside]:
    by_code = attrgetter("held.code")
    for code, found in groupby(sorted(holdings, key=by_code), by_code):
        some = list(found)
        rows = sorted(row for holding in some for row in holding.rows)
        quantity = sum(holding.long - holding.short for holding in some)
        yield SetAside(some[0].owner, code, quantity, reasons[code], len(rows), rows[:MOST_ROWS_NAMED])


def _lines(limit: PositionLimit, holdings: list[Holding]) -> list[Line]:
    weights = weights_of(limit)
    lines = (line_of(h, weights[h.held.code], MOST_ROWS_NAMED) for h in holdings if h.held.code in weights)
    return sorted(lines, key=lambda line: (line.product, line.month, line.type, line.rows))


def _counting(limit: PositionLimit) -> str:
    counts = (c.with_weight + " (embedded)" * c.embedded for c in limit.counts)
    options = f", or {limit.option_level:,} options in one category" if limit.option_level else ""
    return f"{limit.label}: {grouped(limit.level)} net{options}, counting {listing(counts)}."


def _add_owner(
    result: Positions, holdings: list[Holding], rules: PositionRules, limits: dict[str, PositionLimit]
) -> list[Holding]:
    """Gives the holdings that count."""
    owner, counted, exempt, unchecked = holdings[0].owner, list[Holding](), list[Holding](), list[Holding]()
    for holding in holdings:
        held = holding.held
        is_exempt = held.exempt and held.code in rules.may_be_exempt
        (unchecked if held.code in rules.unchecked else exempt if is_exempt else counted).append(holding)
    codes = {holding.held.code for holding in counted if holding.long or holding.short}
    names = sorted({limit.group for code in codes for limit in rules.groups[code]})
    assert_counted(counted, [limits[name] for name in names])
    result.groups += [measure(owner, limits[name], counted) for name in names]
    result.reportable += reportable(owner, holdings, rules.reportable)
    result.unchecked += _set_aside(unchecked, rules.unchecked)
    result.exempt += _set_aside(exempt, defaultdict(lambda: "Marked exempt."))
    return counted


def positions(book: Book, table: Table, unknown: bool = False) -> Positions:
    owners, result = defaultdict[str, list[Holding]](list), Positions()
    for holding in read_positions(table, book, lists_unknown=unknown):
        owners[holding.owner].append(holding)
    rules = position_rules(book, {holding.held for holdings in owners.values() for holding in holdings})
    limits = {limit.group: limit for found in rules.groups.values() for limit in found}
    for owner in sorted(owners):
        owners[owner] = _add_owner(result, owners[owner], rules, limits)
    for group in result.nearest:
        group.lines = _lines(limits[group.group], owners[group.owner])
    result.rows_not_checked = table.unchecked + sum(found.row_count for found in result.unchecked)
    if result.rows_not_checked:
        book.notice("rows_not_checked", f"Rows that are not checked against any level: {result.rows_not_checked:,}.")
    result.working = [
        "A future counts as its quantity, and an option as its quantity times its delta: calls with the position's "
        "sign, puts against it. One owner's accounts and months are added together.",
        *(_counting(limits[name]) for name in sorted({group.group for group in result.groups})),
        "A level is passed only when it is exceeded, long or short.",
    ]
    return result


def _report(result: Positions) -> Iterator[tuple[str, str, str, Month | None, Decimal | int, Any, Any, str]]:
    for g in result.groups:
        yield g.owner, g.status, g.group, None, g.net, g.level, g.headroom, g.largest_category
    for r in result.reportable:
        yield r.owner, "reportable", r.product, r.month, r.contracts, r.level, None, r.category
    for status, found in (("unchecked", result.unchecked), ("exempt", result.exempt)):
        yield from ((s.owner, status, s.product, None, s.quantity, None, None, s.reason) for s in found)


def as_csv(spec: Spec | None, answer: Answer) -> bytes:
    header = ("owner", "status", "group_or_product", "month", "net", "level", "headroom", "note")
    return csv_bytes([header, *_report(answer.result)])


_SAMPLE = """owner,account,product,month,type,strike,quantity,delta,exempt
Alder,A-1,351,{0},future,,12000,,
Alder,A-2,358,{0},future,,30000,,
Alder,A-2,358A,{0},call,1100,20000,0.29,
Alder,A-1,351A,{0},put,950,-4000,0.25,
Birch,B-1,353,{0},future,,-3200,,
Birch,B-2,353,{0},future,,-4000,,yes
Cedar,C-1,FTN2,{0},future,,600,,
Cedar,C-2,359,{0},future,,800,,
"""


def _sample(book: Book) -> str:
    """Without the products that have stopped trading, each of which would bring a notice."""

    def has_stopped(code: str) -> bool:
        timeline = book.edition.products.get(code)
        return bool(timeline and timeline.at_or_first(book.date).content.has_stopped(book.date))

    rows = _SAMPLE.format(next_quarter_month(book.date)).splitlines(keepends=True)
    return "".join(row for row in rows if not has_stopped(row.split(",")[2]))


def _parse_unknown(text: str) -> bool:
    if text.lower() not in ("skip", "refuse"):
        raise ValueError("Write skip or refuse.")
    return text.lower() == "skip"


UNKNOWN = Param(
    "unknown",
    "List products that are not in the book as unchecked",
    _parse_unknown,
    default=False,
    widget="checkbox",
    example="skip",
)
POSITIONS = Calculator(
    name="positions",
    title="Position limits",
    question="Is any owner over a limit, accountable or reportable?",
    group=groups.LIMITS,
    terms=(PositionLimit, Reportable, Exemption),
    params=(UNKNOWN,),
    run=positions,
    example=lambda book: {"unknown": "skip"},
    product=None,
    file=LAYOUT,
    sample=_sample,
    applies=position_groups,
    downloads={"csv": Download("CSV report", CSV, as_csv)},
)
