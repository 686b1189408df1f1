"""A user's table: its rows as values, every fault together, and an account of how it was read."""

import datetime as dt
import re
from collections import Counter, deque
from collections.abc import Callable, Iterator, Sequence
from operator import itemgetter
from typing import Any

from calculators.inputs.catalogue import Catalogue
from calculators.inputs.tables.blocks import Block, Row
from calculators.inputs.tables.choices import Choice
from calculators.inputs.tables.columns import Layout, clean
from calculators.inputs.tables.fields import Fault, Field, Skip, text_of
from calculators.inputs.tables.header import find_header
from calculators.inputs.tables.limits import check_size
from calculators.inputs.tables.other_rows import why_not_data
from calculators.inputs.tables.reading import FileReading, Misread, SkippedRow
from calculators.inputs.tables.sections import Section
from calculators.inputs.tables.sheets import sheets_in
from products.basics.refusals import Invalid

MAX_FAULTS, _MOST_SKIPS_LISTED = 1_000, 200
_SPLIT_THOUSANDS = re.compile(r"[-+($]*\d{1,3},\d{3}(\.\d+)?\)?")
# Given the number and values of a row with faults: why it does not matter, or values to use instead, or None.
Excuse = Callable[..., str | tuple[Any, ...] | None]


class Table:
    def __init__(
        self,
        data: bytes,
        layout: Layout,
        date_order: str | None = None,
        columns: Sequence[Choice] = (),
        zone: dt.tzinfo | None = None,
        catalogue: Catalogue | None = None,
    ) -> None:
        self.date_order, self.columns, self.zone, self.catalogue = date_order, columns, zone, catalogue or Catalogue()
        self.layout, self.header = layout, find_header(layout, sheets_in(data), self.catalogue, columns)
        self.sections, self.size = self.header.sections, self.header.sheet.size - self.header.number
        check_size(self.size)
        # What only a title or a group row gives has no place in the rows.
        self.places = {name: -1 for section in self.sections for name in section.given} | self.header.places
        self.numeric = [column.name for column in layout.columns if column.numeric and column.name in self.places]
        self.notes: dict[str, None] = {}
        self.notices = dict.fromkeys(self.header.notices)
        self.unchecked = self.header.unchecked  # rows that hold something, and are left out
        self._faults: list[tuple[int, str]] = []
        self._skipped: list[SkippedRow] = []
        self._reasons, self._skips, self._rows, self._section = Counter[str](), 0, 0, self.sections[0]
        for passed in self.header.passed:
            self._skip(passed.row, passed.reason)
        if code_page := self.header.sheet.code_page:
            self.notice("encoding_guessed", f"The file is not all UTF-8. Accented letters are read as {code_page}.")

    def headings(self, name: str) -> list[str]:
        section = next((s for s in (self._section, *self.sections) if name in s.placing.places), None)
        return [section.cells[at] for at in section.placing.places[name]] if section else []

    def heading(self, name: str) -> str:
        return next(iter(self.headings(name)), "")

    def sample(self, name: str) -> list[str]:
        """Its first values."""
        placing = self.sections[0].placing
        return [cell for at in placing.places.get(name, ()) for cell in placing.values(at).cells]

    def words(self, name: str) -> frozenset[str]:
        """Of its heading."""
        return self.layout.vocabulary.heading(self.heading(name)).words

    def note(self, sentence: str) -> None:
        self.notes[sentence] = None

    def notice(self, code: str, message: str) -> None:
        """Unlike a note, it stands above the answer."""
        self.notices[code, message] = None

    def doubt(self, name: str) -> None:
        """That column is the user's to decide on."""
        self.sections[0].placing.doubted.add(self.places[name])

    def misread(self, refusal: Invalid) -> Misread:
        return Misread(refusal, self.reading, self.sections[0].placing.doubted)

    def skip(self, number: int, reason: str) -> None:
        """For a row that `read` gave."""
        self._rows -= 1
        self._skip(number, reason)

    def _skip(self, number: int, reason: str) -> None:
        self._skips += 1
        if self._skips <= _MOST_SKIPS_LISTED:
            self._skipped.append(SkippedRow(number, reason))
        if reason in self._reasons or len(self._reasons) < _MOST_SKIPS_LISTED:
            self._reasons[reason] += 1

    def reject(self, number: int, column: str, cause: str) -> None:
        """Reported with the rest when `read` ends, or by `check`."""
        place = f", column “{(self.heading(column) or column)[:40]}”" if column else ""
        self._faults.append((number, f"Row {number}{place}: {cause}"))
        if len(self._faults) >= MAX_FAULTS:
            self.check(f"Reading stopped at row {number}, after {MAX_FAULTS:,} faults.")

    def check(self, *more: str) -> None:
        """Refuses the file if any row was at fault, or none is left."""
        if self._faults:
            faults = dict.fromkeys(fault for _, fault in sorted(self._faults, key=itemgetter(0)))
            raise Invalid.of({"file": [*faults, *more]})
        if not self._rows:
            below = f" below the header in row {self.header.number}" * bool(self.header.number)
            skipped = f" {self.reading.about_skipped}" * bool(self._skips)
            raise Invalid(f"There are no rows to use{below}.{skipped}", "file")

    def _blocks(self) -> Iterator[tuple[Section, range, Block]]:
        waiting, begun, last = deque(self.sections), list[Section](), 0
        for block in self.header.sheet.batches(max(len(section.cells) for section in self.sections)):
            first, last = last + 1, last + len(block)
            while waiting and waiting[0].first <= last:
                begun.append(waiting.popleft())
            for section in (begun := [section for section in begun if section.last >= first]):
                numbers = range(max(first, section.first), min(last, section.last) + 1)
                is_whole = len(numbers) == len(block)
                yield (
                    section,
                    numbers,
                    block if is_whole else Block(block[numbers.start - first : numbers.stop - first]),
                )

    def _named(self, section: Section, name: str, columns: Sequence[Sequence[str]]) -> Sequence[Any]:
        places, given = section.placing.places.get(name, []), section.given.get(name, "")
        if not places:
            return [given] * len(columns[0])
        cells: Sequence[Any] = columns[places[0]] if len(places) == 1 else list(zip(*(columns[at] for at in places)))  # noqa: B905
        return [cell if text_of(cell) else given for cell in cells] if given else cells

    def scan(self, *names: str) -> Iterator[set[tuple[str, ...]]]:
        """A separate pass, for when one cell can be read only in the light of the others."""
        present = [name for name in names if name in self.places]
        for section, _, block in self._blocks() if present else ():
            width = len(section.cells)
            columns = block.columns(width) or Block([(row + [""] * width)[:width] for row in block.rows]).columns(width)
            found = set(zip(*(self._named(section, name, columns) for name in present), strict=True)) if columns else ()
            yield {tuple(cell if isinstance(cell, str) else text_of(cell) for cell in cells) for cells in found}

    def distinct(self, name: str) -> set[str]:
        """The clean values of a column that has few."""
        cells = {cell for batch in self.scan(name) for (cell,) in batch}
        return {"\n".join(map(clean, cell.split("\n"))) for cell in cells} - {""}

    def _places(self, *names: str) -> list[int]:
        return [at for name in names for at in self._section.placing.places.get(name, ())]

    def _is_other(self, number: int, row: Row) -> bool:
        reason = why_not_data(list(map(clean, row)), self._section.cells, self._places(*self.numeric))
        if reason:
            self._skip(number, reason)
        return reason is not None

    def _has_split_number(self, row: Row) -> bool:
        pairs = (",".join(row[at : at + 2]) for at in self._places(*self.numeric))
        return self.header.sheet.separator == "," and any(map(_SPLIT_THOUSANDS.fullmatch, pairs))

    def _squared(self, numbers: Sequence[int], rows: list[Row]) -> Iterator[tuple[int, Row]]:
        """Each as wide as the header. One whose cells may have slipped into the wrong columns is a fault."""
        width, separator = len(self._section.cells), self.header.sheet.separator
        # Some programs end every row with a separator or two.
        usual = {len(row) for row in rows if len(row) > width and any(row) and not self._has_split_number(row)}
        for number, row in zip(numbers, rows, strict=True):
            if not any(row):
                continue
            padded = row + [""] * (width - len(row))
            is_wide = len(row) > width and (len(row) not in usual or bool(clean("".join(row[width:]))))
            if not separator or (not is_wide and not (len(row) < width and len(separator) > 1)):
                yield number, padded[:width]
            elif not self._is_other(number, padded):
                mend = "Put quotation marks around any cell that holds a separator, such as “1,500”."
                mend = mend if len(separator) == 1 else "Spaces cannot show which is which; save it as CSV."
                self.reject(number, "", f"It has {len(row)} cells, and the header has {width}. {mend}")

    def _sound(self, values: tuple[Any, ...], row: Row, excuse: Excuse | None) -> tuple[Any, ...] | None:
        number, faults = values[0], [value for value in values if isinstance(value, Fault)]
        if not faults:
            return values
        skip = next((fault for fault in faults if isinstance(fault, Skip)), None)
        if (not skip or skip.is_unchecked) and self._is_other(number, row):
            return None
        if outcome := str(skip) if skip else excuse and excuse(*values):
            self.unchecked += bool(skip and skip.is_unchecked)
            if not isinstance(outcome, str):
                return outcome
            self._skip(number, outcome)
            return None
        for fault in faults:
            cell = ", ".join(filter(None, (clean(row[at])[:40] for at in self._places(fault.column))))
            self.reject(number, fault.column, f"“{cell}”. {fault}" if cell else str(fault))
        return None

    def batches(self, *fields: Field, excuse: Excuse | None = None) -> Iterator[Sequence[Sequence[Any]]]:
        """Some rows' numbers, then each field's values for them. Call `check` afterwards."""
        numbers: Sequence[int]
        for field in fields:
            field.bind(self.places)
        for self._section, numbers, block in self._blocks():  # noqa: B020
            width = len(self._section.cells)
            if not (columns := block.columns(width)):
                squared = dict(self._squared(numbers, block.rows))
                numbers, block = list(squared), Block(list(squared.values()))
                if not (columns := block.columns(width)):
                    continue
            named = {name: self._named(self._section, name, columns) for field in fields for name in field.present}
            found: list[Sequence[Any]] = [numbers, *(field.of_columns(named, len(block)) for field in fields)]
            if any(field.has_faulted for field in fields):
                rows = zip(zip(*found, strict=True), block.rows, strict=True)
                found = list(zip(*filter(None, (self._sound(*row, excuse) for row in rows)), strict=True))
                for field in fields:
                    field.has_faulted = False
            if found:
                self._rows += len(found[0])
                yield found

    def read(self, *fields: Field, excuse: Excuse | None = None) -> Iterator[Any]:
        """Each row's number, then its fields' values. Ends by refusing the file if any row was at fault."""
        for batch in self.batches(*fields, excuse=excuse):
            yield from zip(*batch, strict=True)
        self.check()

    @property
    def reading(self) -> FileReading:
        return FileReading(
            self.header.sheet.form,
            self.header.number,
            self._rows,
            self.sections[0].uses,
            sorted(self._skipped, key=lambda skipped: skipped.row),
            self._skips,
            list(self.notes),
            self.sections[0].first_rows,
            dict(self._reasons),
        )
