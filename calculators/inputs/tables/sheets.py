"""A file's bytes as rows of text, a batch at a time, so that a large file is never held as rows."""

import csv
import datetime as dt
import io
import re
import warnings
import zipfile
from collections.abc import Callable, Iterable, Iterator
from decimal import Decimal
from functools import partial
from itertools import islice
from typing import Any, NamedTuple

from products.basics.encoding import is_binary, legacy_encoding, unicode_encoding
from products.basics.refusals import Invalid, Refusal, TooLarge

MAX_BYTES, MAX_UNPACKED, MAX_ROWS = 50 * 2**20, 200 * 2**20, 1_000_000
MAX_LINE, MAX_COLUMNS, MAX_SHEETS = 32_768, 300, 50
BATCH = 200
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
    if data.startswith(b"\xd0\xcf\x11\xe0"):
        raise Invalid("This is an old (.xls) or password-protected workbook. Save it as plain XLSX or CSV.", "file")
    return _worksheets(data) if data.startswith(b"PK\x03\x04") else _splittings(data)


def check_size(rows: int, spare: int = 0) -> None:
    if rows > MAX_ROWS + spare:
        raise TooLarge(f"The file has more than {MAX_ROWS:,} rows.")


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


def _unreadable(error: Exception) -> Exception:
    message = "This is not an XLSX workbook, or it is damaged. Save it as XLSX or CSV."
    return error if isinstance(error, Refusal) else Invalid(message, "file")


def _count_rows(archive: zipfile.ZipFile, name: str) -> int:
    with archive.open(name) as member:
        return sum(chunk.count(b"row>") for chunk in iter(partial(member.read, 2**20), b""))


def _worksheets(data: bytes) -> list[Sheet]:
    from openpyxl import load_workbook

    # A damaged workbook can raise almost anything, from the archive or from its XML.
    try:
        archive = zipfile.ZipFile(io.BytesIO(data))
        if sum(member.file_size for member in archive.infolist()) > MAX_UNPACKED:
            raise TooLarge(f"The workbook unpacks to more than {MAX_UNPACKED // 2**20} MB. Save it as CSV.")
        names = [name for name in archive.namelist() if name.startswith("xl/worksheets/") and name.endswith(".xml")]
        if len(names) > MAX_SHEETS:
            raise TooLarge(f"The workbook has more than {MAX_SHEETS} sheets.")
        check_size(size := max(_count_rows(archive, name) for name in names), BATCH)
        with warnings.catch_warnings(action="ignore"):
            book = load_workbook(io.BytesIO(data), read_only=True, data_only=True, keep_links=False)
    except Exception as error:
        raise _unreadable(error) from None
    shown = (sheet for sheet in book.worksheets if sheet.sheet_state == "visible")
    return [Sheet(f"the sheet “{sheet.title}”", "", size, partial(_cells, sheet)) for sheet in shown]


def _cells(sheet: Any, width: int) -> Iterator[list[Row]]:
    # Some programs write a wrong size into the sheet, which would cut its rows short.
    sheet.reset_dimensions()
    try:
        yield from _batched(list(map(_text, row)) for row in sheet.iter_rows(max_col=width, values_only=True))
    except Exception as error:
        raise _unreadable(error) from None


def _text(value: object) -> str:
    if isinstance(value, float):
        # Fifteen digits, as the spreadsheet shows. A fourth place keeps 1.125 from looking like thousands.
        text = f"{Decimal(f'{value:.15g}'):f}"
        return f"{text}0" if text[-4:-3] == "." else text
    if isinstance(value, dt.datetime):
        return value.isoformat(" ")
    return "" if value is None else str(value)
