"""The three-way merge of one rule, chapter or product: what an amendment changed, laid on another version."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from textwrap import shorten
from typing import Any, NamedTuple

from pydantic import BaseModel

from products.basics.refusals import Invalid
from products.basics.values import Month
from products.basics.weaving import weave
from products.terms.base import Part, Term, written
from products.terms.contents import Note, RuleContent, Symbol, validated
from products.terms.figures import in_brief, term_name
from products.terms.pairing import identity, name_of, paired

# These describe one version, and say nothing of the next.
_OWN = ("source", "on_file")
_WORDINGS = ("text", "summary")
_ABSENT: Any = object()


@dataclass(frozen=True)
class Clash:
    """Both changed one thing. The later prevails."""

    where: str
    earlier: str
    later: str

    def __str__(self) -> str:
        later, earlier = (shorten(side, 150, placeholder="…") for side in (self.later, self.earlier))
        return f"{self.where}: “{later}” prevails over “{earlier}”."


class Merged(NamedTuple):
    content: Any
    conflicts: list[Clash]


def said(value: Any) -> str:
    """Any field's value, in the reader's words."""
    match value:
        case None | "" | ():
            return "not set"
        case Part():
            return in_brief(value) or value.label
        case Note():
            return value.text
        case Symbol():
            return f"{value.root} ({value.series})" if value.series else value.root
        case tuple() if not isinstance(value, Month):
            return ", ".join(map(said, value))
    return value if isinstance(value, str) else written(value)


def _shown(owner: BaseModel, name: str) -> str:
    value = getattr(owner, name)
    return owner.shown(name) if isinstance(owner, Part) and value and not _is_table(value) else said(value)


def _label(item: BaseModel) -> str:
    return term_name(item) if isinstance(item, Term) else item.label if isinstance(item, Part) else type(item).__name__


def _is_table(*values: Any) -> bool:
    return any(isinstance(value, tuple) and value and isinstance(value[0], BaseModel) for value in values)


def _in_order(first: Sequence[Any], second: Sequence[Any]) -> list[Any]:
    """All of `first`, and what only `second` has, each after the one that it follows there."""
    order, at = list(first), 0
    for key in second:
        if key not in order:
            order.insert(at, key)
        at = order.index(key) + 1
    return order


def _as_set(base: tuple[Any, ...], earlier: tuple[Any, ...], later: tuple[Any, ...]) -> tuple[Any, ...]:
    kept = [item for item in _in_order(later, earlier) if item not in base or (item in earlier and item in later)]
    return tuple(sorted(kept) if all(list(side) == sorted(side) for side in (earlier, later)) else kept)


@dataclass
class _Merger:
    conflicts: list[Clash] = field(default_factory=list)

    def clash(self, where: Sequence[str], earlier: str, later: str) -> None:
        self.conflicts.append(Clash(" · ".join(dict.fromkeys(where)), earlier, later))

    def model(self, base: Any, earlier: Any, later: Any, where: tuple[str, ...]) -> Any:
        """`base` is None where both added it."""
        if earlier in (base, later):
            return later
        if base and isinstance(later, Part) and _at_odds(base, earlier, later):
            self.clash(where, said(earlier), said(later))
            return later
        found = len(self.conflicts)
        fields = {name: self.value(name, base, earlier, later, where) for name in type(later).model_fields}
        if not base and self.conflicts[found + 1 :]:
            del self.conflicts[found:]
            self.clash(where, said(earlier), said(later))
        try:
            return validated(type(later), fields)
        except Invalid as invalid:
            faults = " ".join(text for texts in invalid.fields.values() for text in texts)
            raise Invalid(": ".join([*where, faults])) from None

    def value(self, name: str, base: Any, earlier: Any, later: Any, where: tuple[str, ...]) -> Any:
        was, first, second = getattr(base, name, _ABSENT), getattr(earlier, name), getattr(later, name)
        info = type(later).model_fields[name]
        if first in (was, second) or (name in _OWN and not where):
            return second
        if second == was:
            return first
        if _is_table(was, first, second) and (base or all(map(name_of, (*first, *second)))):
            return self.rows(was if base else (), first, second, where)
        where = (*where, info.title or name.capitalize())
        if base and name in _WORDINGS:
            text, clashes = weave(was, first, second)
            for words in clashes:
                self.clash(where, *(side or "removed" for side in words))
            return text
        if base and type(second) is tuple:  # a month is a tuple too, but no list
            merged = _as_set(was, first, second)
            # An empty list of months or products stands for all of them, and cannot be added to.
            if (first and second and merged) or "Leave empty for" not in (info.description or ""):
                return merged
        self.clash(where, _shown(earlier, name), _shown(later, name))
        return second

    def rows(self, base: Any, earlier: Any, later: Any, where: tuple[str, ...]) -> tuple[Any, ...]:
        first, second = _keyed(base, earlier), _keyed(base, later)
        stayed = [key for key in second if isinstance(key, int)]
        # The later's order holds, unless it left the order alone.
        order = _in_order(list(second), list(first))
        if stayed == sorted(stayed):
            places = [at for at, key in enumerate(order) if key in first]
            for at, key in zip(places, first, strict=True):
                order[at] = key
        merged = []
        for key in order:
            was, one, other = base[key] if isinstance(key, int) else None, first.get(key), second.get(key)
            if one and other:
                merged.append(self.model(was, one, other, (*where, _label(other))))
                continue
            if was and was != (one or other):
                self.clash((*where, _label(was)), said(one) if one else "removed", said(other) if other else "removed")
            if not was or (other and other != was):
                merged.append(one or other)
        return tuple(merged)


def _keyed(base: Sequence[BaseModel], side: Sequence[BaseModel]) -> dict[Any, Any]:
    """Each row by its place in the base, or if it is new by what it is, so that both sides' additions meet."""
    places, keyed = {j: i for i, j in paired(base, side).items()}, {}
    for j, row in enumerate(side):
        key = places.get(j, (identity(row),))
        while key in keyed:
            key = (key,)
        keyed[key] = row
    return keyed


def _at_odds(base: Part, earlier: Part, later: Part) -> bool:
    """Whether one side changed what the other's new figure means: 120 points must not become 120%."""

    def meaning(part: Part, name: str) -> tuple[str, bool]:
        return part.unit_of(name), part.matters(name, dict(part))

    return any(
        getattr(one, name) != value and meaning(other, name) not in (meaning(base, name), meaning(one, name))
        for one, other in ((earlier, later), (later, earlier))
        for name, value in base
    )


def merge(found: Any, now: Any, approved: Any) -> Merged:
    """What an amendment that `found` one content and left `approved` comes to when it follows `now` instead.

    The first two are None or repealed where there is no such thing. Raises `Invalid` if the result is not valid.
    """
    found, before = (None if content is None or content.repealed else content for content in (found, now))
    if approved.repealed or before in (found, approved):
        return Merged(approved, [])
    if not found:
        return Merged(approved, [Clash("The whole", "already in force, and different", "added afresh")])
    if not now:
        raise Invalid("It would amend something that is not in the book.")
    if not before:
        return Merged(approved, [Clash("The whole", "repealed", "amended, and so in force again")])
    merger = _Merger()
    content = merger.model(found, before, approved, ())
    if isinstance(content, RuleContent) and content.basis != approved.basis:
        content = content.model_copy(update={"source": before.source if content.basis == "reported" else ""})
    return Merged(content, merger.conflicts)
