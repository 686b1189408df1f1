"""A file's bytes as rows of text, a batch at a time, so that a large file is never held as rows."""

import csv
import io
import re
from collections.abc import Callable, Iterable, Iterator
from functools import partial
from itertools import islice
from typing import NamedTuple

from calculators.inputs.tables.limits import BATCH, MAX_BYTES, MAX_LINE, check_size
from calculators.inputs.tables.workbooks import is_workbook, read_workbook
from products.basics.encoding import is_binary, legacy_encoding, unicode_encoding
from products.basics.refusals import Invalid, TooLarge

_SEPARATORS = {"\t": "tabs", ",": "commas", ";": "semicolons", "|": "bars", r"\s{2,}": "spaces", r"\s+": "spaces"}
Row = list[str]


class Sheet(NamedTuple):
    """One way to read the file: a worksheet, or its text split at one separator."""

    form: str
    separator: str  # empty for a worksheet
    size: int  # in rows
    batches: Callable[[int], Iterator[list[Row]]]  # given how many columns matter


def sheets_in(data: bytes) -> list[Sheet]:
    if len(data) > MAX_BYTES:
        raise TooLarge(f"The file is larger than {MAX_BYTES // 2**20} MB.")
    return _worksheets(data) if is_workbook(data) else _splittings(data)


def _worksheets(data: bytes) -> list[Sheet]:
    return [
        Sheet(f"the sheet “{name}”", "", len(rows), partial(_cut, rows)) for name, rows in read_workbook(data).items()
    ]


def _cut(rows: list[Row], width: int) -> Iterator[list[Row]]:
    return _batched(row[:width] for row in rows)


def _batched(rows: Iterable[Row]) -> Iterator[list[Row]]:
    rest = iter(rows)
    return iter(lambda: list(islice(rest, BATCH)), [])


def _count_lines(text: io.TextIOWrapper) -> int:
    feeds, returns, chunk = 0, 0, ""
    for count, chunk in enumerate(iter(partial(text.read, MAX_LINE), "")):
        if not count and (is_binary(chunk) or chunk.startswith("%PDF")):
            raise Invalid("This is not a CSV, TSV or XLSX file, or it is damaged.", "file")
        if len(chunk) == MAX_LINE and "\n" not in chunk and "\r" not in chunk:
            raise Invalid(f"A row is longer than {MAX_LINE:,} characters.", "file")
        feeds, returns = feeds + chunk.count("\n"), returns + chunk.count("\r")
    return (feeds or returns) + (not chunk.endswith(("\n", "\r")))


def _splittings(data: bytes) -> list[Sheet]:
    encoding, errors, guess = unicode_encoding(data), "strict", ""

    def opened() -> io.TextIOWrapper:
        return io.TextIOWrapper(io.BytesIO(data), encoding, errors, newline="")

    try:
        size = _count_lines(opened())
    except UnicodeError:
        if not encoding.startswith("utf-8"):
            raise Invalid("This is not a CSV, TSV or XLSX file, or it is damaged.", "file") from None
        encoding, errors = legacy_encoding(data), "replace"
        size, guess = _count_lines(opened()), f", taken to be in the {encoding} encoding"
    check_size(size, BATCH)
    return [
        Sheet(f"text separated by {name}{guess}", separator, size, partial(_split, opened, separator))
        for separator, name in _SEPARATORS.items()
    ]


def _split(opened: Callable[[], io.TextIOWrapper], separator: str, width: int) -> Iterator[list[Row]]:
    if len(separator) > 1:
        yield from _batched(re.split(separator, line.strip()) for line in opened())
        return
    reader, rows, lines = csv.reader(opened(), delimiter=separator, skipinitialspace=True), 0, 0
    try:
        for batch in _batched(reader):
            if reader.line_num - lines > len(batch):
                _check_quotes(batch, rows, separator)
            rows, lines = rows + len(batch), reader.line_num
            yield batch
    except csv.Error:
        raise Invalid(f"A quotation mark after row {rows:,} is never closed.", "file") from None


def _check_quotes(batch: list[Row], before: int, separator: str) -> None:
    """A stray quotation mark would swallow the rows after it."""
    for number, row in enumerate(batch, before + 1):
        later_lines = (line for cell in row for line in cell.splitlines()[1:])
        if any(line.count(separator) >= max(len(row) - 1, 1) for line in later_lines):
            raise Invalid(f"Row {number:,}: a quotation mark is opened and not closed.", "file")
