"""Changes to the rules inside a period, which an answer by the rules of its first day does not show."""

import datetime as dt
from collections.abc import Collection, Iterator
from dataclasses import dataclass

from calculators.bridge.spec import Spec
from products.basics.values import day_in_words, listing
from products.book.versions import Rule, Timeline
from products.terms import KINDS
from products.terms.base import Borrowed, Term
from products.terms.contents import RuleContent


@dataclass(frozen=True)
class PeriodChange:
    date: dt.date
    rules: list[str]
    url: str  # of the answer from that day


def _timelines(spec: Spec) -> Iterator[Timeline[RuleContent]]:
    """Of the chapters that govern the product and its future, or that lent the answer a term."""
    book = spec.book
    chapters = {(p.exchange, chapter) for p in (spec.version, spec.future.version) for chapter in book.governing(p)}
    for key in sorted(chapters | {(rule.exchange, rule.content.chapter) for rule in book.trace.rules}):
        yield from book.edition.rules(*key).values()


def _changes(spec: Spec, until: dt.date, kinds: Collection[type[Term]]) -> Iterator[Rule]:
    codes, cited = {spec.product.code, spec.future.product.code}, spec.book.trace.rules

    def bearing(rule: Rule | None) -> list[Term]:
        return [
            term
            for term in (rule.content.terms if rule else ())
            if any(KINDS[kind] in kinds for kind in (term.kinds if isinstance(term, Borrowed) else [term.kind]))
            and codes.intersection(term.products or codes)
        ]

    for timeline in _timelines(spec):
        for version in timeline.after(spec.date):
            if (day := version.effective) > until:
                break
            is_unknown = not version.content.on_file and timeline.at(spec.date) in cited
            if is_unknown or bearing(timeline.in_force(day)) != bearing(timeline.in_force(day - dt.timedelta(1))):
                yield version


def changes_in_period(spec: Spec, until: dt.date, kinds: Collection[type[Term]], path: str) -> list[PeriodChange]:
    """Those to terms of these kinds. Call it once the answer is worked out; it adds the notice."""
    by_day: dict[dt.date, dict[str, None]] = {}
    for version in sorted(_changes(spec, until, kinds), key=lambda version: version.effective):
        by_day.setdefault(version.effective, {})[version.content.number] = None
    found = [
        PeriodChange(day, list(rules), f"{path}?product={spec.product.code}&date={day}&until={until}")
        for day, rules in by_day.items()
    ]
    if found:
        first, more = found[0], len(found) - 1
        rules = f"Rules {listing(first.rules)} change" if first.rules[1:] else f"Rule {first.rules[0]} changes"
        later = f" There {'are changes on' if more > 1 else 'is a change on'} {more} later day{'s' * (more > 1)} too."
        spec.book.notice(
            "change_in_period",
            f"{rules} on {day_in_words(first.date)}, inside this period.{later * bool(more)} "
            f"This answer keeps to the rules of {day_in_words(spec.date)}, so ask again from that day.",
        )
    return found
