"""Scores rules against a question. Each piece of evidence is a weight, and the set of spans that it is true of."""

from collections import defaultdict
from collections.abc import Iterator
from contextlib import suppress
from itertools import pairwise
from math import log2

from django.utils.functional import cached_property

from products.basics.refusals import Refusal
from products.book.on_date import Book
from products.book.versions import Product, Rule
from products.search.matching import Match, intersection, union
from products.search.naming import stopped_chapters
from products.search.postings import OFTEN, SLIGHT, TEXT, TITLE
from products.search.query import Wanted
from products.search.question import Question
from products.search.shelf import Shelf
from products.terms import KINDS
from products.terms.base import Term

Evidence = tuple[int, int]
_FLEXIBLE, _OF_OPTIONS = f"{TEXT}:flexible", (f"{TEXT}:option", f"{TEXT}:options")
_WHOLE_CONTRACT = ("kind:trading_unit", "kind:series")
_NAMED, _LAST = 1000, -500


def _future(book: Book, product: Product) -> Product:
    with suppress(Refusal):
        return book.future_of(product)
    return product


def bearer(book: Book, product: Product, kind: type[Term]) -> Product:
    """The product that has this kind of term: an option's final settlement is its future's."""
    return _future(book, product) if kind.only_for == "future" else product


def _key(rule: Rule) -> tuple[str, str, str]:
    return rule.exchange, rule.content.chapter, rule.content.number


