"""A user's table: its rows as values, every fault together, and an account of how it was read."""

import re
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from operator import itemgetter
from typing import Any

from calculators.inputs.tables.columns import Layout, clean, find_header
from calculators.inputs.tables.limits import check_size
from calculators.inputs.tables.other_rows import why_not_data
from calculators.inputs.tables.sheets import Row, sheets_in
from products.basics.refusals import Invalid

MAX_FAULTS, _MOST_SKIPS_LISTED, _MOST_REMEMBERED = 1_000, 200, 50_000
_SPLIT_THOUSANDS = re.compile(r"[-+($]*\d{1,3},\d{3}(\.\d+)?\)?")


@dataclass(frozen=True)
class ColumnUse:
    heading: str
    read_as: str | None


@dataclass(frozen=True)
class SkippedRow:
    row: int
    reason: str


@dataclass(frozen=True)
class FileReading:
    form: str
    header_row: int
    rows: int  # read as data
    columns: list[ColumnUse]
    skipped: list[SkippedRow]  # the first of them; blank rows are not listed
    skipped_count: int
    notes: list[str]

    @property
    def about_skipped(self) -> str:
        named = "; ".join(f"row {skipped.row} ({skipped.reason})" for skipped in self.skipped[:5])
        return f"Skipped: {named}" + (f"; and {self.skipped_count - 5:,} more." if self.skipped_count > 5 else ".")


class Fault(ValueError):
    """For a parser of several columns to say which is at fault."""

    def __init__(self, cause: str, column: str) -> None:
        super().__init__(cause)
        self.column = column


class Field(dict[Any, Any]):
    """One value, from one or more columns. Tables repeat themselves, so each spelling is parsed once."""

    def __init__(self, parse: Callable[..., Any], *names: str, plain: Callable[[Any], Any] | None = None) -> None:
        """`plain` is a short cut for cells that seldom repeat. It takes them as they are, and may decline with None."""
        self.parse, self.names, self.plain, self.has_faulted = parse, names, plain, False

    def bind(self, places: dict[str, int]) -> None:
        self.present = [name for name in self.names if name in places]
        self.cells = itemgetter(*(places[name] for name in self.present)) if self.present else None

    def of(self, rows: list[Row]) -> list[Any]:
        return list(map(self.__getitem__, map(self.cells, rows))) if self.cells else [self[()]] * len(rows)

    def __missing__(self, cells: Any) -> Any:
        if not self.plain or (value := self.plain(cells)) is None:
            given = dict(zip(self.present, [cells] if isinstance(cells, str) else cells, strict=True))
            try:
                value = self.parse(*(clean(given.get(name, "")) for name in self.names))
            except ValueError as error:
                self.has_faulted = True
                return Fault(str(error), getattr(error, "column", (self.present or self.names)[0]))
        if len(self) > _MOST_REMEMBERED:
            self.clear()
        self[cells] = value
        return value


