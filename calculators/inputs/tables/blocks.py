"""Some hundreds of consecutive rows, by row or by column."""

from collections.abc import Sequence
from functools import cached_property
from typing import Any

Row = list[str]
_ALL_BUT_DIGITS = bytes(set(range(256)) - set(b"0123456789\n"))


class Block(Sequence[Row]):
    separator = "\t"

    def __init__(self, rows: list[Row]) -> None:
        self.rows, self.size = rows, len(rows)

    def __len__(self) -> int:
        return self.size

    def __getitem__(self, at: Any) -> Any:
        return self.rows[at]

    @cached_property
    def lines(self) -> bytes:
        return "".join([f"{line}\n" for line in map(self.separator.join, self.rows)]).encode(errors="replace")

    def columns(self, width: int) -> Sequence[Sequence[str]] | None:
        """None unless every row has that many cells."""
        return list(zip(*self.rows, strict=True)) if set(map(len, self.rows)) == {width} else None

    def is_plain(self, width: int) -> bool:
        """Too even, and too full of figures, to hold a header or a title. This is far quicker than looking at rows."""
        separator = self.separator.encode()
        return (
            self.lines.count(separator) == self.size * (width - 1)
            and separator * max(width // 2, 1 + (width > 2)) not in self.lines
            and b"\n\n" not in b"\n" + self.lines.translate(None, _ALL_BUT_DIGITS)
        )


class Lines(Block):
    """Text with no quotation marks, which splits into columns without its rows ever being made."""

    def __init__(self, lines: bytes, separator: str) -> None:
        self.lines, self.separator, self.size = lines, separator, lines.count(b"\n")

    @cached_property
    def rows(self) -> list[Row]:  # type: ignore[override]
        return [line.split(self.separator) for line in self.lines.decode().split("\n")[:-1]]

    def columns(self, width: int) -> Sequence[Sequence[str]] | None:
        cells = self.lines.decode().replace("\n", f"{self.separator}\n{self.separator}").split(self.separator)
        if len(cells) != self.size * (width + 1) + 1 or cells[width :: width + 1].count("\n") != self.size:
            return None
        return [cells[at : -1 : width + 1] for at in range(width)]
