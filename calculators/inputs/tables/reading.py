"""The account of how a file was read, which goes with its answer or its refusal."""

from collections.abc import Collection
from dataclasses import dataclass, field

from products.basics.refusals import Invalid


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
    header_row: int  # 0 if it has none
    rows: int  # read as data
    columns: list[ColumnUse]
    skipped: list[SkippedRow]  # the first of them; blank rows are not listed
    skipped_count: int
    notes: list[str]
    first_rows: list[list[str]] = field(default_factory=list)
    skipped_by_reason: dict[str, int] = field(default_factory=dict)

    @property
    def about_skipped(self) -> str:
        if self.skipped_count <= 5:
            return f"Skipped: {'; '.join(f'row {skipped.row} ({skipped.reason})' for skipped in self.skipped)}."
        reasons = sorted(self.skipped_by_reason.items(), key=lambda found: -found[1])[:5]
        rest = self.skipped_count - sum(count for _, count in reasons)
        named = "; ".join(f"{count:,} row{'s' * (count > 1)} ({reason})" for reason, count in reasons)
        return f"Skipped: {named}" + (f"; and {rest:,} more." if rest else ".")


class Misread(Invalid):
    """A refusal of a file that shows how far we got, so that its columns can be put right."""

    def __init__(self, refusal: Invalid, reading: FileReading, doubted: Collection[int] = ()) -> None:
        """`doubted` has the places of the columns that the user must decide on."""
        super().__init__(refusal.message, fields=refusal.fields)
        self.reading, self.doubted = reading, doubted
