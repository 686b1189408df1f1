"""The index as one request sees it: at a ledger entry, on a date, and with its draft if it has one."""

import datetime as dt
from bisect import bisect_left
from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from functools import cached_property, lru_cache
from itertools import takewhile
from operator import attrgetter
from typing import NamedTuple

from django.db import connection
from django.db.models import Aggregate, Q, QuerySet, TextField

from products.book.on_date import Book
from products.book.versions import Rule
from products.models import Span, Subject
from products.search import postings
from products.search.index import span_of
from products.search.reasons import standing
from products.search.words import singular, stem

_SHOWN = ("exchange", "chapter", "number", "title", "body")


class _Joined(Aggregate):
    template = "%(function)s(CAST(%(expressions)s AS text), ',')"
    output_field = TextField()
    function = "STRING_AGG" if connection.vendor == "postgresql" else "GROUP_CONCAT"


def spans_at(head: int) -> QuerySet[Span]:
    return Span.objects.filter(Q(until_entry=None) | Q(until_entry__gt=head), from_entry__lte=head)


def drafted_rules(book: Book) -> dict[tuple[str, str, str], Rule | None]:
    """The index holds only what is published. These are the rules that the draft decides instead, on this date."""
    edition, draft = book.edition, book.edition.draft
    if not draft:
        return {}
    numbers = {(c.chapter, c.number) for c in edition.changes if c.subject == Subject.RULE}
    numbers |= {
        (c.chapter, n)
        for c in edition.changes
        if c.subject == Subject.CHAPTER
        for n in edition.rules(draft.exchange, c.chapter)
    }
    numbers |= set(
        draft.replaces.records.filter(subject=Subject.RULE).values_list("chapter", "number") if draft.replaces else ()
    )
    return {
        (draft.exchange, c, n): edition.timeline(Subject.RULE, draft.exchange, c, n).in_force(book.date)
        for c, n in sorted(numbers)
    }


class _Chapter(NamedTuple):
    spans: int
    ids: dict[str, list[int]]  # by rule number


class _Published:
    """What never changes at one ledger entry. The last span's id tells an index that has been made afresh."""

    def __init__(self, head: int, digest: str, last_id: int) -> None:
        self.head, self.last_id = head, last_id
        self.in_force = lru_cache(maxsize=64)(self._in_force)
        self.chapter = lru_cache(maxsize=128)(self._chapter)

    @cached_property
    def periods(self) -> list[tuple[dt.date, dt.date, int, int]]:
        """The spans of each run of days, as the lowest id and the bits from there."""
        found = []
        for first, until, joined in (
            spans_at(self.head).values_list("from_date", "until_date").annotate(i=_Joined("id"))
        ):
            ids = sorted(map(int, joined.split(",")))
            found.append((first, until, ids[0], postings.bits_of(pk - ids[0] for pk in ids)))
        return found

    def _in_force(self, date: dt.date) -> int:
        return sum(bits << lowest for first, until, lowest, bits in self.periods if first <= date < until)

    @cached_property
    def ever(self) -> int:
        return sum(bits << lowest for _, _, lowest, bits in self.periods)

    def _chapter(self, exchange: str, chapter: str) -> _Chapter:
        spans = spans_at(self.head).filter(exchange=exchange, chapter=chapter)
        ids = defaultdict(list)
        for pk, number in spans.values_list("id", "number"):
            ids[number].append(pk)
        return _Chapter(postings.bits_of(pk for found in ids.values() for pk in found), dict(ids))

    @cached_property
    def words(self) -> list[str]:
        return sorted({*postings.words_in(postings.TEXT), *postings.words_in(postings.AMENDMENT)})


_published = lru_cache(maxsize=3)(_Published)


class Shelf:
    """Sets of spans are integers, as in `postings`. A draft's rules are numbered on from the last span."""

    def __init__(self, book: Book) -> None:
        with connection.cursor() as cursor:
            cursor.execute("SELECT max(id) FROM products_span")
            last_id = cursor.fetchone()[0] or 0
        self.book, self.published = book, _published(book.edition.head, book.edition.digest, last_id)
        self.standing = standing(book.edition.head, book.edition.digest)
        drafted = drafted_rules(book)
        spans = (span_of(rule) for rule in drafted.values() if rule)
        self._drafts = dict(enumerate(spans, last_id + 1))
        self._drafted_keys = postings.inverted(((n, postings.span_keys(s)) for n, s in self._drafts.items()), 0)
        self._sets: dict[str, int] = {}
        replaced = self.rules(drafted)
        self.in_force = self.published.in_force(book.date) & ~replaced | postings.bits_of(self._drafts)
        self.at_other_times = self.published.ever & ~self.published.in_force(book.date)

    @cached_property
    def words(self) -> list[str]:
        drafted = [key.partition(":")[2] for key in self._drafted_keys if key.startswith(f"{postings.TEXT}:")]
        return sorted({*self.published.words, *drafted}) if drafted else self.published.words

    def starting(self, start: str) -> Iterator[str]:
        following = (self.words[index] for index in range(bisect_left(self.words, start), len(self.words)))
        return takewhile(lambda word: word.startswith(start), following)

    def forms(self, word: str, loosely: bool = True) -> list[str]:
        """The book's own spellings of a word: with its stem, or else only its singular and plural."""
        root = stem if loosely else singular
        wanted = root(word)
        start = wanted[:-1] if len(wanted) > 3 else wanted
        return [found for found in self.starting(start) if found == word or (len(word) > 2 and root(found) == wanted)]

    def load(self, keys: Iterable[str]) -> None:
        """In one query, ahead of their use."""
        keys = set(keys) - self._sets.keys()
        stored, published = postings.read(keys), (2 << self.published.last_id) - 1
        for key in keys:
            bits = stored.get(key, 0)
            self._sets[key] = bits & published | self._drafted_keys[key] if key in self._drafted_keys else bits

    def any_of(self, keys: Sequence[str]) -> int:
        found = 0
        for key in keys:
            if key not in self._sets:
                self.load(keys)
            found |= self._sets[key]
        return found

    def __getitem__(self, key: str) -> int:
        return self.any_of([key])

    def chapters(self, keys: Iterable[tuple[str, str]]) -> int:
        wanted = set(keys)
        drafts = (pk for pk, span in self._drafts.items() if (span.exchange, span.chapter) in wanted)
        return sum(self.published.chapter(*key).spans for key in wanted) | postings.bits_of(drafts)

    def rules(self, keys: Iterable[tuple[str, str, str]]) -> int:
        """Each is an exchange, a chapter and a number."""
        wanted = set(keys)
        ids = [pk for *chapter, number in wanted for pk in self.published.chapter(*chapter).ids.get(number, ())]
        ids += [pk for pk, span in self._drafts.items() if (span.exchange, span.chapter, span.number) in wanted]
        return postings.bits_of(ids)

    def rows(self, ids: list[int]) -> dict[int, tuple[str, ...]]:
        """The exchange, chapter, number, title and body of each."""
        with connection.cursor() as cursor:
            cursor.execute(f"SELECT id, {', '.join(_SHOWN)} FROM products_span WHERE id IN (0{', %s' * len(ids)})", ids)
            found = {row[0]: row[1:] for row in cursor.fetchall()}
        return found | {pk: attrgetter(*_SHOWN)(span) for pk, span in self._drafts.items() if pk in ids}
