"""Keeps the search index in step with the ledger."""

import zlib
from collections.abc import Iterable, Iterator
from contextlib import suppress
from typing import Any

from django.db import connection
from django.db.models import F, Q

from products.basics.wording import references
from products.book.edition import Edition
from products.book.versions import Rule
from products.models import Entry, Mention, Posting, Record, Span
from products.models.database import is_migrated, writing
from products.search import postings
from products.terms.base import Borrowed

_SAME = ("number", "title", "from_date", "until_date", "kinds", "body")
# Spans that are held in memory at once.
_BLOCK = 4096


def body_of(rule: Rule) -> str:
    return " ".join(f"{rule.text} {rule.content.summary}".replace("|", " ").split())


def mentioned_by(rule: Rule) -> set[str]:
    cited = {found.number for found in references(body_of(rule)) if found.is_rule}
    return (cited | {term.rule for term in rule.content.terms if isinstance(term, Borrowed)}) - {rule.content.number}


def span_of(rule: Rule, **clocks: Any) -> Span:
    content = rule.content
    kinds = {each.kind for term in content.terms for each in (term, *term.implied)}
    kinds |= {f">{kind}" for term in content.terms if isinstance(term, Borrowed) for kind in term.kinds}
    where = {"exchange": rule.exchange, "chapter": content.chapter, "number": content.number}
    return Span(**where, title=content.title, kinds=" ".join(sorted(kinds)), body=body_of(rule), **clocks)


def spans_of(edition: Edition, exchange: str, chapter: str) -> Iterator[tuple[Span, Rule]]:
    for timeline in edition.rules(exchange, chapter).values():
        for rule, until in timeline.periods():
            if rule.effective < until and not rule.content.repealed:
                yield span_of(rule, from_date=rule.effective, until_date=until, from_entry=edition.head), rule


def _differences(edition: Edition, exchange: str, chapter: str) -> tuple[dict[Any, int], list[tuple[Span, Rule]]]:
    """The open spans that are not true of this edition, and those that it lacks."""
    current = Span.objects.filter(exchange=exchange, chapter=chapter, until_entry=None)
    stale = {row[1:]: row[0] for row in current.values_list("pk", *_SAME)}
    wanted = spans_of(edition, exchange, chapter)
    return stale, [(s, rule) for s, rule in wanted if not stale.pop(tuple(getattr(s, name) for name in _SAME), None)]


def misindexed(edition: Edition) -> Iterator[str]:
    for exchange, chapter in edition.chapters:
        stale, new = _differences(edition, exchange, chapter)
        yield from (f"{exchange} {number}" for number in {*(row[0] for row in stale), *(s.number for s, _ in new)})


def _keyed_spans(**where: Any) -> list[postings.Keyed]:
    return [(span.pk, postings.span_keys(span)) for span in Span.objects.filter(**where)]


def _keyed_entries(**where: Any) -> list[postings.Keyed]:
    return [
        (entry.number, [postings.FOLLOWED, *(postings.amendment_keys(entry.publishes) if entry.publishes else ())])
        for entry in Entry.objects.filter(**where).select_related("publishes").defer("manifest")
    ]


def _blocks() -> Iterator[tuple[int, list[postings.Keyed]]]:
    """All that the postings should hold, a block of numbers at a time, each with its lowest."""
    used = (model.objects.values_list(F("pk") / _BLOCK, flat=True).distinct() for model in (Span, Entry))
    for block in sorted(set().union(*used)):
        within = {"pk__gte": block * _BLOCK, "pk__lt": (block + 1) * _BLOCK}
        yield block * _BLOCK, _keyed_spans(**within) + _keyed_entries(**within)


def misposted() -> list[str]:
    """The keys whose postings do not follow from the spans and the ledger."""
    wrong = set()
    for lowest, keyed in _blocks():
        expected = postings.inverted(keyed, lowest)
        for key, stored in Posting.objects.values_list("key", "members").iterator():
            with suppress(zlib.error, TypeError):
                if (postings.unpacked(stored) >> lowest) & (2**_BLOCK - 1) == expected.pop(key, 0):
                    continue
            wrong.add(key)
        wrong |= expected.keys()
    return sorted(wrong)


def _follow(edition: Edition, chapters: Iterable[tuple[str, str]]) -> list[Span]:
    """Closes the spans that this edition's entry made untrue, and opens the new ones."""
    closed: list[int] = []
    opened = []
    for exchange, chapter in sorted(chapters):
        stale, new = _differences(edition, exchange, chapter)
        closed += stale.values()
        opened += new
    Span.objects.filter(pk__in=closed).update(until_entry=edition.head)
    spans = Span.objects.bulk_create(span for span, _ in opened)
    Mention.objects.bulk_create(
        Mention(span=span, target=target) for span, rule in opened for target in sorted(mentioned_by(rule))
    )
    return spans


def rebuild() -> None:
    """Makes the index afresh from the whole ledger, so that `known_at` still finds what it did."""
    with writing():
        with connection.cursor() as cursor:
            for model in (Posting, Mention, Span):
                cursor.execute(f"DELETE FROM {model._meta.db_table}")
        for number, withdrawn in Entry.objects.order_by("number").values_list("number", "withdraws"):
            records = Record.objects.filter(Q(entry=number) | Q(amendment__in=[withdrawn], entry__lt=number))
            _follow(Edition(number), set(records.values_list("exchange", "chapter")))
        for _, keyed in _blocks():
            postings.post(keyed)


def _last_followed() -> int:
    return max(postings.read([postings.FOLLOWED]).get(postings.FOLLOWED, 0).bit_length() - 1, 0)


def reindex(edition: Edition, chapters: Iterable[tuple[str, str]]) -> None:
    """Follows the edition's entry, which touched these chapters. At any other point the index is made afresh."""
    if _last_followed() != edition.head - 1:
        rebuild()
        return
    spans = _follow(edition, chapters)
    postings.post([(span.pk, postings.span_keys(span)) for span in spans])
    postings.post(_keyed_entries(pk=edition.head))


def fill_if_empty(using: str = "default", **signal: Any) -> None:
    """A migration that changes what is indexed empties the index. It is filled once the last has run."""
    if using == "default" and is_migrated() and not Posting.objects.exists():
        rebuild()
