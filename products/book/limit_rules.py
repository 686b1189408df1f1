"""Finds the rules that state a position limit, in whichever chapter, without loading the whole book."""

from collections import defaultdict
from collections.abc import Iterable, Iterator
from functools import lru_cache
from typing import Any

from django.db.models import TextField
from django.db.models.functions import Cast

from products.basics.numbers import order
from products.book.on_date import Book
from products.book.references import living_terms
from products.book.versions import Rule
from products.models import Record, Subject
from products.terms.positions import PositionLimit

_KIND = "position_limit"
Index = dict[tuple[str, str], set[tuple[str, str, str]]]  # ("group" or "product", its code) to exchange, chapter, rule


def _index(rows: Iterable[tuple[str, str, str, Any]]) -> Index:
    index: Index = defaultdict(set)
    for exchange, chapter, number, terms in rows:
        for term in (term for term in terms if term["kind"] == _KIND):
            for key in (("group", term["group"]), *(("product", row["product"]) for row in term["counts"])):
                index[key].add((exchange, chapter, number))
    return dict(index)


@lru_cache(maxsize=3)
def _published(head: int, digest: str) -> Index:
    """Of every version there has been, so it may name rules that no longer apply."""
    records = Record.objects.filter(subject=Subject.RULE, entry__lte=head).alias(json=Cast("content", TextField()))
    rows = records.filter(json__contains=f'"{_KIND}"').values_list("exchange", "chapter", "number", "content")
    return _index((*where, content.get("terms", [])) for *where, content in rows)  # type: ignore[misc]


def limits_naming(book: Book, what: str, code: str) -> Iterator[tuple[Rule, PositionLimit]]:
    """The limits in force that are of a "group", or that count a "product"."""
    edition, key = book.edition, (what, code)
    drafted = _index((c.amendment.exchange, c.chapter, c.number, c.content.get("terms", [])) for c in edition.changes)
    rules = {*_published(edition.head, edition.digest).get(key, ()), *drafted.get(key, ())}
    for exchange, chapter, number in sorted(rules, key=lambda where: (where[0], order(where[2]))):
        life = edition.timeline(Subject.CHAPTER, exchange, chapter, chapter)
        if life.in_force(book.date) and (
            rule := edition.timeline(Subject.RULE, exchange, chapter, number).in_force(book.date)
        ):
            for term in (term for term in living_terms(edition, rule, book.date) if isinstance(term, PositionLimit)):
                if code in ([term.group] if what == "group" else [row.product for row in term.counts]):
                    yield rule, term
