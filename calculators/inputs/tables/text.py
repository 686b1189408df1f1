"""Delimited text as blocks of rows, so that a large file is never held as rows."""

import csv
import io
import re
from collections.abc import Iterable, Iterator
from itertools import islice

from calculators.inputs.tables.blocks import Block, Lines, Row
from calculators.inputs.tables.limits import BATCH, MAX_LINE
from products.basics.encoding import is_binary, legacy_encoding, unicode_encoding
from products.basics.refusals import Invalid

_NOT_TEXT = "This is not a CSV or TSV file or a workbook, or it is damaged."
_WESTERN = ("cp1252", "mac_roman", "cp850")


def as_utf8(data: bytes) -> tuple[bytes, str]:
    """With a line feed after every line; and the code page, if one had to be guessed."""
    encoding, guess = unicode_encoding(data), ""
    try:
        data = data if encoding == "utf-8" and data.isascii() else data.decode(encoding).encode()
    except UnicodeError:
        if not encoding.startswith("utf-8"):
            raise Invalid(_NOT_TEXT, "file") from None
        data, guess = _from_code_page(data.removeprefix("\ufeff".encode()))
    if data.startswith(b"%PDF") or is_binary(data[:MAX_LINE].decode(errors="ignore")):
        raise Invalid(_NOT_TEXT, "file")
    if b"\r" in data:
        data = data.replace(b"\r\r\n", b"\n").replace(b"\r\n", b"\n").replace(b"\r", b"\n")
    if any(data.find(b"\n", at, at + MAX_LINE) < 0 for at in range(0, len(data) - MAX_LINE + 1, MAX_LINE)):
        raise Invalid(f"A row is longer than {MAX_LINE:,} characters.", "file")
    return data if data.endswith(b"\n") else data + b"\n", guess


def _is_utf8(line: bytes) -> bool:
    return line.decode(errors="ignore").encode() == line


def _from_code_page(data: bytes) -> tuple[bytes, str]:
    """Rows added by another program may be in another encoding, so what is sound UTF-8 stays as it is."""
    guess = legacy_encoding(b"".join(islice((line for line in io.BytesIO(data) if not _is_utf8(line)), 1000)))
    guess = _WESTERN[0] if guess == "utf-8" else guess
    if guess not in _WESTERN:
        return data.decode(guess, "replace").encode(), guess
    letters = {0xDC00 + byte: bytes([byte]).decode(guess, "replace") for byte in range(128, 256)}
    return data.decode(errors="surrogateescape").translate(letters).encode(), guess


def in_blocks(rows: Iterable[Row]) -> Iterator[Block]:
    rest = iter(rows)
    return map(Block, iter(lambda: list(islice(rest, BATCH)), []))


def split(data: bytes, separator: str, width: int) -> Iterator[Block]:
    """A long separator is a pattern. Rows are not cut to the width, since a long one is a fault."""
    lines = io.TextIOWrapper(io.BytesIO(data), "utf-8", newline="")
    if len(separator) > 1:
        return in_blocks(re.split(separator, line.strip()) for line in lines)
    return _quoted(lines, separator) if b'"' in data else _unquoted(data, separator)


def _unquoted(data: bytes, separator: str) -> Iterator[Block]:
    # The first block is read row by row, several times over, so it is short.
    start, length = 0, 8_192
    while start < len(data):
        stop = data.find(b"\n", start + length) + 1 or len(data)
        yield Lines(data[start:stop], separator)
        start, length = stop, MAX_LINE


def _quoted(text: Iterable[str], separator: str) -> Iterator[Block]:
    reader, rows, lines = csv.reader(text, delimiter=separator, skipinitialspace=True), 0, 0
    try:
        for block in in_blocks(reader):
            if reader.line_num - lines > block.size:
                _check_quotes(block.rows, rows, separator)
            rows, lines = rows + block.size, reader.line_num
            yield block
    except csv.Error:
        raise Invalid(f"A quotation mark after row {rows:,} is never closed.", "file") from None


def _check_quotes(rows: list[Row], before: int, separator: str) -> None:
    """A stray quotation mark would swallow the rows after it."""
    for number, row in enumerate(rows, before + 1):
        later_lines = (line for cell in row for line in cell.splitlines()[1:])
        if any(line.count(separator) >= max(len(row) - 1, 1) for line in later_lines):
            raise Invalid(f"Row {number:,}: a quotation mark is opened and not closed.", "file")
