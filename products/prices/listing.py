"""Stored prices as people and scripts browse them: by contract, and a page of days at a time."""

import datetime as dt
from dataclasses import dataclass
from typing import Any

from django.db.models import Max, Min, QuerySet, Sum

from products.basics.values import Exact, Month
from products.book.on_date import PricesHead
from products.models import PriceRun
from products.prices.store import FIGURES, days_of, figure_of


@dataclass(frozen=True)
class StoredContract:
    product: str
    month: Month
    first: dt.date
    last: dt.date
    days: int


@dataclass(frozen=True)
class StoredDay:
    product: str
    month: Month
    date: dt.date
    settlement: Exact | None
    reference: Exact | None
    index: Exact | None
    user: str | None  # None for a command
    at: dt.datetime
    reason: str
    corrected: bool


class PriceList:
    """By product, month and date. Only the contracts that a slice or a bound falls in are loaded."""

    def __init__(
        self,
        head: PricesHead | None,
        product: str | None = None,
        month: Month | None = None,
        first: dt.date | None = None,
        last: dt.date | None = None,
    ) -> None:
        self.head, self.first, self.last = head, first or dt.date.min, last or dt.date.max
        where = {name: str(value) for name, value in (("product", product), ("month", month)) if value}
        self.runs: QuerySet[PriceRun] = PriceRun.objects.filter(upload__lte=head[0] if head else 0, **where)
        totals = self.runs.values_list("product", "month").annotate(Min("first_date"), Max("last_date"), Sum("added"))
        every = (StoredContract(code, Month.parse(m), *rest) for code, m, *rest in totals.order_by("product", "month"))
        self.contracts = [c for c in every if c.first <= self.last and c.last >= self.first]

    def _dates(self, contract: StoredContract) -> list[str]:
        days = days_of(self.head, contract.product, contract.month)
        return [day for day in days if self.first.isoformat() <= day <= self.last.isoformat()]

    def _count(self, contract: StoredContract) -> int:
        is_whole = self.first <= contract.first and contract.last <= self.last
        return contract.days if is_whole else len(self._dates(contract))

    def __len__(self) -> int:
        return sum(map(self._count, self.contracts))

    def _days(self, contract: StoredContract, dates: list[str]) -> list[StoredDay]:
        runs = self.runs.filter(product=contract.product, month=str(contract.month))
        runs = runs.filter(first_date__lte=dates[-1], last_date__gte=dates[0]).select_related("upload")
        found: dict[str, StoredDay] = {}
        for run in runs.order_by("pk"):
            who = run.upload.username or None, run.upload.at, run.upload.reason
            for day in run.days.keys() & set(dates):
                figures: Any = (figure_of(run.days[day], figure) for figure in FIGURES)
                where = contract.product, contract.month, dt.date.fromisoformat(day)
                found[day] = StoredDay(*where, *figures, *who, day in found)  # type: ignore[call-arg]
        return [found[day] for day in dates]

    def __getitem__(self, part: slice) -> list[StoredDay]:
        start, stop, found = part.start or 0, part.stop, []
        for contract in self.contracts:
            if stop <= 0:
                break
            if (count := self._count(contract)) > max(start, 0):
                found += self._days(contract, self._dates(contract)[max(start, 0) : stop])
            start, stop = start - count, stop - count
        return found
