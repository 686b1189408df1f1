"""The products and rules that terms name. A name never passes to the next owner of its number."""

import datetime as dt
from collections.abc import Iterator
from functools import cache
from itertools import pairwise
from typing import TYPE_CHECKING, Annotated, Any, Literal, NamedTuple, get_args, get_origin, get_type_hints

from pydantic import BaseModel

from products.book.versions import Product, Rule, Timeline, Version
from products.terms.base import Code, Part, RuleNumber, Term
from products.terms.figures import tables

if TYPE_CHECKING:
    from products.book.edition import Edition

Target = Literal["product", "rule"]


class Reuse(NamedTuple):
    repeal: Version[Any]
    start: Version[Any]  # of the next owner


class Naming(NamedTuple):
    part: Any
    field: str
    target: Target
    name: str

    def continues(self, other: "Naming") -> bool:
        """To change the figures that go with a name, and with no other, is to mean its present owner."""
        if (type(self.part), *self[1:]) != (type(other.part), *other[1:]):
            return False
        return not (figures := self._figures()) or not other._figures() or figures == other._figures()

    def _figures(self) -> dict[str, Any]:
        is_alone = isinstance(self.part, Part) and getattr(self.part, self.field) in (self.name, (self.name,))
        return self.part.model_dump(exclude={"paragraph", *tables(self.part)}) if is_alone else {}


def reuses(timeline: Timeline[Any]) -> list[Reuse]:
    """One that comes back under the name it had is the same chapter or product."""

    def name(version: Version[Any]) -> str:
        return getattr(version.content, "title", "") or version.content.name

    live = [at for at, version in enumerate(timeline) if not version.content.repealed]
    versions = timeline.versions
    return [
        Reuse(versions[i + 1], versions[j])
        for i, j in pairwise(live)
        if j > i + 1 and name(versions[i]) != name(versions[j])
    ]


def _holds(hint: Any, wanted: Any) -> bool:
    base, *marks = get_args(wanted)
    if get_origin(hint) is Annotated and get_args(hint)[0] is base:
        return marks[0] in get_args(hint)
    return any(_holds(inner, wanted) for inner in get_args(hint))


@cache
def _naming_fields(model: type[BaseModel]) -> dict[str, Target]:
    hints = get_type_hints(model, include_extras=True)
    targets: dict[Target, Any] = {"product": Code, "rule": RuleNumber}
    return {
        name: target for name in model.model_fields for target, hint in targets.items() if _holds(hints[name], hint)
    }


def _in_part(part: Part) -> Iterator[Naming]:
    for field, target in _naming_fields(type(part)).items():
        value = getattr(part, field) or ()
        yield from (Naming(part, field, target, name) for name in ([value] if isinstance(value, str) else value))
    yield from (naming for rows in tables(part).values() for row in rows for naming in _in_part(row))


def namings(version: Rule | Product) -> list[Naming]:
    content: Any = version.content
    if content.repealed:
        return []
    if future := getattr(content, "underlying", ""):
        return [Naming(content, "underlying", "product", future)]
    return [naming for term in getattr(content, "terms", ()) for naming in _in_part(term)]


def _reuses_of(edition: "Edition", exchange: str, naming: Naming) -> list[Reuse]:
    if naming.target == "product":
        return edition.reused.get(naming.name, [])
    chapter = next(edition.chapters_that_may_hold(exchange, naming.name), "")
    return edition.reused.get((exchange, chapter), [])


def is_outlived(
    edition: "Edition", timeline: Timeline[Any], version: Version[Any], naming: Naming, date: dt.date
) -> bool:
    """Whether this was written of an earlier owner of the number than the one that has it on this date."""
    for repeal, start in _reuses_of(edition, version.exchange, naming):
        first, last = timeline.before(repeal.order), timeline.before(start.order)
        if first and last and start.effective <= date:
            since = (v for v in timeline if last.order <= v.order <= version.order)
            was_named = any(other[1:] == naming[1:] for other in namings(first))
            if was_named and all(any(map(naming.continues, namings(v))) for v in since):
                return True
    return False


def _without(part: Any, dead: list[Naming]) -> Any:
    """None if nothing is left of what it was about."""
    update = {name: tuple(filter(None, (_without(row, dead) for row in rows))) for name, rows in tables(part).items()}
    for naming in (naming for naming in dead if naming.part is part):
        value = update.get(naming.field, getattr(part, naming.field))
        if value == naming.name or (naming.field == "products" and set(value) == {naming.name}):
            return None
        update[naming.field] = tuple(name for name in value if name != naming.name)
    return part.model_copy(update=update)


def living_terms(edition: "Edition", rule: Rule, date: dt.date) -> tuple[Term, ...]:
    """A rule's terms, less whatever they say of a product or chapter whose number has since gone to another."""
    if not edition.reused:
        return rule.content.terms
    timeline = edition.rules(rule.exchange, rule.content.chapter)[rule.content.number]
    dead = [naming for naming in namings(rule) if is_outlived(edition, timeline, rule, naming, date)]
    return tuple(filter(None, (_without(term, dead) for term in rule.content.terms))) if dead else rule.content.terms


def lost_its_future(edition: "Edition", option: Product, date: dt.date) -> bool:
    timeline = edition.products[option.content.code]
    return bool(edition.reused) and any(is_outlived(edition, timeline, option, n, date) for n in namings(option))
