"""Finds the rules that state a position limit, in whichever chapter, without loading the whole book."""

import json
from collections import defaultdict
from collections.abc import Iterable, Iterator
from functools import lru_cache
from itertools import islice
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
# Rules that have only ever stated the very same limit add nothing to each other but citations, so few are read.
_MOST_ALIKE = 5
Place = tuple[str, str, str]  # exchange, chapter, rule
Index = dict[tuple[str, str], list[list[Place]]]  # ("group" or "product", its code) to the rules, those alike together


def _in_order(place: Place) -> Any:
    return place[0], order(place[2])


def _index(rows: Iterable[tuple[str, str, str, Any]]) -> Index:
    stated: dict[tuple[str, str], dict[Place, set[str]]] = defaultdict(lambda: defaultdict(set))
    for exchange, chapter, number, terms in rows:
        for term in (term for term in terms if term["kind"] == _KIND):
            for key in (("group", term["group"]), *(("product", row["product"]) for row in term["counts"])):
                stated[key][exchange, chapter, number].add(json.dumps(term, sort_keys=True))

    def together(rules: dict[Place, set[str]]) -> list[list[Place]]:
        alike: dict[object, list[Place]] = defaultdict(list)
        for place in sorted(rules, key=_in_order):
            alike[min(rules[place]) if len(rules[place]) == 1 else place].append(place)
        return list(alike.values())

    return {key: together(rules) for key, rules in stated.items()}


@lru_cache(maxsize=3)
def _published(head: int, digest: str) -> Index:
    """Of every version there has been, so it may name rules that no longer apply."""
    records = Record.objects.filter(subject=Subject.RULE, entry__lte=head).alias(json=Cast("content", TextField()))
    rows = records.filter(json__contains=f'"{_KIND}"').values_list("exchange", "chapter", "number", "content")
    return _index((*where, content.get("terms", [])) for *where, content in rows)  # type: ignore[misc]


def _in_force(book: Book, places: Iterable[Place]) -> Iterator[tuple[Place, Rule]]:
    for exchange, chapter, number in places:
        if book.edition.timeline(Subject.CHAPTER, exchange, chapter, chapter).in_force(book.date) and (
            rule := book.edition.timeline(Subject.RULE, exchange, chapter, number).in_force(book.date)
        ):
            yield (exchange, chapter, number), rule


def limits_naming(book: Book, what: str, code: str) -> Iterator[tuple[Rule, PositionLimit]]:
    """The limits in force that are of a "group", or that count a "product"."""
    edition, key = book.edition, (what, code)
    drafted = _index((c.amendment.exchange, c.chapter, c.number, c.content.get("terms", [])) for c in edition.changes)
    groups = (*_published(edition.head, edition.digest).get(key, ()), *drafted.get(key, ()))
    rules = dict(found for alike in groups for found in islice(_in_force(book, alike), _MOST_ALIKE))
    for rule in (rules[place] for place in sorted(rules, key=_in_order)):
        for term in (term for term in living_terms(edition, rule, book.date) if isinstance(term, PositionLimit)):
            if code in ([term.group] if what == "group" else [row.product for row in term.counts]):
                yield rule, term
