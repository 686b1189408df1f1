"""Finding the rules in force on a date, the amendments, and the other dates that bear on a question."""

from dataclasses import dataclass
from functools import lru_cache
from itertools import islice

from django.utils.functional import cached_property
from django.utils.safestring import SafeString

from products.basics.numbers import order
from products.book.on_date import Book
from products.book.versions import Product, Rule
from products.models import Amendment
from products.search import question
from products.search.answers import Answer, answers
from products.search.hits import Hit, Snippets, highlighted, unmarked
from products.search.index import mentioned_by
from products.search.matching import intersection
from products.search.numbers import Destination, destination
from products.search.other_dates import OtherDate, other_dates
from products.search.postings import AMENDMENT, bits_of, members
from products.search.ranking import Ranking
from products.search.shelf import Shelf, drafted_rules, spans_at

__all__ = ["PER_PAGE", "Destination", "Found", "Hit", "destination", "referring_to", "search"]

PER_PAGE = 50
_MOST_AMENDMENTS = 5
_order = lru_cache(maxsize=4096)(order)


@dataclass(frozen=True)
class AmendmentHit:
    amendment: Amendment
    marked: str

    @property
    def snippet(self) -> str:
        return unmarked(self.marked)

    @property
    def highlighted(self) -> SafeString:
        return highlighted(self.marked)


class Found:
    """One page of what a question finds. Each part is worked out when it is first read."""

    def __init__(
        self, book: Book, text: str, exchange: str | None = None, chapter: str | None = None, page: int = 1
    ) -> None:
        self.book, self._first = book, (page - 1) * PER_PAGE
        self.place = destination(book, text, exchange)
        self._shelf = shelf = Shelf(book)
        self.question = asked = question.read(shelf, text, exchange)
        self._ranking = Ranking(shelf, asked)
        self._chosen = self._filtered(chapter)
        # A word of a name may have been meant as an ordinary one, so the whole book is better than nothing.
        scope, words = self._ranking.scope, asked.wanted and not asked.kinds
        self.is_widened = bool(words and asked.products and not self._matching(scope) and self._matching(-1))
        self._scope = -1 if self.is_widened else scope

    @property
    def products(self) -> list[Product]:
        """Those that the search is narrowed to."""
        return [] if self.is_widened else [named.product for named in self.question.products]

    @cached_property
    def answers(self) -> list[Answer]:
        """In the order of their rules among the hits. A refusal has no rule, and comes first."""
        if self._first or self.question.entries:
            return []
        places = {hit.number: place for place, hit in enumerate(self.hits)}

        def place(answer: Answer) -> int:
            return min((places.get(citation.rule, PER_PAGE) for citation in answer.citations), default=-1)

        return sorted(answers(self.book, self.question), key=place)

    def _filtered(self, chapter: str | None) -> int:
        shelf, asked, edition = self._shelf, self.question, self.book.edition
        if not (asked.wanted or asked.rules or asked.chapters or asked.entries or asked.products or self.place):
            return 0
        sets = [shelf[f"exchange:{asked.exchange}"]] if asked.exchange else []
        if chapter:
            keys = ((code, number) for code in edition.exchanges for number in (chapter, chapter.upper()))
            sets.append(shelf.chapters(key for key in keys if key in edition.chapters))
        if asked.chapters:
            sets.append(shelf.chapters(asked.chapters))
        if asked.entries and not self.place:
            sets.append(shelf.rules(rule for entry in asked.entries for rule in shelf.standing.rules_changed(entry)))
        return intersection(sets)

    def _matching(self, scope: int) -> int:
        return self._ranking.candidates(self._shelf.in_force & self._chosen & (scope | self._ranking.named))

    @cached_property
    def _tiers(self) -> list[int]:
        if self.place and self.place.rules:
            rules = ((rule.exchange, rule.content.chapter, rule.content.number) for rule in self.place.rules)
            return [self._shelf.rules(rules) & self._shelf.in_force & self._chosen]
        return self._ranking.tiers(self._matching(self._scope))

    @cached_property
    def count(self) -> int:
        return sum(tier.bit_count() for tier in self._tiers)

    @cached_property
    def is_partial(self) -> bool:
        """No rule in force has all that was asked for."""
        is_named = self.place and self.place.rules
        return bool(self.count and not is_named and not any(tier & self._ranking.complete for tier in self._tiers))

    @cached_property
    def _snippets(self) -> Snippets:
        return Snippets(self._ranking.required or self._ranking.names)

    @cached_property
    def hits(self) -> list[Hit]:
        if self._first >= self.count:
            return []
        ranked = ((rank, pk) for rank, tier in enumerate(self._tiers) for pk in members(tier))
        ranks = {pk: rank for rank, pk in islice(ranked, self._first, self._first + PER_PAGE)}
        rows, ranking, hits = self._shelf.rows(list(ranks)), self._ranking, []
        page = bits_of(ranks)
        lacking = {match.wanted.phrases[0]: set(members(page & ~ranking.having[match])) for match in ranking.required}
        for pk in sorted(rows, key=lambda pk: (ranks[pk], rows[pk][0], _order(rows[pk][2]))):
            exchange, chapter, number, title, body = rows[pk]
            missing = () if self.place else tuple(typed for typed, spans in lacking.items() if pk in spans)
            hits.append(Hit(exchange, chapter, number, title, self._snippets.of(body), missing, body))
        return hits

    @cached_property
    def amendments(self) -> list[AmendmentHit]:
        """The one that is named, or those whose reference, title and reason have every word."""
        asked, standing, entries = self.question, self._shelf.standing, set(self.question.entries)
        if self._first or self.place:
            return []
        if not entries and (matches := self._ranking.required or self._ranking.names):
            entries = set(members(intersection(match.at(AMENDMENT) for match in matches)))
            if entries and self.products:
                entries &= set().union(*(standing.of_chapter(p.exchange, p.content.chapter) for p in self.products))
        found = map(standing.at, standing.nearest_first(entries, self.book.date, asked.exchange)[:_MOST_AMENDMENTS])
        return [AmendmentHit(one, self._snippets.of(" ".join(one.reason.split()))) for one in found]

    @cached_property
    def other_dates(self) -> list[OtherDate]:
        """When nothing in force has all that was asked for, the rules that had or will have it, nearest first."""
        if self.count and not self.is_partial:
            return []
        ranking = self._ranking
        matching = ranking.complete & self._shelf.at_other_times & self._chosen & (self._scope | ranking.named)
        return other_dates((pk for tier in ranking.tiers(matching) for pk in members(tier)), self.book.date)


def search(book: Book, text: str, exchange: str | None, chapter: str | None, page: int) -> tuple[int, list[Hit]]:
    """How many rules match, and one page of them, the best first."""
    found = Found(book, text, exchange, chapter, page)
    return found.count, found.hits


def referring_to(book: Book, rule: Rule) -> list[tuple[str, str]]:
    """The number and title of each rule in force that refers to this one."""
    number, drafted = rule.content.number, drafted_rules(book)
    spans = spans_at(book.edition.head).filter(
        from_date__lte=book.date, until_date__gt=book.date, exchange=rule.exchange, mentions__target=number
    )
    rows = spans.values_list("chapter", "number", "title")
    found = [(n, title) for chapter, n, title in rows if (rule.exchange, chapter, n) not in drafted]
    found += [(r.content.number, r.content.title) for r in drafted.values() if r and number in mentioned_by(r)]
    return sorted(found, key=lambda row: order(row[0]))