class Table:
    def __init__(self, data: bytes, layout: Layout, date_order: str | None = None) -> None:
        self.header, self.date_order = find_header(layout, sheets_in(data)), date_order
        self.places, self.size = self.header.places, self.header.sheet.size - self.header.number
        check_size(self.size)
        self.numeric = [column.name for column in layout.columns if column.numeric and column.name in self.places]
        self.notes: dict[str, None] = {}
        self._faults: list[tuple[int, str]] = []
        self._skipped: list[SkippedRow] = []
        self._skips = self._rows = 0

    def heading(self, name: str) -> str:
        return self.header.cells[self.places[name]] if name in self.places else ""

    def note(self, sentence: str) -> None:
        self.notes[sentence] = None

    def skip(self, number: int, reason: str) -> None:
        """For a row that `read` gave."""
        self._rows -= 1
        self._skip(number, reason)

    def _skip(self, number: int, reason: str) -> None:
        self._skips += 1
        if self._skips <= _MOST_SKIPS_LISTED:
            self._skipped.append(SkippedRow(number, reason))

    def reject(self, number: int, column: str, cause: str) -> None:
        """Reported with the rest when `read` ends."""
        place = f", column “{(self.heading(column) or column)[:40]}”" if column else ""
        self._faults.append((number, f"Row {number}{place}: {cause}"))
        if len(self._faults) >= MAX_FAULTS:
            self._refuse(f"Reading stopped at row {number}, after {MAX_FAULTS:,} faults.")

    def _refuse(self, *more: str) -> None:
        raise Invalid.of({"file": [*(fault for _, fault in sorted(self._faults, key=itemgetter(0))), *more]})

    def _batches(self) -> Iterator[tuple[range, list[Row]]]:
        last, skip = 0, self.header.number
        for batch in self.header.sheet.batches(len(self.header.cells)):
            first, last = last + 1, last + len(batch)
            check_size(last - self.header.number, spare=self.size)
            yield range(first + skip, last + 1), batch[skip:]
            skip = 0

    def scan(self, *names: str) -> Iterator[set[tuple[str, ...]]]:
        """A separate pass, for when one cell can be read only in the light of the others."""
        places = [self.places[name] for name in names if name in self.places]
        last = max(places, default=0)
        for _, rows in self._batches():
            yield {tuple([row[at] for at in places]) for row in rows if len(row) > last}

    def _is_other(self, number: int, row: Row) -> bool:
        reason = why_not_data(list(map(clean, row)), self.header.cells, [self.places[n] for n in self.numeric])
        if reason:
            self._skip(number, reason)
        return reason is not None

    def _has_split_number(self, row: Row) -> bool:
        pairs = (",".join(row[self.places[name] :][:2]) for name in self.numeric)
        return self.header.sheet.separator == "," and any(map(_SPLIT_THOUSANDS.fullmatch, pairs))

    def _squared(self, numbers: Sequence[int], rows: list[Row]) -> Iterator[tuple[int, Row]]:
        """Each as wide as the header. One whose cells may have slipped into the wrong columns is a fault."""
        width, separator = len(self.header.cells), self.header.sheet.separator
        # Some programs end every row with a separator or two.
        usual = {len(row) for row in rows if len(row) > width and any(row) and not self._has_split_number(row)}
        for number, row in zip(numbers, rows, strict=True):
            if not any(row):
                continue
            padded = row + [""] * (width - len(row))
            is_wide = len(row) > width and (len(row) not in usual or bool(clean("".join(row[width:]))))
            if not is_wide and not (len(row) < width and len(separator) > 1):
                yield number, padded
            elif not self._is_other(number, padded):
                mend = "Put quotation marks around any cell that holds a separator, such as “1,500”."
                mend = mend if len(separator) == 1 else "Spaces cannot show which is which; save it as CSV."
                self.reject(number, "", f"It has {len(row)} cells, and the header has {width}. {mend}")

    def _sound(self, number: int, row: Row, values: Sequence[Any]) -> bool:
        faults = [value for value in values if isinstance(value, Fault)]
        for fault in faults if faults and not self._is_other(number, row) else ():
            cell = clean(row[self.places[fault.column]])[:40] if fault.column in self.places else ""
            self.reject(number, fault.column, f"“{cell}”. {fault}" if cell else str(fault))
        return not faults

    def read(self, *fields: Field) -> Iterator[Any]:
        """Each row's number, then its fields' values. Ends by refusing the file if any row was at fault."""
        numbers: Sequence[int]
        for field in fields:
            field.bind(self.places)
        for numbers, rows in self._batches():
            if set(map(len, rows)) != {len(self.header.cells)} or not all(map(any, rows)):
                squared = dict(self._squared(numbers, rows))
                numbers, rows = list(squared), list(squared.values())
            found = list(zip(numbers, *(field.of(rows) for field in fields), strict=True))
            if any(field.has_faulted for field in fields):
                found = [values for values, row in zip(found, rows, strict=True) if self._sound(values[0], row, values)]
                for field in fields:
                    field.has_faulted = False
            self._rows += len(found)
            yield from found
        if self._faults:
            self._refuse()
        if not self._rows:
            skipped = f" {self.reading.about_skipped}" * bool(self._skips)
            raise Invalid(f"There are no rows to use below the header in row {self.header.number}.{skipped}", "file")

    @property
    def reading(self) -> FileReading:
        header, names = self.header, {at: name for name, at in self.places.items()}
        return FileReading(
            header.sheet.form,
            header.number,
            self._rows,
            [ColumnUse(cell[:80], names.get(at)) for at, cell in enumerate(header.cells) if cell or at in names],
            sorted(self._skipped, key=lambda skipped: skipped.row),
            self._skips,
            list(self.notes),
        )
