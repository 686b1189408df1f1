"""The only way to read: the book on a date. It notes each term that is read, and so knows what to cite."""

import datetime as dt
from collections import defaultdict
from collections.abc import Callable, Iterator
from contextlib import suppress
from typing import Any, NamedTuple, TypeVar

from products.basics.refusals import NotFound, NotInForce, NotOnFile, Refusal
from products.basics.values import Month, day_in_words
from products.book.absence import chapter_absent, product_absent, rule_absent, term_absent
from products.book.citations import Trace
from products.book.edition import Edition
from products.book.exchanges import Exchange
from products.book.references import living_terms, lost_its_future
from products.book.roots import weekly_roots
from products.book.versions import Chapter, Product, Rule, Timeline
from products.terms import KINDS
from products.terms.base import Borrowed, Term
from products.terms.contents import RuleContent

T = TypeVar("T", bound=Term)
# The id and time of the last upload of prices that an answer may use. It keys their cache.
PricesHead = tuple[int, Any]


class Stated(NamedTuple):
    """A term and the rule that states it, after the rules that borrow it, if any."""

    term: Any
    sources: tuple[tuple[Rule, str], ...]


class Book:
    def __init__(
        self, edition: Edition, date: dt.date, trace: Trace | None = None, prices: PricesHead | None = None
    ) -> None:
        self.edition, self.date, self.trace, self.prices = edition, date, trace or Trace(edition), prices
        self._stated: dict[str, dict[type[Term], list[Stated]]] = {}

    def on(self, date: dt.date) -> "Book":
        """Another day of the same answer: what is read there is cited with the rest."""
        return Book(self.edition, date, self.trace, self.prices)

    def afresh(self) -> "Book":
        """The same day, for another answer."""
        return Book(self.edition, self.date, prices=self.prices)

    def notice(self, code: str, message: str) -> None:
        self.trace.notice(code, message)

    def exchange(self, code: str) -> Exchange:
        return self.edition.exchange(code, self.date)

    def check_open(self, exchange: str) -> None:
        if not self.edition.head:
            raise NotOnFile("Nothing had been published here by that moment.")
        found = self.exchange(exchange)
        if self.date < found.opens_date:
            raise NotOnFile(f"The {found.name} book opens on {found.opens_date}. Nothing earlier is on file.")

    def chapter(self, exchange: str, number: str) -> Chapter:
        timeline = self.edition.chapters.get((exchange, number))
        if not timeline and self.edition.head:
            raise NotFound(f"Chapter {number} is not on file.")
        self.check_open(exchange)
        assert timeline
        return timeline.in_force(self.date) or _refuse(chapter_absent(timeline, self.date))

    def rules(self, exchange: str, chapter: str) -> list[Rule]:
        return [rule for t in self.edition.rules(exchange, chapter).values() if (rule := t.in_force(self.date))]

    def timeline(self, exchange: str, number: str) -> Timeline[RuleContent]:
        if timeline := self.edition.rule(exchange, number):
            return timeline
        if not self.edition.head:
            self.check_open(exchange)
        raise NotFound(f"Rule {number} is not on file.")

    def rule(self, exchange: str, number: str) -> Rule:
        timeline = self.timeline(exchange, number)
        self.check_open(exchange)
        # A rule that is older than its first version on file shows that its chapter is too.
        if timeline.at(self.date) or not isinstance(rule_absent(timeline, self.date), NotOnFile):
            self.chapter(exchange, timeline.versions[0].content.chapter)
        return timeline.in_force(self.date) or _refuse(rule_absent(timeline, self.date))

    def products(self, *key: str) -> list[Product]:
        """All those in force, or those under one key of `Edition.related`."""
        codes = self.edition.related.get((key[0], key[1]), []) if key else self.edition.products
        found = [product for code in codes if (product := self.edition.products[code].in_force(self.date))]
        if key[:1] == ("underlying",):
            return [
                p for p in found if p.content.underlying == key[1] and not lost_its_future(self.edition, p, self.date)
            ]
        return found

    def codes_for(self, name: str, prefer: str = "option") -> list[str]:
        """The products that a code or symbol, in any case, may mean; the likeliest first."""
        name = name.strip().upper().removeprefix("/")
        if name in self.edition.products:
            return [name]
        codes = self.edition.related.get(("symbol", name)) or weekly_roots(self.edition).get(name, {})
        timelines = [self.edition.products[code] for code in codes if not self._left_behind(name, code)]
        timelines.sort(key=lambda t: (not t.in_force(self.date), t.versions[-1].content.kind != prefer))
        return [timeline.versions[0].content.code for timeline in timelines]

    def _left_behind(self, root: str, code: str) -> bool:
        """Whether a symbol belongs only to an earlier owner of the code."""
        starts = [start for _, start in self.edition.reused.get(code, ()) if start.effective <= self.date]
        owned = [v.order for v in self.edition.products[code] if any(s.root == root for s in v.content.symbols)]
        return bool(starts and owned) and owned[-1] < starts[-1].order

    def series_for(self, code: str, root: str) -> str | None:
        """The one series of a product that a symbol names: monday3 for E3A, none for ES."""
        root = root.strip().upper().removeprefix("/")
        symbols = self.edition.products[code].at_or_first(self.date).content.symbols
        if own := next((symbol for symbol in symbols if symbol.root == root), None):
            return own.series
        return None if root == code else weekly_roots(self.edition).get(root, {}).get(code)

    def product(self, name: str, prefer: str = "option") -> Product:
        if not (codes := self.codes_for(name, prefer)):
            if not self.edition.head:
                self.check_open("")
            raise NotFound(f"There is no product with the code or symbol “{name[:40]}”.")
        timeline = self.edition.products[codes[0]]
        product = timeline.at_or_first(self.date)
        self.chapter(product.exchange, product.content.chapter)
        return timeline.in_force(self.date) or _refuse(product_absent(timeline, self.date))

    def future_of(self, product: Product) -> Product:
        """An option's underlying; a future is its own."""
        if not (code := product.content.underlying):
            return product
        if code not in self.edition.products:
            raise NotOnFile(f"The future {code}, which {product.content.code} is an option on, is not on file.")
        if lost_its_future(self.edition, product, self.date):
            raise NotInForce(
                f"The future that {product.content.code} is an option on has ended. {code} is now another."
            )
        return self.product(code)

    def check_month(self, product: Product, month: Month) -> None:
        chapter = self.chapter(product.exchange, product.content.chapter).content
        if chapter.first_month and month < chapter.first_month:
            other = f" Earlier months belong to chapter {chapter.predecessor}." if chapter.predecessor else ""
            raise NotInForce(f"Chapter {chapter.number} covers contract months from {chapter.first_month}.{other}")
        if chapter.last_month and month > chapter.last_month:
            other = f" Later months belong to chapter {chapter.successor}." if chapter.successor else ""
            raise NotInForce(f"Chapter {chapter.number} covers contract months through {chapter.last_month}.{other}")

    def governing(self, product: Product) -> list[str]:
        """Its own chapter, then the exchange's general ones."""
        general = (
            number
            for exchange, number in self.edition.general
            if exchange == product.exchange
            and (chapter := self.edition.chapters[exchange, number].in_force(self.date))
            and chapter.content.general
        )
        return list(dict.fromkeys([product.content.chapter, *general]))

    def stated(self, product: Product, kind: type[Term]) -> list[Stated]:
        """Its terms of one kind, without citing them. Its own chapter prevails, then the latest amended rule."""
        code = product.content.code
        if code not in self._stated:
            kept = self.edition.terms_on(self.date, product.exchange, product.content.chapter)
            self._stated[code] = kept.get(code) or kept.setdefault(code, self._gathered(product))
        return self._stated[code].get(kind, [])

    def _gathered(self, product: Product) -> dict[type[Term], list[Stated]]:
        found = defaultdict(list)
        for chapter in self.governing(product):
            rules = [rule for rule in self.rules(product.exchange, chapter) if rule.content.terms]
            for rule in sorted(rules, key=lambda rule: rule.order, reverse=True):
                for term in living_terms(self.edition, rule, self.date):
                    if not term.products or product.content.code in term.products:
                        for stated in self._resolved(Stated(term, ((rule, term.paragraph),))):
                            for each in (stated.term, *stated.term.implied):
                                found[KINDS[each.kind]].append(Stated(each, stated.sources))
        return found

    def _resolved(self, stated: Stated) -> Iterator[Stated]:
        """The term itself, then whatever it borrows."""
        yield stated
        borrowed, (rule, _) = stated.term, stated.sources[-1]
        if type(borrowed) is not Borrowed:
            return
        with suppress(Refusal):
            lender = self.rule(rule.exchange, borrowed.rule)
            if any(lender is source for source, _ in stated.sources) or len(stated.sources) > 3:
                return
            for term in living_terms(self.edition, lender, self.date):
                if type(term) is Borrowed or term.kind in borrowed.kinds:
                    chain = self._resolved(Stated(term, (*stated.sources, (lender, term.paragraph))))
                    yield from (_within(found, borrowed) for found in chain if found.term.kind in borrowed.kinds)

    def has(self, product: Product, kind: type[Term]) -> bool:
        return kind.only_for in (None, product.content.kind) and bool(self.stated(product, kind))

    def _matching(
        self, product: Product, kind: type[T], month: Month | None, family: str | None, where: Callable[[T], Any] | None
    ) -> Iterator[T]:
        self.trace.asked_about(product, self.date)
        for term, sources in self.stated(product, kind):
            if (
                (not month or term.covers(month))
                and (not family or family in term.families)
                and (not where or where(term))
            ):
                for rule, paragraph in sources:
                    self.trace.cite(rule, paragraph, self.date)
                if term.revised_date:
                    self.trace.notice_revised(term, sources[-1][0], self.date)
                yield term

    def all(self, product: Product, kind: type[T], where: Callable[[T], Any] | None = None) -> list[T]:
        return list(self._matching(product, kind, None, None, where))

    def find(
        self,
        product: Product,
        kind: type[T],
        month: Month | None = None,
        family: str | None = None,
        where: Callable[[T], Any] | None = None,
    ) -> T | None:
        applies = kind.only_for in (None, product.content.kind)
        return next(self._matching(product, kind, month, family, where), None) if applies else None

    def need(
        self,
        product: Product,
        kind: type[T],
        month: Month | None = None,
        family: str | None = None,
        where: Callable[[T], Any] | None = None,
    ) -> T:
        """The term, or a refusal that says why there is none. Nothing falls back to zero or to another date."""
        return self.find(product, kind, month, family, where) or _refuse(self._why_not(product, kind, family))

    def _why_not(self, product: Product, kind: type[Term], family: str | None) -> Refusal:
        for borrowed, _ in self.stated(product, Borrowed):
            if kind in map(KINDS.get, borrowed.kinds):
                try:
                    self.rule(product.exchange, borrowed.rule)
                except Refusal:
                    return NotOnFile(
                        f"Rule {borrowed.rule} gives the {kind.title.lower()} of {product.content.name}, "
                        f"and is not on file for {day_in_words(self.date)}."
                    )
        timelines = (
            t for chapter in self.governing(product) for t in self.edition.rules(product.exchange, chapter).values()
        )
        return term_absent(product, kind, family, self.date, timelines)


def _within(stated: Stated, borrowed: Borrowed) -> Stated:
    """Borrowed for a span of contract months, a term applies to no month outside it."""
    term = stated.term
    if not borrowed.first_month and not borrowed.last_month:
        return stated
    first = max(filter(None, [term.first_month, borrowed.first_month]), default=None)
    last = min(filter(None, [term.last_month, borrowed.last_month]), default=None)
    return stated._replace(term=term.model_copy(update={"first_month": first, "last_month": last}))


def _refuse(refusal: Refusal) -> Any:
    raise refusal
