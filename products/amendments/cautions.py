"""What review reports."""

import datetime as dt
from dataclasses import dataclass, field
from typing import Literal


@dataclass(frozen=True)
class Caution:
    code: str
    message: str
    # "blocks" stops publication; "acknowledge" stops it until the publisher says that they have seen it.
    weight: Literal["blocks", "acknowledge", "advice"] = "advice"


@dataclass
class Effect:
    """On one product's answers, on one date. The calculators fill these in."""

    code: str
    name: str
    rows: list[tuple[str, str, str]] = field(default_factory=list)  # what, before, after
    cautions: list[Caution] = field(default_factory=list)
    date: dt.date | None = None

    @property
    def changes_answers(self) -> bool:
        return any(before != after for _, before, after in self.rows)
