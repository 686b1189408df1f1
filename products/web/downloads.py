"""Files that people download."""

import csv
import io
import re
from collections.abc import Iterable, Iterator
from decimal import Decimal
from functools import cached_property
from itertools import chain, islice
from typing import Any

from django.http import HttpResponse, StreamingHttpResponse
from django.utils.http import content_disposition_header

from products.basics.values import plain

CSV = "text/csv; charset=utf-8"
# A spreadsheet set up for semicolons or tabs splits a cell there too, so each part is guarded.
_FORMULA = re.compile(r"(^|[;\t\r\n])(?=[ \"]{0,20}[=+\-@＝＋－＠]|(?<![\s\S])[\s])")


def cell(value: Any) -> Any:
    """Only text is guarded against being run as a formula, so -500 stays a number."""
    if isinstance(value, str):
        is_plain = value[:1].isalnum() and not (";" in value or "\n" in value or "\t" in value or "\r" in value)
        return value if is_plain else _FORMULA.sub(r"\1'", value)
    if isinstance(value, Decimal):
        return plain(value)
    return ("yes" if value else "no") if isinstance(value, bool) else value


def _written(rows: Iterable[Iterable[Any]]) -> str:
    out = io.StringIO()
    csv.writer(out).writerows(rows)
    return out.getvalue()


def csv_pieces(batches: Iterable[Iterable[Iterable[Any]]]) -> Iterator[bytes]:
    """Of rows whose values have been through `cell`."""
    texts = map(_written, batches)
    first = list(islice(texts, 3))
    # Excel needs the byte-order mark only when there is more than ASCII, which a long file may yet have.
    if len(first) == 3 or not all(map(str.isascii, first)):
        yield "".encode("utf-8-sig")
    yield from map(str.encode, chain(first, texts))


def csv_bytes(rows: Iterable[Iterable[Any]]) -> bytes:
    return b"".join(csv_pieces([(map(cell, row) for row in rows)]))


def _saved_as(name: str) -> dict[str, str]:
    return {"Content-Disposition": content_disposition_header(True, re.sub(r"[^\w.() -]+", "_", name)) or "attachment"}


class Streamed(StreamingHttpResponse):
    """A download that is made as it is sent."""

    def __init__(self, pieces: Iterable[bytes], name: str, content_type: str) -> None:
        super().__init__(pieces, content_type=content_type, headers=_saved_as(name))

    @cached_property
    def content(self) -> bytes:  # type: ignore[override]
        """For a caller that wants it whole."""
        return self.getvalue()

    @property
    def text(self) -> str:  # type: ignore[override]
        return self.content.decode()


def attachment(data: bytes, name: str, content_type: str = "application/octet-stream") -> HttpResponse:
    return HttpResponse(data, content_type=content_type, headers=_saved_as(name))
