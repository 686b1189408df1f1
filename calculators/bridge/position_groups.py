"""The position limits that a product falls under, each put together from every rule in force for its group."""

from calculators.bridge.spec import Spec
from products.basics.values import grouped
from products.book.limit_rules import limits_naming
from products.book.on_date import Book
from products.book.versions import Rule
from products.terms.positions import PositionLimit

Parts = list[tuple[Rule, PositionLimit]]


def _governing(parts: Parts) -> tuple[Rule, PositionLimit]:
    return max(parts, key=lambda part: (part[0].order, -part[1].level))


def _merged(parts: Parts) -> PositionLimit:
    counts = {c.product: c for _, part in sorted(parts, key=lambda part: part[0].order) for c in part.counts}
    return _governing(parts)[1].model_copy(update={"counts": tuple(counts[code] for code in sorted(counts))})


def _cite(book: Book, parts: Parts) -> None:
    for rule, part in parts:
        book.trace.cite(rule, part.paragraph, book.date)
    if len({part.level for _, part in parts}) > 1:
        latest, governing = _governing(parts)
        book.notice(
            "levels_differ",
            f"The rules that share the {governing.name} limit give different levels. "
            f"We use {grouped(governing.level)}, from the latest amended, Rule {latest.content.number}.",
        )


def position_groups(spec: Spec) -> list[PositionLimit]:
    """Those that holding this product brings into play, wherever they are stated."""
    book, code, groups = spec.book, spec.product.code, []
    naming = limits_naming(book, "product", code)
    for name in dict.fromkeys(
        t.group for _, t in naming if any(c.product == code and not c.embedded for c in t.counts)
    ):
        # Its own rules come first, among them any that only borrow the limit.
        book.all(spec.version, PositionLimit, lambda term, name=name: term.group == name)  # type: ignore[misc]
        parts = list(limits_naming(book, "group", name))
        _cite(book, parts)
        groups.append(_merged(parts))
    return groups
