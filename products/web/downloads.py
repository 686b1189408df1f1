"""Files that people download."""

import csv
import io
import re
from collections.abc import Iterable
from decimal import Decimal
from typing import Any

from django.http import HttpResponse
from django.utils.http import content_disposition_header

from products.basics.values import plain

CSV = "text/csv; charset=utf-8"
# A spreadsheet set up for semicolons or tabs splits a cell there too, so each part is guarded.
_FORMULA = re.compile(r"(^|[;\t\r\n])(?=[ \"]{0,20}[=+\-@＝＋－＠]|(?<![\s\S])[\s])")


def _cell(value: Any) -> Any:
    """Only text is guarded against being run as a formula, so -500 stays a number."""
    if isinstance(value, Decimal):
        return plain(value)
    if isinstance(value, bool):
        return "yes" if value else "no"
    return _FORMULA.sub(r"\1'", value) if isinstance(value, str) else value


def csv_bytes(rows: Iterable[Iterable[Any]]) -> bytes:
    out = io.StringIO()
    csv.writer(out).writerows([_cell(value) for value in row] for row in rows)
    text = out.getvalue()
    # Excel needs the byte-order mark only when there is more than ASCII.
    return text.encode("utf-8" if text.isascii() else "utf-8-sig")


def attachment(data: bytes, name: str, content_type: str = "application/octet-stream") -> HttpResponse:
    disposition = content_disposition_header(True, re.sub(r"[^\w.() -]+", "_", name)) or "attachment"
    return HttpResponse(data, content_type=content_type, headers={"Content-Disposition": disposition})
