"""Which term, row or note of one version is which of another's."""

import re
from collections import defaultdict
from collections.abc import Sequence
from typing import Any

from pydantic import BaseModel

from products.terms.base import Part
from products.terms.contents import Note, Symbol
from products.terms.weeklies import Weeklies

# A part that has one of these is that thing, whatever else changes: a holiday on another date is another holiday.
_NAMES = ("series", "group", "product", "date")
_SCOPES = ("families", "products", "trades")


def name_of(item: BaseModel) -> tuple[Any, ...]:
    return tuple(getattr(item, name) for name in _NAMES if name in type(item).model_fields)


def identity(item: BaseModel) -> Any:
    """Two that share this cannot stand side by side."""
    if isinstance(item, Symbol):
        return item.root
    if not isinstance(item, Part):
        return item
    scope = [getattr(item, name, None) for name in ("trade", "months", "first_month", "last_month")]
    return type(item), name_of(item) or item.label, *scope, *(frozenset(getattr(item, name, ())) for name in _SCOPES)


def _likeness(old: Any, new: Any) -> float:
    """0 for two that are not the same thing."""
    if isinstance(old, Note):
        first, second = (set(re.findall(r"\w+", note.text.lower())) for note in (old, new))
        shared = len(first & second) / (len(first | second) or 1)
        return shared if shared > 0.5 else 0
    if isinstance(old, Symbol):
        return old.root == new.root
    scopes = ((set(getattr(old, name, ())), set(getattr(new, name, ()))) for name in _SCOPES)
    if any(first and second and not first & second for first, second in scopes):
        return 0
    return sum(getattr(old, name) == value for name, value in new) + (100 if identity(old) == identity(new) else 1)


def paired(old: Sequence[BaseModel], new: Sequence[BaseModel]) -> dict[int, int]:
    """Places in `old` to places in `new`: those that are equal, then the likest."""
    places, pairs = defaultdict(list), {}
    for j, item in enumerate(new):
        places[item].append(j)
    for i, item in enumerate(old):
        if places.get(item):
            pairs[i] = places[item].pop(0)

    def sort_of(item: BaseModel) -> Any:
        name = item.weekday if isinstance(item, Weeklies) else name_of(item) if isinstance(item, Part) else None
        return type(item), name, getattr(item, "trade", None)

    left, taken = defaultdict(list), set(pairs.values())
    for j in set(range(len(new))) - taken:
        left[sort_of(new[j])].append(j)
    scored = [
        (-likeness, abs(i - j), i, j)
        for i in set(range(len(old))) - pairs.keys()
        for j in left[sort_of(old[i])]
        if (likeness := _likeness(old[i], new[j]))
    ]
    for _, _, i, j in sorted(scored):
        if i not in pairs and j not in taken:
            pairs[i] = j
            taken.add(j)
    return pairs
