"""The `columns` parameter: what the user says that columns are, as `quantity:Net Pos,owner:3`."""

import re
from collections.abc import Iterable
from typing import NamedTuple

from calculators.inputs.tables.blocks import Row
from calculators.inputs.tables.columns import Layout, clean

NOT_USED = "ignore"


class Choice(NamedTuple):
    name: str  # of a layout's column, or NOT_USED
    column: str  # a heading, or a number from 1

    def __str__(self) -> str:
        return f"{self.name}:{self.column}"

    def places(self, cells: Row) -> list[int]:
        if re.fullmatch("[0-9]{1,3}", self.column):
            return [int(self.column) - 1] * (0 < int(self.column) <= len(cells))
        return [at for at, cell in enumerate(cells) if cell.casefold() == self.column.casefold()]


def _choice(layout: Layout, text: str) -> Choice:
    name, _, column = map(clean, text.partition(":"))
    if not name or not column:
        raise ValueError(f"Give what each column is, then its heading or its number, as {layout.columns[0].name}:3.")
    if name.lower() in (NOT_USED, "skip", "none"):
        return Choice(NOT_USED, column)
    if not (found := layout.column_called(name)):
        raise ValueError(f"No column is read as “{name[:40]}”. Choose from {', '.join(layout.named)} and {NOT_USED}.")
    return Choice(found.name, column)


def parse_choices(layout: Layout, text: str) -> list[Choice]:
    """A later choice replaces an earlier of the same column, or of the same thing if only one column can be that."""
    choices: list[Choice] = []
    # A heading may hold a comma.
    for choice in (_choice(layout, part) for part in re.split(r",(?=[^,:]*:)", text.strip(", "))):
        is_single = choice.name != NOT_USED and not layout.named[choice.name].many
        choices = [
            earlier
            for earlier in choices
            if earlier.column.casefold() != choice.column.casefold() and not (is_single and earlier.name == choice.name)
        ]
        choices.append(choice)
    return choices


def written(choices: Iterable[Choice]) -> str:
    return ",".join(map(str, choices))


def key_of(cells: Row, at: int) -> str:
    """A heading still finds its column in tomorrow's file, so the number is used only where it must be."""
    heading = cells[at]
    is_usable = len(heading) <= 60 and heading.isprintable() and not re.search("[,:]", heading)
    return heading if heading and is_usable and Choice("", heading).places(cells) == [at] else str(at + 1)
