"""Keeps the search index in step with the ledger."""

from collections.abc import Iterable, Iterator
from typing import Any

from products.basics.wording import references
from products.book.edition import Edition
from products.book.versions import Rule
from products.models import Mention, Span
from products.terms.base import Borrowed

_SAME = ("number", "title", "from_date", "until_date", "body")


def body_of(rule: Rule) -> str:
    return " ".join(f"{rule.content.text} {rule.content.summary}".replace("|", " ").split())


def mentioned_by(rule: Rule) -> set[str]:
    cited = {found.number for found in references(body_of(rule)) if found.is_rule}
    return (cited | {term.rule for term in rule.content.terms if isinstance(term, Borrowed)}) - {rule.content.number}


def _spans(edition: Edition, exchange: str, chapter: str) -> Iterator[tuple[Span, Rule]]:
    for number, timeline in edition.rules(exchange, chapter).items():
        for rule, until in timeline.periods():
            if rule.effective < until and not rule.content.repealed:
                span = Span(exchange=exchange, chapter=chapter, number=number, title=rule.content.title)
                span.body, span.from_date, span.until_date, span.from_entry = (
                    body_of(rule),
                    rule.effective,
                    until,
                    edition.head,
                )
                yield span, rule


def _differences(edition: Edition, exchange: str, chapter: str) -> tuple[dict[Any, int], list[tuple[Span, Rule]]]:
    """The open spans that are not true of this edition, and those that it lacks."""
    current = Span.objects.filter(exchange=exchange, chapter=chapter, until_entry=None)
    stale = {row[1:]: row[0] for row in current.values_list("pk", *_SAME)}
    wanted = _spans(edition, exchange, chapter)
    return stale, [(s, rule) for s, rule in wanted if not stale.pop(tuple(getattr(s, name) for name in _SAME), None)]


def misindexed(edition: Edition) -> Iterator[str]:
    for exchange, chapter in edition.chapters:
        stale, new = _differences(edition, exchange, chapter)
        yield from (f"{exchange} {number}" for number in {*(row[0] for row in stale), *(s.number for s, _ in new)})


def reindex(edition: Edition, chapters: Iterable[tuple[str, str]]) -> None:
    """Closes the spans that this edition's entry made untrue, and opens the new ones."""
    for exchange, chapter in sorted(chapters):
        stale, new = _differences(edition, exchange, chapter)
        Span.objects.filter(pk__in=stale.values()).update(until_entry=edition.head)
        Span.objects.bulk_create(span for span, _ in new)
        mentions = (Mention(span=span, target=target) for span, rule in new for target in sorted(mentioned_by(rule)))
        Mention.objects.bulk_create(mentions)
