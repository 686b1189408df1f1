"""The ways in which a file's bytes can be read as rows of text."""

from collections.abc import Callable, Iterator
from functools import partial
from typing import NamedTuple

from calculators.inputs.tables.blocks import Block, Row
from calculators.inputs.tables.limits import BATCH, MAX_BYTES, check_size
from calculators.inputs.tables.text import as_utf8, split
from calculators.inputs.tables.workbooks import PackedRows, is_workbook, read_workbook
from products.basics.refusals import TooLarge

_SEPARATORS = {"\t": "tabs", ",": "commas", ";": "semicolons", "|": "bars", r"\s{2,}": "spaces", r"\s+": "spaces"}


class Sheet(NamedTuple):
    """One way to read the file: a worksheet, or its text split at one separator."""

    form: str
    separator: str  # empty for a worksheet
    size: int  # in rows
    batches: Callable[[int], Iterator[Block]]  # given how many columns matter
    name: str = ""  # of a worksheet
    code_page: str = ""  # if it was guessed


def sheets_in(data: bytes) -> list[Sheet]:
    if len(data) > MAX_BYTES:
        raise TooLarge(f"The file is larger than {MAX_BYTES // 2**20} MB.")
    return _worksheets(data) if is_workbook(data) else _splittings(data)


def _worksheets(data: bytes) -> list[Sheet]:
    return [
        Sheet(f"the sheet “{name}”", "", rows.size, partial(_blocks, rows), name)
        for name, rows in read_workbook(data).items()
    ]


def _blocks(packed: PackedRows, width: int) -> Iterator[Block]:
    return (Block(_cut(rows, width)) for rows in packed.unpacked())


def _cut(rows: list[Row], width: int) -> list[Row]:
    return rows if len(rows[0]) <= width else [row[:width] for row in rows]


def _splittings(data: bytes) -> list[Sheet]:
    data, code_page = as_utf8(data)
    check_size(size := data.count(b"\n"), BATCH)
    guess = f", taken to be in the {code_page} encoding" * bool(code_page)
    return [
        Sheet(f"text separated by {name}{guess}", separator, size, partial(split, data, separator), "", code_page)
        for separator, name in _SEPARATORS.items()
    ]
