"""The book as it stood at one ledger entry, over all dates. It never changes, so it is cached by the entry's digest."""

import datetime as dt
import json
from bisect import bisect_right
from collections import defaultdict
from collections.abc import Iterator
from functools import cached_property, lru_cache
from typing import Any

from django.db import connection
from django.db.models import F, Q, QuerySet, TextField
from django.db.models.functions import Cast

from products.basics.numbers import chapter_of, order
from products.basics.refusals import NotFound
from products.basics.values import listing
from products.book.exchanges import EXCHANGES, Exchange
from products.book.proposal import Proposal
from products.book.references import Reuse, reuses
from products.book.versions import CONTENTS, Credit, Order, Timeline, Version, with_gaps, with_wording
from products.models import Amendment, Change, Entry, Record, Subject
from products.terms.contents import ChapterContent, ExchangeContent, ProductContent, RuleContent

_HEAD = "SELECT number, digest FROM products_entry ORDER BY number DESC LIMIT 1"
_COLUMNS = (
    *("subject", "exchange", "number", Cast("content", TextField()), "id", "entry_id", "effective_date", "month_only"),
    *("amendment__effective_date", "amendment__month_only", "amendment__bundled_digest"),
    *("amendment_id", "amendment__reference", "amendment__title", "amendment__place"),
)
_CATALOGUE = (Subject.EXCHANGE, Subject.CHAPTER, Subject.PRODUCT, Subject.CHECK)
_IN_CHAPTER = (Subject.RULE, Subject.WORDING)
Key = tuple[str, str, str]  # subject, exchange, number
Versions = dict[Key, list[Version[Any]]]
# And in ledger order, the records that belong to no version: each its exchange, number and content.
Loaded = tuple[Versions, list[tuple[str, str, Any]]]


def _parsed(subject: str, content: str) -> Any:
    return CONTENTS[subject].model_validate(json.loads(content))


# Each entry makes a new edition, nearly all of whose records the last one had.
_kept, _LONGEST_KEPT = lru_cache(maxsize=1024)(_parsed), 20_000


