"""A workbook's bytes as rows of text: XLSX, XLS, XLSB or ODS. Nothing here needs Django."""

import datetime as dt
import io
import marshal
import zipfile
from collections.abc import Iterator
from decimal import Decimal
from functools import lru_cache
from itertools import islice
from typing import Any, NamedTuple

from calculators.inputs.tables.limits import BATCH, MAX_COLUMNS, MAX_SHEETS, MAX_UNPACKED, check_size
from products.basics.capped import run_capped
from products.basics.refusals import Invalid, Refusal, TooLarge

_ZIP, _COMPOUND = b"PK\x03\x04", b"\xd0\xcf\x11\xe0"
_WIDEST_SHEET = 16_384  # as in Excel
# Real rows pack some tens of times. Millions of one style or cell pack hundreds.
_MOST_PACKED, _SMALL_PART = 300, 8 * 2**20


def is_workbook(data: bytes) -> bool:
    return data.startswith((_ZIP, _COMPOUND))


class PackedRows(NamedTuple):
    """Marshalled in batches, which are quick to hand over and far smaller than the rows."""

    size: int
    batches: list[bytes]

    def unpacked(self) -> Iterator[list[list[str]]]:
        return map(marshal.loads, self.batches)


def read_workbook(data: bytes) -> dict[str, PackedRows]:
    """The visible sheets by name. Each starts at cell A1, so that its rows keep their numbers."""
    size = len(data) // 2**20  # a larger file is allowed more
    return run_capped(_read, data, what="The workbook", megabytes=min(400 + 100 * size, 1000), seconds=6 + 3 * size)


def _read(data: bytes) -> dict[str, PackedRows]:
    from python_calamine import CalamineWorkbook, PasswordError, SheetTypeEnum, SheetVisibleEnum

    try:
        if data.startswith(_ZIP):
            _check_unpacked(data)
        book = CalamineWorkbook.from_filelike(io.BytesIO(data))
        if len(book.sheet_names) > MAX_SHEETS:
            raise TooLarge(f"The workbook has more than {MAX_SHEETS} sheets.")
        shown = (SheetTypeEnum.WorkSheet, SheetVisibleEnum.Visible)
        names = [sheet.name for sheet in book.sheets_metadata if (sheet.typ, sheet.visible) == shown]
        return {name: _rows(book.get_sheet_by_name(name)) for name in names}
    except PasswordError:
        raise Invalid("This workbook has a password. Save it without one, or as CSV.", "file") from None
    except (Refusal, MemoryError, KeyboardInterrupt, SystemExit):
        raise
    # A damaged workbook can raise almost anything, and a panic in the library is no Exception.
    except BaseException as error:
        if "limit exceeded" in str(error):
            raise TooLarge("The workbook has cells far from the rest. Delete them, or save it as CSV.") from None
        raise Invalid("This is not a workbook (.xlsx, .xls or .ods), or it is damaged.", "file") from None


def _check_unpacked(data: bytes) -> None:
    parts = zipfile.ZipFile(io.BytesIO(data)).infolist()
    if sum(part.file_size for part in parts) > MAX_UNPACKED:
        raise TooLarge(f"The workbook unpacks to more than {MAX_UNPACKED // 2**20} MB. Save it as CSV.")
    if any(part.file_size > max(_SMALL_PART, _MOST_PACKED * part.compress_size) for part in parts):
        raise TooLarge(f"Part of the workbook unpacks to more than {_MOST_PACKED} times its size. Save it as CSV.")


def _rows(sheet: Any) -> PackedRows:
    check_size(sheet.total_height, BATCH)
    if sheet.total_width >= _WIDEST_SHEET:
        raise TooLarge(f"The workbook has a row of more than {_WIDEST_SHEET:,} cells.")
    text = lru_cache(50_000, typed=True)(_text)
    # The library gives the empty rows above the first cell, but not the empty columns to its left.
    margin = [""] * min(sheet.start[1] if sheet.start else 0, MAX_COLUMNS)
    width = MAX_COLUMNS - len(margin)
    rows = ([*margin, *map(text, row[:width])] for row in sheet.iter_rows())
    size, batches = 0, []
    while batch := list(islice(rows, BATCH)):
        size += len(batch)
        batches.append(marshal.dumps(batch))
    return PackedRows(size, batches)


def _text(value: object) -> str:
    if isinstance(value, float):
        # Fifteen digits, as the spreadsheet shows. A fourth place keeps 1.125 from looking like thousands.
        text = f"{value:.15g}"
        text = f"{Decimal(text):f}" if "e" in text else text
        return f"{text}0" if text[-4:-3] == "." else text
    return value.isoformat(" ") if isinstance(value, dt.datetime) else str(value)
