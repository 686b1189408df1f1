"""Each owner's positions against the levels that apply to them."""

from array import array
from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field
from decimal import Decimal
from typing import Literal

from products.basics.values import Exact, Month
from products.terms.positions import PositionLimit

# Deltas are added up as whole numbers of this part of 1, which is exact and quicker than decimals.
DELTA_ONE = 10**20


@dataclass(frozen=True, eq=False, slots=True)
class Held:
    """A contract. There is one of these for each, so it is compared by identity."""

    code: str
    month: Month
    type: str
    series: str | None
    exempt: bool
    is_presumed: bool  # to be a future, since nothing said


@dataclass(slots=True)
class Holding:
    """One row, or all of an owner's rows in one contract."""

    owner: str
    held: Held
    account: str = ""
    strike: str = ""
    long: int = 0
    short: int = 0
    weighted: int = 0  # quantity times delta
    rows: "array[int]" = field(default_factory=lambda: array("I"))

    @property
    def equivalents(self) -> Decimal:
        if self.held.type == "future":
            return Decimal(self.long - self.short)
        return Decimal(self.weighted if self.held.type == "call" else -self.weighted) / DELTA_ONE


@dataclass(frozen=True, slots=True)
class Line:
    product: str
    month: Month
    type: str
    account: str | None
    strike: str | None
    quantity: int
    weight: Exact
    equivalents: Exact
    row_count: int
    rows: list[int]  # the first of them


@dataclass(slots=True)
class OwnerGroup:
    owner: str
    group: str
    name: str
    net: Exact
    level: Exact
    status: Literal["within", "over_limit", "accountable"]
    headroom: Exact  # less than 0 once the level is passed
    option_level: int | None
    categories: dict[str, int] | None  # gross options, where they have a level
    lines: list[Line] | None = None

    @property
    def largest_category(self) -> str:
        name, held = max((self.categories or {"": 0}).items(), key=lambda found: found[1])
        return f"{held} {name}, against {self.option_level}" if held else ""


@dataclass(frozen=True, slots=True)
class ReportablePosition:
    owner: str
    product: str
    month: Month
    category: str
    contracts: int
    level: int


def _categories(holdings: Iterable[Holding]) -> Counter[str]:
    gross = Counter[str]()
    for holding in holdings:
        gross[f"long {holding.held.type}s"] += holding.long
        gross[f"short {holding.held.type}s"] += holding.short
    return gross


def weights_of(limit: PositionLimit) -> dict[str, Decimal]:
    return {counted.product: counted.weight for counted in limit.counts}


def assert_counted(holdings: Iterable[Holding], limits: Iterable[PositionLimit]) -> None:
    """Every row that is neither exempt nor listed as unchecked must count toward some level."""
    codes = {counted.product for limit in limits for counted in limit.counts}
    if lost := {h.held.code for h in holdings if (h.long or h.short) and h.held.code not in codes}:
        raise AssertionError(f"Rows of {', '.join(sorted(lost))} are not counted, exempt or listed as unchecked.")


def measure(owner: str, limit: PositionLimit, holdings: list[Holding]) -> OwnerGroup:
    """A level is passed only when exceeded."""
    weights = weights_of(limit)
    counted = [holding for holding in holdings if holding.held.code in weights]
    net = sum((holding.equivalents * weights[holding.held.code] for holding in counted), Decimal(0))
    headroom, categories = limit.level - abs(net), None
    is_passed = headroom < 0
    if limit.option_level:
        gross = _categories(counted)
        categories = {name: gross[name] for name in ("long calls", "short calls", "long puts", "short puts")}
        is_passed = is_passed or max(categories.values()) > limit.option_level
    status: Literal["over_limit", "accountable"] = "over_limit" if limit.effect == "limit" else "accountable"
    return OwnerGroup(
        owner,
        limit.group,
        limit.name,
        net,
        limit.level,
        status if is_passed else "within",
        headroom,
        limit.option_level,
        categories,
    )


def line_of(holding: Holding, weight: Decimal, most_rows: int) -> Line:
    held = holding.held
    return Line(
        held.code,
        held.month,
        held.type,
        holding.account or None,
        holding.strike or None,
        holding.long - holding.short,
        weight,
        holding.equivalents * weight,
        len(holding.rows),
        holding.rows[:most_rows].tolist(),
    )


def reportable(owner: str, holdings: list[Holding], levels: dict[str, int]) -> Iterator[ReportablePosition]:
    """At or above the level in one month: gross long or gross short futures, or any one category of options."""
    months = defaultdict(list)
    for holding in holdings:
        if holding.held.code in levels:
            months[holding.held.code, holding.held.month].append(holding)
    for code, month in sorted(months):
        category, contracts = max(sorted(_categories(months[code, month]).items()), key=lambda found: found[1])
        if contracts >= levels[code]:
            yield ReportablePosition(owner, code, month, category, contracts, levels[code])