class Ranking:
    def __init__(self, shelf: Shelf, question: Question) -> None:
        self.shelf, self.book, self.question = shelf, shelf.book, question
        self.matches = [Match(shelf, wanted) for wanted in question.wanted]
        self.products = [named.product for named in question.products]
        self.names = [Match(shelf, Wanted((word,), is_exact=True)) for word in question.name_words]
        keys = [key for match in (*self.matches, *self.names) for key in match.keys]
        keys += [key for a, b in pairwise(self.matches) for place in (TEXT, TITLE) for key in a.keys_beside(place, b)]
        shelf.load([*keys, SLIGHT, _FLEXIBLE, *_OF_OPTIONS, *_WHOLE_CONTRACT])
        self.having = {match: self._having(match) for match in self.matches}
        self.required = [match for match in self.matches if not match.wanted.is_optional]

    def _having(self, match: Match) -> int:
        return match.at(TEXT) | match.stating(match.wanted.kinds) | match.stating(match.wanted.kinds, ">")

    def _chapters_of(self, products: list[Product]) -> int:
        return self.shelf.chapters((product.exchange, product.content.chapter) for product in products)

    @cached_property
    def scope(self) -> int:
        """The chapters of the products named and of their futures, then their exchange's general ones."""
        if not self.products:
            return -1
        futures = [_future(self.book, product) for product in self.products]
        general = [(p.exchange, number) for p in self.products for number in self.book.governing(p)[1:]]
        lent = union(self._governing(match.wanted.kinds)[0] for match in self.matches)
        return self._chapters_of(self.products + futures) | self.shelf.chapters(general if self.matches else []) | lent

    def _governing(self, kinds: tuple[str, ...], products: list[Product] | None = None) -> tuple[int, int]:
        """The rules that state these terms for the products named, and those that borrow them."""
        found = [
            stated.sources
            for product in (self.products if products is None else products)
            for kind in kinds
            for stated in self.book.stated(bearer(self.book, product, KINDS[kind]), KINDS[kind])
        ]
        stating = self.shelf.rules(_key(sources[-1][0]) for sources in found)
        return stating, self.shelf.rules(_key(rule) for sources in found for rule, _ in sources[:-1])

    @cached_property
    def named(self) -> int:
        return self.shelf.rules(self.question.rules)

    @cached_property
    def complete(self) -> int:
        """The spans, of any date, that have all that is asked for."""
        if self.question.rules:
            return self.named
        return intersection(self.having[match] for match in self.required)

    def candidates(self, within: int) -> int:
        """Those with every word, and the rules that govern a topic whatever their words. Failing that, any word."""
        if not self.matches and not self.question.rules:
            return within & intersection(match.at(TEXT) for match in self.names) or within
        exact = intersection(self.having[match] for match in self.required if match.wanted.is_exact)
        if not (found := self.complete & within):
            return union(self.having[match] for match in self.required) & within & exact
        for match in self.matches:
            governing = self._governing(match.wanted.kinds)[0] if self.products else match.stating(match.wanted.kinds)
            for surest in (governing, governing & match.at(TITLE)):
                if not found & surest and not self.question.rules:
                    found |= surest & within & exact
        return found

    def _only_qualifies(self, match: Match) -> bool:
        return bool(match.wanted.topic and match.wanted.topic.qualifies and len(self.required) > 1)

    def _of_a_word(self, match: Match) -> Iterator[Evidence]:
        in_force = self.shelf.in_force
        rarity = log2((in_force.bit_count() + 1) / ((self.having[match] & in_force).bit_count() + 1))
        weight = 3 if match.wanted.is_optional else 14 if match.wanted.topic else min(8 + round(2 * rarity), 16)
        if self._only_qualifies(match):
            yield weight + 3, self.having[match]
            return
        yield weight, self.having[match]
        yield round(weight * 0.6), match.at(TITLE)
        yield round(weight * 0.2), match.at(OFTEN)
        if match.wanted.topic:
            yield 8, match.at(TEXT)
            yield 2, match.as_typed(TEXT)

    def _of_a_topic(self, match: Match) -> Iterator[Evidence]:
        kinds = match.wanted.kinds
        if self._only_qualifies(match):
            yield 4, match.stating(kinds)
            return
        foremost = tuple(kind for kind in kinds if KINDS[kind].title == KINDS[kinds[0]].title)
        yield 10, match.stating(kinds)
        yield 4, match.stating(foremost)
        if self.products:
            stating, borrowing = self._governing(kinds)
            yield 24, stating
            yield 10, borrowing & ~stating
            yield 4, self._governing(kinds, self._closest)[0]
            yield 8, self._governing(foremost)[0]

    @cached_property
    def _closest(self) -> list[Product]:
        return [
            named.product for named in self.question.products if named.distance == self.question.products[0].distance
        ]

    def _singling_out(self, products: list[Product]) -> int:
        codes = {product.content.code for product in products}
        chapters = {(product.exchange, product.content.chapter) for product in products}
        rules = (rule for chapter in chapters for rule in self.book.rules(*chapter))
        return self.shelf.rules(_key(r) for r in rules if any(codes.intersection(t.products) for t in r.content.terms))

    def _of_the_products(self) -> Iterator[Evidence]:
        yield 8, self._chapters_of(self.products)
        yield 8, self._chapters_of(self._closest)
        if self.matches:
            # As everywhere, a name or symbol that fits both means the options.
            yield 3, self._chapters_of([product for product in self.products if product.content.underlying])
        # A chapter may hold several products, each with a rule of its own.
        yield from ((3, self._singling_out(products)) for products in (self.products, self._closest))
        for match in self.names:
            yield 1, match.at(TEXT)
            yield 1, match.at(TITLE) | match.at(OFTEN) * (not self.matches)

    def _evidence(self) -> Iterator[Evidence]:
        shelf, question = self.shelf, self.question
        yield _NAMED, self.named
        for match in self.matches:
            yield from self._of_a_word(match)
            yield from self._of_a_topic(match) if match.wanted.kinds else ()
        for first, second in pairwise(self.matches):
            yield from ((4, shelf.any_of(first.keys_beside(place, second))) for place in (TEXT, TITLE))
        yield from self._of_the_products() if self.products else ()
        if not question.kinds and any(one.topic and one.topic.picks for one in question.wanted):
            # Asked about by itself, a series is the rule that says when it expires.
            yield 8, shelf["kind:series"]
        # A rule that specifies a whole contract has something on every topic.
        yield -5, intersection(shelf[key] for key in _WHOLE_CONTRACT)
        yield -2, shelf.chapters(stopped_chapters(self.book))
        if question.kind == "future":
            yield -6, shelf.any_of(_OF_OPTIONS)
        if not question.is_about_flex:
            yield -10, shelf[_FLEXIBLE]
        if not {one.phrases[0] for one in question.wanted} & {"scope", "reserved"}:
            yield _LAST, shelf[SLIGHT]

    def tiers(self, spans: int) -> list[int]:
        """The spans that score alike, best first. All are scored at once, by splitting them on each piece in turn."""
        scores = {0: spans}
        for weight, true_of in self._evidence():
            if not weight or not true_of & spans:
                continue
            split: dict[int, int] = defaultdict(int)
            for score, tier in scores.items():
                if some := tier & true_of:
                    split[score + weight] |= some
                if some != tier:
                    split[score] |= tier ^ some
            scores = split
        return [scores[score] for score in sorted(scores, reverse=True)]
