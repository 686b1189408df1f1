"""The months of the year in which a series has contracts."""

import re
from typing import Annotated, Any

from pydantic import BeforeValidator, Field

from products.basics.values import MONTH_NAMES, listing

_CODES = "FGHJKMNQUVXZ"
_CYCLES = {"quarterly": [3, 6, 9, 12], "serial": [1, 2, 4, 5, 7, 8, 10, 11]}
_EVERY = ("all", "every", "monthly")
_FILLERS = ("and", "month", "months")


def _months_in(word: str) -> list[int]:
    if word.isdecimal():
        return [int(word)]
    if word in _EVERY:
        return list(range(1, 13))
    named = [n for n, name in enumerate(MONTH_NAMES, 1) if len(word) > 2 and name.lower().startswith(word)]
    if found := _CYCLES.get(word, named):
        return found
    if set(word.upper()) <= set(_CODES):
        return [_CODES.index(code) + 1 for code in word.upper()]
    raise ValueError(f"“{word[:20]}” is not a month. Write Mar Jun, H M, 3 6 or quarterly.")


def parse_months(typed: Any) -> Any:
    """By number, name or code, or as a cycle. Numbers stay as they were stored."""
    items = [typed] if isinstance(typed, str) else typed
    if not isinstance(items, list | tuple) or not items or not all(isinstance(item, str) for item in items):
        return typed
    words = re.findall(r"[^\s,;/.&]+", " ".join(items).lower())
    return sorted({month for word in words if word not in _FILLERS for month in _months_in(word)})


def months_in_brief(months: tuple[int, ...]) -> str:
    return ", ".join(MONTH_NAMES[month - 1][:3] for month in months)


def months_in_words(months: tuple[int, ...]) -> str:
    return listing(MONTH_NAMES[month - 1] for month in months) if 0 < len(months) < 12 else "every month"


Months = Annotated[tuple[Annotated[int, Field(ge=1, le=12)], ...], BeforeValidator(parse_months)]
