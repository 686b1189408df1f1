"""Reads files of prices, sets them against those stored, and saves what is new: all of it or nothing."""

import datetime as dt
from collections import defaultdict
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass, field, replace
from decimal import Decimal
from functools import cache
from typing import Any

from calculators.bridge.declaration import Upload, a_day_in_force
from calculators.bridge.file_params import file_params
from calculators.bridge.price_checks import PriceChecks
from calculators.bridge.spec import Spec
from calculators.inputs.catalogue import Catalogue
from calculators.inputs.price_files import PRICES, PriceFile, together
from calculators.inputs.tables.reading import FileReading
from calculators.inputs.tables.table import Table
from products.audit.events import FieldChange
from products.audit.prices import record_upload
from products.basics.dates import CHICAGO, parse_month, today
from products.basics.params import Param, read_params
from products.basics.refusals import Invalid, Refusal, TooLarge
from products.basics.values import Exact, Month, first_few, listing
from products.book.edition import current_edition
from products.book.on_date import Book
from products.models import PriceRun
from products.models.database import writing
from products.prices import store
from products.prices.store import FIGURE_NAMES, FIGURES, Contract, Days, Figure, packed, unpacked

PARAMS = (
    Param("product", "Future", help="Only if neither the rows nor the file's name say.", example="358"),
    Param("month", "Contract month", parse_month, help="Likewise.", example="2010-09"),
    *file_params(PRICES),
)
REASON = Param("reason", "Reason", help="Why stored prices are being corrected. It goes in the audit trail.")
MAX_FILES, _MOST_LISTED = 5_000, 200
Progress = Callable[[str, float], None]  # what is being done, and what share of it is done


@dataclass(frozen=True)
class Difference:
    date: dt.date
    figure: Figure
    stored: Exact
    read: Exact
    kept: bool  # the stored one stays: it has already replaced the one read, and no reason was given to go back


@dataclass
class ContractRead:
    product: str
    name: str
    month: Month
    first: dt.date
    last: dt.date
    days: int
    added: int = 0
    corrected: int = 0
    differences: list[Difference] = field(default_factory=list)  # the first of them
    missing: list[dt.date] = field(default_factory=list)  # business days inside its span, stored or read
    warnings: list[str] = field(default_factory=list)


@dataclass(frozen=True)
class FileRead:
    name: str
    reading: FileReading
    notices: list[str]


def _stored_around(product: str, read: Mapping[Month, Days]) -> dict[Month, list[Days]]:
    """Each month's runs, oldest first, that come near the days read."""
    margin = dt.timedelta(days=10)
    first = dt.date.fromisoformat(min(min(days) for days in read.values())) - margin
    last = dt.date.fromisoformat(max(max(days) for days in read.values())) + margin
    runs = PriceRun.objects.filter(product=product, last_date__gte=first, first_date__lte=last).order_by("pk")
    found = defaultdict(list)
    for month, days in runs.values_list("month", "days"):
        found[Month.parse(month)].append(days)
    return found


def _changes(contract: ContractRead, read: Days, stored: Days, runs: list[Days], may_go_back: bool) -> Days:
    """The days to store. It counts them in `contract`."""
    changed = {day: figures for day, figures in read.items() if stored.get(day) != figures}
    known = sorted(changed.keys() & stored.keys())
    contract.added = len(changed) - len(known)
    for day in known:
        figures, is_corrected = unpacked(stored[day]), False
        for place, (old, new) in enumerate(zip(unpacked(stored[day]), unpacked(read[day]), strict=True)):
            differs = bool(old and new and old != new)
            kept = differs and not may_go_back and any(unpacked(run.get(day, ""))[place] == new for run in runs)
            figures[place], is_corrected = old if kept else new or old, is_corrected or (differs and not kept)
            if differs and len(contract.differences) < _MOST_LISTED:
                date = dt.date.fromisoformat(day)
                contract.differences.append(Difference(date, FIGURES[place], Decimal(old), Decimal(new), kept))
        contract.corrected += is_corrected
        changed[day] = packed(figures)
    return {day: figures for day, figures in changed.items() if stored.get(day) != figures}


