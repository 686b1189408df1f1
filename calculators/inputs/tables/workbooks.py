"""A workbook's bytes as rows of text: XLSX, XLS, XLSB or ODS. Nothing here needs Django."""

import datetime as dt
import io
import zipfile
from decimal import Decimal
from functools import lru_cache
from typing import Any

from calculators.inputs.tables.limits import BATCH, MAX_COLUMNS, MAX_SHEETS, MAX_UNPACKED, check_size
from products.basics.refusals import Invalid, Refusal, TooLarge

_ZIP, _COMPOUND = b"PK\x03\x04", b"\xd0\xcf\x11\xe0"


def is_workbook(data: bytes) -> bool:
    return data.startswith((_ZIP, _COMPOUND))


def read_workbook(data: bytes) -> dict[str, list[list[str]]]:
    """The visible sheets by name. Each starts at cell A1, so that its rows keep their numbers."""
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
    except BaseException:
        raise Invalid("This is not a workbook (.xlsx, .xls or .ods), or it is damaged.", "file") from None


def _check_unpacked(data: bytes) -> None:
    if sum(member.file_size for member in zipfile.ZipFile(io.BytesIO(data)).infolist()) > MAX_UNPACKED:
        raise TooLarge(f"The workbook unpacks to more than {MAX_UNPACKED // 2**20} MB. Save it as CSV.")


def _rows(sheet: Any) -> list[list[str]]:
    check_size(sheet.total_height, BATCH)
    text = lru_cache(50_000, typed=True)(_text)
    rows = sheet.to_python(skip_empty_area=False)
    for row in rows:
        row[:] = map(text, row[:MAX_COLUMNS])
    return rows


def _text(value: object) -> str:
    if isinstance(value, float):
        # Fifteen digits, as the spreadsheet shows. A fourth place keeps 1.125 from looking like thousands.
        text = f"{value:.15g}"
        text = f"{Decimal(text):f}" if "e" in text else text
        return f"{text}0" if text[-4:-3] == "." else text
    return value.isoformat(" ") if isinstance(value, dt.datetime) else str(value)
