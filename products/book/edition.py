"""The book as it stood at one ledger entry, over all dates. It never changes, so it is cached by the entry's digest."""

import datetime as dt
from collections import defaultdict
from collections.abc import Iterator
from functools import cached_property, lru_cache
from typing import Any

from django.db import connection
from django.db.models import F, QuerySet

from products.basics.numbers import chapter_of, order
from products.basics.refusals import NotFound
from products.basics.values import listing
from products.book.exchanges import EXCHANGES, Exchange
from products.book.versions import DRAFT_PLACE, Credit, Timeline, Version, with_gaps
from products.models import Amendment, Change, Entry, Record, Subject
from products.terms.contents import ChapterContent, ExchangeContent, ProductContent, RuleContent

CONTENTS: dict[str, Any] = {
    Subject.EXCHANGE: ExchangeContent,
    Subject.CHAPTER: ChapterContent,
    Subject.PRODUCT: ProductContent,
    Subject.RULE: RuleContent,
}
_HEAD = "SELECT number, digest FROM products_entry ORDER BY number DESC LIMIT 1"
_COLUMNS = (
    *("subject", "exchange", "number", "content", "id", "amendment__effective_date", "amendment__month_only"),
    *("amendment_id", "amendment__reference", "amendment__title", "amendment__place", "amendment__bundled_digest"),
)
Key = tuple[str, str, str]  # subject, exchange, number


class Edition:
    """With a draft, the book as it would stand if that were published. Chapters load when first read."""

    def __init__(self, head: int, digest: str = "", draft: Amendment | None = None) -> None:
        self.head, self.digest, self.draft = head, digest, draft
        self.rules = lru_cache(maxsize=128)(self._rules)

    def with_draft(self, draft: Amendment) -> "Edition":
        return Edition(self.head, self.digest, draft)

    @cached_property
    def changes(self) -> list[Change]:
        return list(self.draft.changes.order_by("id")) if self.draft else []

    @cached_property
    def draft_order(self) -> tuple[dt.date, int]:
        assert self.draft
        date, replaced = self.draft.effective_date or dt.date.max, self.draft.replaces
        return date, replaced.place if replaced and replaced.place and replaced.effective_date == date else DRAFT_PLACE

    @cached_property
    def _withdrawn(self) -> set[int | None]:
        entries = Entry.objects.filter(number__lte=self.head, withdraws__isnull=False)
        return {*entries.values_list("withdraws", flat=True), self.draft.replaces_id if self.draft else None} - {None}

    def _records(self, **where: Any) -> QuerySet[Record]:
        return Record.objects.filter(entry__lte=self.head, **where).order_by("entry", "id")

    def _load(self, **where: Any) -> tuple[dict[Key, list[Version[Any]]], list[tuple[str, str, Any]]]:
        """Versions by what they are of; and in ledger order, the records that belong to no version."""
        versions, others = defaultdict(list), []
        for subject, exchange, number, content, record, date, month_only, *credit in self._records(**where).values_list(
            *_COLUMNS
        ):
            if subject not in CONTENTS:
                others.append((exchange, number, content))
            elif credit[0] not in self._withdrawn:
                amendment = Credit._make([*credit[:4], bool(credit[4])])
                parsed = CONTENTS[subject].model_validate(content)
                versions[subject, exchange, number].append(
                    Version(exchange, parsed, date, month_only, amendment, record)
                )
        return versions, others

    def _drafted(self, change: Change, timeline: Timeline[Any]) -> Timeline[Any]:
        assert self.draft
        (date, place), draft = self.draft_order, self.draft
        content = CONTENTS[change.subject].model_validate(change.content)
        credit = Credit(draft.pk, draft.reference, draft.title, place, False)
        return Timeline([*timeline, Version(draft.exchange, content, date, draft.month_only, credit)])

    def _changes_to(self, subject: str) -> Iterator[tuple[str, Change]]:
        return ((self.draft.exchange, c) for c in self.changes if self.draft and c.subject == subject)

    @cached_property
    def _catalogue(self) -> tuple[dict[Key, list[Version[Any]]], list[tuple[str, str, Any]]]:
        return self._load(subject__in=[Subject.EXCHANGE, Subject.CHAPTER, Subject.PRODUCT, Subject.CHECK])

    def _by_code(self, subject: str) -> dict[str, Timeline[Any]]:
        """For exchanges and products, whose codes are the same throughout the book."""
        versions: dict[str, list[Version[Any]]] = defaultdict(list)
        for (of, _, code), found in self._catalogue[0].items():
            if of == subject:
                versions[code] += found
        timelines = {code: Timeline(found) for code, found in versions.items()}
        for _, change in self._changes_to(subject):
            timelines[change.number] = self._drafted(change, timelines.get(change.number, Timeline([])))
        return timelines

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
        for exchange, change in self._changes_to(Subject.CHAPTER):
            found[exchange, change.number] = self._drafted(change, found.get((exchange, change.number), Timeline([])))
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
    def general(self) -> list[tuple[str, str]]:
        return [key for key, timeline in self.chapters.items() if any(v.content.general for v in timeline)]

    @cached_property
    def change_dates(self) -> list[dt.date]:
        dates = Amendment.objects.in_edition(self.head)
        drafted = self.draft.effective_date if self.draft else None
        return sorted(filter(None, {*dates.values_list("effective_date", flat=True).distinct(), drafted}))

    def _rules(self, exchange: str, chapter: str) -> dict[str, Timeline[RuleContent]]:
        versions, wordings = self._load(exchange=exchange, chapter=chapter, subject__in=[Subject.RULE, Subject.WORDING])
        # Attached wording follows a version's place, so it survives a correction of its amendment.
        official = {(number, content["place"]): content["text"] for _, number, content in wordings}
        life = self.chapters.get((exchange, chapter))
        found = {
            number: Timeline(
                v.but(text=official[number, v.order[1]])
                if (number, v.order[1]) in official and not v.content.text
                else v
                for v in published
            )
            for (_, _, number), published in versions.items()
        }
        for draft_exchange, change in self._changes_to(Subject.RULE):
            if (draft_exchange, change.chapter) == (exchange, chapter):
                found[change.number] = self._drafted(change, found.get(change.number, Timeline([])))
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
        drafted = [(exchange, c.number, c.chapter) for exchange, c in self._changes_to(Subject.RULE)]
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


_edition = lru_cache(maxsize=3)(Edition)


def current_edition(known_at: dt.datetime | None = None) -> Edition:
    """One query on every request, so that all processes see a publication at once."""
    if known_at:
        head = Entry.objects.filter(at__lte=known_at).order_by("-number").values_list("number", "digest").first()
    else:
        with connection.cursor() as cursor:
            cursor.execute(_HEAD)
            head = cursor.fetchone()
    return _edition(*head or (0, ""))