class PriceImport:
    """Reads the files when it is made, and refuses them all if one is at fault."""

    def __init__(self, files: Iterable[Upload], data: Mapping[str, Any], progress: Progress = lambda *_: None) -> None:
        self.book, self.files, self._progress = Book(current_edition(), today()), list[FileRead](), progress
        self._checks, self._read = cache(self._new_checks), defaultdict[str, dict[Month, Days]](dict)
        self._calendar = cache(self._new_calendar)
        self._part: Callable[..., None]  # takes the share that is done of the item in hand
        asked = read_params(PARAMS, data)
        product, month = asked.pop("product") or "", asked.pop("month")
        if product and not (product := next(iter(self.book.codes_for(product, "future")), "")):
            raise Invalid("There is no product with that code or symbol.", "product")
        faults, files = defaultdict[str, list[str]](list), list(files)
        if len(files) > MAX_FILES:
            raise TooLarge(f"Send at most {MAX_FILES:,} files at once.")
        for file in self._counted("Reading", files):
            try:
                self._take(file, product, month, asked)
            except Invalid as invalid:
                for name, causes in (invalid.fields or {"file": [invalid.message]}).items():
                    faults[name] += [f"{file.name}: {cause}" for cause in causes]
        if faults or not files:
            raise Invalid.of(dict(faults) or {"file": ["Choose a file."]})

    def _counted(self, doing: str, items: Sequence[Any]) -> Iterator[Any]:
        for done, item in enumerate(items):
            self._part = lambda share, done=done: self._progress(doing, (done + share) / len(items))
            yield item
            self._part(1)

    def _new_checks(self, code: str) -> PriceChecks:
        book = self.book.on(a_day_in_force(self.book, code))
        return PriceChecks(Spec(book, book.product(code)))

    def _new_calendar(self, code: str) -> Callable[[dt.date], bool]:
        with suppress(Refusal):
            return cache(self._checks(code).spec.calendar.is_business_day)
        return lambda day: True

    def _take(self, file: Upload, product: str, month: Month | None, how: dict[str, Any]) -> None:
        table = Table(file.data, PRICES, catalogue=Catalogue(self.book), **how)
        zone = self._checks(product).spec.exchange.zone if product else CHICAGO
        for (code, found), days in PriceFile(table, file.name, zone, product, month).contracts(
            self._calendar, self._part
        ):
            self._checks(code).check_span(found, days)
            earlier = self._read[code].setdefault(found, {})
            for day in sorted(earlier.keys() & days.keys()):
                if not (joined := together(earlier[day], days[day])):
                    raise Invalid(f"Another file gives another price for {code} {found} on {day}.", "file")
                days[day] = joined
            earlier |= days
        self.files.append(FileRead(file.name, table.reading, [message for _, message in table.notices]))

    def _compared(self, may_go_back: bool) -> Iterator[tuple[ContractRead, Days]]:
        for code in self._counted("Checking", sorted(self._read)):
            checks, months = self._checks(code), self._read[code]
            runs = _stored_around(code, months)
            stored = {month: {d: v for run in found for d, v in run.items()} for month, found in runs.items()}
            every = sorted((stored | months).items())
            for month, read in sorted(months.items()):
                first, last = map(dt.date.fromisoformat, (min(read), max(read)))
                contract = ContractRead(code, checks.spec.product.name, month, first, last, len(read))
                own = stored.get(month, {})
                changed = _changes(contract, read, own, runs.get(month, []), may_go_back)
                contract.missing = checks.missing(own | read)[:_MOST_LISTED]
                others = {other: days for other, days in every if other != month}
                contract.warnings = list(checks.doubts(month, read, own, others)) if changed else []
                yield contract, changed

    def preview(self, may_go_back: bool = True) -> list[ContractRead]:
        return [contract for contract, _ in self._compared(may_go_back)]

    def save(self, username: str, reason: str = "") -> tuple[list[ContractRead], bool]:
        """And whether anything was stored."""
        names = listing(first_few([file.name for file in self.files], 3))
        with writing():
            compared = list(self._compared(bool(reason)))
            changed: dict[Contract, tuple[Days, int]] = {
                (contract.product, contract.month): (days, contract.added) for contract, days in compared if days
            }
            if changed:
                upload = store.append(changed, username, reason or f"As given in {names}.")
                record_upload(upload, names, _for_the_trail([contract for contract, days in compared if days]))
        return [contract for contract, _ in compared], bool(changed)


def _for_the_trail(contracts: list[ContractRead]) -> Iterator[FieldChange]:
    """Corrections come first. The upload's own rows hold what there is no room for."""
    for c in sorted(contracts, key=lambda contract: not contract.corrected)[:_MOST_LISTED]:
        added = FieldChange(f"{c.product} {c.month}", None, f"Days added: {c.added:,}, from {c.first} to {c.last}")
        yield from [added] * bool(c.added)
        for found in (found for found in c.differences if not found.kept):
            what = f"{c.product} {c.month}, {FIGURE_NAMES[found.figure]} of {found.date}"
            yield replace(added, field=what, old=str(found.stored), new=str(found.read))