class Edition:
    """With a draft, the book as it would stand if that were published. Chapters load when first read."""

    def __init__(self, head: int, digest: str = "", draft: Amendment | None = None) -> None:
        self.head, self.digest, self.draft = head, digest, draft
        self.proposal = Proposal(Edition(head, digest), draft, draft.replaces) if draft else None
        self.rules, self._load = lru_cache(maxsize=128)(self._rules), lru_cache(maxsize=128)(self._read)
        self.at_entry = lru_cache(maxsize=32)(self._at_entry)
        self._terms_in = lru_cache(maxsize=128)(lambda exchange, chapter: dict[Any, Any]())
        self._wanted = Q(entry__lte=head)

    def with_proposal(self, proposal: Proposal) -> "Edition":
        edition = Edition(self.head, self.digest)
        edition.proposal, edition.draft = proposal, proposal.draft
        return edition

    def with_draft(self, draft: Amendment, carry: bool = True) -> "Edition":
        return Proposal(self, draft, draft.replaces, carry).edition

    def without(self, amendment: Amendment, carry: bool = True) -> "Edition":
        """As it would stand if that were withdrawn."""
        return Proposal(self, None, amendment, carry).edition

    def _at_entry(self, entry: int, only: frozenset[str] | None = None) -> "Edition":
        """An earlier edition, with the official wording attached since; perhaps of only some numbers and codes."""
        edition = Edition(entry)
        edition._wanted |= Q(subject=Subject.WORDING, entry__lte=self.head)
        edition._wanted &= Q() if only is None else Q(number__in=only)
        return edition

    @property
    def changes(self) -> list[Change]:
        return self.proposal.changes if self.proposal else []

    @property
    def draft_order(self) -> Order:
        assert self.proposal
        return self.proposal.order()

    @cached_property
    def _withdrawn(self) -> set[int | None]:
        entries = Entry.objects.filter(number__lte=self.head, withdraws__isnull=False)
        return set(entries.values_list("withdraws", flat=True))

    def _records(self, **where: Any) -> QuerySet[Record]:
        return Record.objects.filter(self._wanted, **where).order_by("entry", "id")

    def _read(self, subjects: tuple[str, ...], *chapter: str) -> Loaded:
        """`chapter` is an exchange and a chapter's number, or nothing for the whole book."""
        if self.proposal:
            published, others = self.proposal.published._load(subjects, *chapter)
            return self.proposal.laid_over(published, subjects, chapter), others
        found: dict[Key, dict[Order, Version[Any]]] = defaultdict(dict)
        rows = self._records(subject__in=subjects, **dict(zip(("exchange", "chapter"), chapter, strict=False)))
        others = []
        for subject, exchange, number, content, record, entry, *row in rows.values_list(*_COLUMNS):
            if subject not in CONTENTS:
                others.append((exchange, number, json.loads(content)))
            elif (credit := Credit._make([*row[5:], bool(row[4])])).id not in self._withdrawn:
                date, month_only = row[:2] if row[0] else row[2:4]
                # A further record of one version is that version merged again.
                approved = found[subject, exchange, number].get((date, credit.place))
                first, merged_in = (approved.entry, entry) if approved else (entry, None)
                parsed = (_kept if len(content) < _LONGEST_KEPT else _parsed)(subject, content)
                version = Version(exchange, parsed, date, month_only, credit, record, first, merged_in, row[0])
                found[subject, exchange, number][version.order] = version
        return {key: list(versions.values()) for key, versions in found.items()}, others

    @cached_property
    def _catalogue(self) -> Loaded:
        return self._load(_CATALOGUE)

    def _by_code(self, subject: str) -> dict[str, Timeline[Any]]:
        """For exchanges and products, whose codes are the same throughout the book."""
        versions: dict[str, list[Version[Any]]] = defaultdict(list)
        for (of, _, code), found in self._catalogue[0].items():
            if of == subject:
                versions[code] += found
        return {code: Timeline(found) for code, found in versions.items()}

    @cached_property
    def exchanges(self) -> dict[str, Timeline[ExchangeContent]]:
        found = self._by_code(Subject.EXCHANGE)
        found |= {code: Timeline([first.first_version, *found.get(code, ())]) for code, first in EXCHANGES.items()}
        return dict(sorted(found.items()))

    def exchange(self, code: str, date: dt.date = dt.date.max) -> Exchange:
        """By its code in any case."""
        if timeline := self.exchanges.get(code.lower()):
            return Exchange.on(timeline, date)
        raise NotFound(f"There is no such exchange. The book has {listing(self.exchanges)}.")

    @cached_property
    def chapters(self) -> dict[tuple[str, str], Timeline[ChapterContent]]:
        found = {
            key[1:]: Timeline(versions) for key, versions in self._catalogue[0].items() if key[0] == Subject.CHAPTER
        }
        return dict(sorted(found.items(), key=lambda item: (item[0][0], order(item[0][1]))))

    @cached_property
    def products(self) -> dict[str, Timeline[ProductContent]]:
        def ended(timeline: Timeline[ProductContent]) -> Timeline[ProductContent]:
            for exchange, chapter in {(version.exchange, version.content.chapter) for version in timeline}:
                own = Timeline(v for v in timeline if (v.exchange, v.content.chapter) == (exchange, chapter))
                repeals = [v for v in own.ended_with(self.chapters.get((exchange, chapter))) if v not in own.versions]
                # A product that has since moved to another chapter outlives this one.
                timeline = Timeline([*timeline, *(v for v in repeals if timeline.before(v.order) in own.versions)])
            return timeline

        timelines = self._by_code(Subject.PRODUCT)
        return {code: ended(timelines[code]) for code in sorted(timelines, key=order)}

    @cached_property
    def checks(self) -> dict[tuple[str, str], dt.date | None]:
        """Checked-through dates that an admin has moved; None for a chapter kept current."""
        return {
            (ex, number): c["through"] and dt.date.fromisoformat(c["through"]) for ex, number, c in self._catalogue[1]
        }

    @cached_property
    def related(self) -> dict[tuple[str, str], list[str]]:
        """Product codes by ("symbol", root), ("underlying", code) and (exchange, chapter), on any date."""
        found: dict[tuple[str, str], dict[str, None]] = defaultdict(dict)
        for code, timeline in self.products.items():
            for version in timeline:
                product = version.content
                symbols = (("symbol", symbol.root) for symbol in product.symbols)
                for key in (*symbols, ("underlying", product.underlying), (version.exchange, product.chapter)):
                    found[key][code] = None
        return {key: list(codes) for key, codes in found.items()}

    @cached_property
    def reused(self) -> dict[Any, list[Reuse]]:
        """Product codes, and chapters by exchange and number, that were repealed and then went to another."""
        timelines: list[tuple[Any, Timeline[Any]]] = [*self.products.items(), *self.chapters.items()]
        return {key: found for key, timeline in timelines if timeline.versions[2:] and (found := reuses(timeline))}

    @cached_property
    def general(self) -> list[tuple[str, str]]:
        return [key for key, timeline in self.chapters.items() if any(v.content.general for v in timeline)]

    @cached_property
    def own_dates(self) -> list[tuple[dt.date, bool, int]]:
        """Of changes with a date of their own, in order: the date, whether only its month is known, the amendment."""
        standing = Amendment.objects.in_edition(self.head)
        own: QuerySet[Any] = Record.objects.filter(amendment__in=standing, effective_date__isnull=False)
        return sorted(own.values_list("effective_date", "month_only", "amendment").distinct())

    @cached_property
    def change_dates(self) -> list[dt.date]:
        standing = Amendment.objects.in_edition(self.head).values_list("effective_date", flat=True).distinct()
        dates = {*standing, *(date for date, _, _ in self.own_dates)}
        return sorted(filter(None, {*dates, *(self.proposal.dates if self.proposal else ())} - {dt.date.max}))

    def terms_on(self, date: dt.date, exchange: str, chapter: str) -> dict[str, Any]:
        """Where the terms of a chapter's products are kept for all the days that share them.

        They hold on to their rules, so they are let go a chapter at a time, as rules are.
        """
        # A footnote dates only a month.
        days = bisect_right(self.change_dates, date), date.year, date.month
        return self._terms_in(exchange, chapter).setdefault(days, {})

    def _rules(self, exchange: str, chapter: str) -> dict[str, Timeline[RuleContent]]:
        versions, wordings = self._load(_IN_CHAPTER, exchange, chapter)
        # Attached wording follows a version's place, so it survives a correction of its amendment.
        official = {(number, content["place"]): content for _, number, content in wordings}
        life = self.chapters.get((exchange, chapter))
        found = {
            number: Timeline(with_wording(v, official.get((number, v.order[1]))) for v in published)
            for (_, _, number), published in versions.items()
        }
        return {number: with_gaps(found[number].ended_with(life)) for number in sorted(found, key=order)}

    def rule(self, exchange: str, number: str) -> Timeline[RuleContent] | None:
        """By its number in any case."""
        for chapter in self.chapters_that_may_hold(exchange, number):
            rules = self.rules(exchange, chapter)
            if found := rules.get(number) or next((t for n, t in rules.items() if n.lower() == number.lower()), None):
                return found
        return None

    @cached_property
    def _placed(self) -> dict[tuple[str, str], str]:
        """The chapters of rules whose numbers do not start with them, by exchange and number in capitals."""
        rules = self._records(subject=Subject.RULE).exclude(number__istartswith=F("chapter"))
        things = self.proposal.things if self.proposal else []
        drafted = [(t.exchange, t.number, t.chapter) for t in things if t.subject == Subject.RULE]
        rows = [*rules.values_list("exchange", "number", "chapter"), *drafted]
        return {(exchange, number.upper()): chapter for exchange, number, chapter in rows}

    def chapters_that_may_hold(self, exchange: str, number: str) -> Iterator[str]:
        """A number implies its chapter or starts with it; otherwise the rule is where it was placed."""
        upper = number.upper()
        candidates = [chapter_of(upper), *(upper[:size] for size in range(min(len(upper), 12), 0, -1))]
        candidates += [chapter for key, chapter in self.general if key == exchange]
        yield from (c for c in dict.fromkeys(candidates) if c and (exchange, c) in self.chapters)
        if placed := self._placed.get((exchange, upper)):
            yield placed

    def timeline(self, subject: str, exchange: str, chapter: str, number: str) -> Timeline[Any]:
        found: Timeline[Any] | None
        if subject == Subject.RULE:
            found = self.rules(exchange, chapter).get(number)
        elif subject == Subject.CHAPTER:
            found = self.chapters.get((exchange, number))
        else:
            found = self.products.get(number) if subject == Subject.PRODUCT else self.exchanges.get(number)
        return found or Timeline([])


edition_at = lru_cache(maxsize=3)(Edition)


def current_edition(known_at: dt.datetime | None = None) -> Edition:
    """One query on every request, so that all processes see a publication at once."""
    if known_at:
        head = Entry.objects.filter(at__lte=known_at).order_by("-number").values_list("number", "digest").first()
    else:
        with connection.cursor() as cursor:
            cursor.execute(_HEAD)
            head = cursor.fetchone()
    return edition_at(*head or (0, ""))
