"""The position limits that a product falls under, put together from the rules that share each one."""

from contextlib import suppress

from calculators.bridge.spec import Spec
from products.basics.refusals import Refusal
from products.basics.values import grouped
from products.book.versions import Rule
from products.terms.positions import PositionLimit


def _merged(spec: Spec, term: PositionLimit, rule: Rule) -> PositionLimit:
    book, parts = spec.book, [(rule, term)]
    for number in term.shared_with:
        # A sharing rule counts only while it is in force.
        with suppress(Refusal):
            other = book.rule(rule.exchange, number)
            parts += [(other, t) for t in other.content.terms if isinstance(t, PositionLimit) and t.group == term.group]
    for source, part in parts:
        book.trace.cite(source, part.paragraph, book.date)
    latest, governing = max(parts, key=lambda part: (part[0].order, -part[1].level))
    if len({part.level for _, part in parts}) > 1:
        book.notice(
            "levels_differ",
            f"The rules that share the {governing.name} limit give different levels. "
            f"We use {grouped(governing.level)}, from the latest amended, Rule {latest.content.number}.",
        )
    counts = {c.product: c for _, part in sorted(parts, key=lambda part: part[0].order) for c in part.counts}
    return governing.model_copy(update={"counts": tuple(counts[code] for code in sorted(counts))})


def position_groups(spec: Spec) -> list[PositionLimit]:
    """Those that holding this product brings into play. A future's may be stated in its options' chapter."""
    book, code, groups = spec.book, spec.product.code, {}
    for product in (spec.version, *book.products("underlying", code)):
        for term, sources in book.stated(product, PositionLimit):
            if term.group not in groups and any(c.product == code and not c.embedded for c in term.counts):
                for rule, paragraph in sources:
                    book.trace.cite(rule, paragraph, book.date)
                groups[term.group] = _merged(spec, term, sources[-1][0])
    return list(groups.values())
