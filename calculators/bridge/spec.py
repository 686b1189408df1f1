"""One product on one date: the bridge from the book to the engine."""

import datetime as dt
from collections.abc import Callable, Iterable
from decimal import Decimal
from functools import cached_property
from typing import Any

from calculators.engine.calendar import Calendar, calendar_of
from calculators.engine.schedule import Expiry, Schedule
from calculators.engine.terms import T
from calculators.inputs.prices import market_form
from products.basics.refusals import Invalid
from products.basics.values import Month, grouped, listing
from products.book.exchanges import Exchange
from products.book.on_date import Book
from products.book.versions import Product, Rule
from products.terms.base import Term
from products.terms.calendar import BusinessDays
from products.terms.contents import ChapterContent


class Spec:
    """Whatever is read through it is cited in the answer."""

    def __init__(self, book: Book, version: Product, closed: Iterable[dt.date] = (), via: tuple[str, ...] = ()) -> None:
        """`via` names the products whose days are counted from this one's."""
        self.book, self.version, self.closed = book, version, closed
        self._schedules: dict[str, Schedule] = {}
        self._via = (*via, version.content.code)
        self.product, self.date = version.content, book.date
        # Already read, and so already cited. A year of expiries asks for the same few terms hundreds of times.
        self._for_all_months: dict[tuple[type[Term], str | None], Any] = {}

    def need(
        self,
        kind: type[T],
        month: Month | None = None,
        family: str | None = None,
        where: Callable[[T], Any] | None = None,
    ) -> T:
        return self.find(kind, month, family, where) or self.book.need(self.version, kind, month, family, where)

    def find(
        self,
        kind: type[T],
        month: Month | None = None,
        family: str | None = None,
        where: Callable[[T], Any] | None = None,
    ) -> T | None:
        if not where and (kind, family) in self._for_all_months:
            return self._for_all_months[kind, family]
        found = self.book.find(self.version, kind, month, family, where)
        if not where and not any(s.term.first_month or s.term.last_month for s in self.book.stated(self.version, kind)):
            self._for_all_months[kind, family] = found
        return found

    def all(self, kind: type[T], where: Callable[[T], Any] | None = None) -> list[T]:
        return self.book.all(self.version, kind, where)

    def has(self, kind: type[Term]) -> bool:
        return self.book.has(self.version, kind)

    def rule_of(self, term: Term) -> Rule:
        """That states one of its terms, or its future's."""
        stated = (found for spec in (self, self.future) for found in spec.book.stated(spec.version, type(term)))
        return next(found.sources[-1][0] for found in stated if found.term is term)

    def on(self, date: dt.date) -> "Spec":
        """Another day of the same answer."""
        book = self.book.on(date)
        return Spec(book, book.product(self.product.code), self.closed)

    def afresh(self) -> "Spec":
        """The same day, for another answer with citations of its own."""
        return Spec(self.book.afresh(), self.version)

    def _beside(self, version: Product) -> "Spec":
        if version.content.code in self._via:
            raise Invalid(f"The last trading days of {listing(self._via)} are counted from each other.")
        return Spec(self.book, version, self.closed, self._via)

    def _schedule_of(self, code: str) -> Schedule:
        if code not in self.book.edition.products:
            raise Invalid(f"The last trading day of {self.product.code} is counted from {code}, which is no product.")
        if code not in self._schedules:
            self._schedules[code] = self._beside(self.book.product(code)).schedule
        return self._schedules[code]

    @cached_property
    def future(self) -> "Spec":
        """An option's underlying; a future is its own."""
        return self._beside(self.book.future_of(self.version)) if self.product.underlying else self

    @cached_property
    def exchange(self) -> Exchange:
        return self.book.exchange(self.version.exchange)

    @cached_property
    def calendar(self) -> Calendar:
        return calendar_of(self.need(BusinessDays), frozenset(self.closed))

    @cached_property
    def schedule(self) -> Schedule:
        calendar, futures = self.calendar, self.future.schedule if self.product.underlying else None
        return Schedule(self, calendar, futures, self._schedule_of)

    @cached_property
    def chapter(self) -> ChapterContent:
        return self.book.chapter(self.version.exchange, self.product.chapter).content

    def covers(self, month: Month) -> bool:
        return (self.chapter.first_month or month) <= month <= (self.chapter.last_month or month)

    def expiries(self, until: dt.date) -> list[Expiry]:
        return [expiry for expiry in self.schedule.between(self.date, until) if self.covers(expiry.month)]

    def parts(self, premium: bool = False) -> int | None:
        """Treasury prices are typed in 32nds, and their options' premiums in 64ths."""
        if self.product.quotation != "treasury":
            return None
        return 64 if premium and self.product.kind == "option" else 32

    def market_form(self, price: Decimal, premium: bool = False) -> str | None:
        """None if the product, or this price, has no such form."""
        parts = self.parts(premium)
        return market_form(price, parts) if parts else None

    def priced(self, price: Decimal, premium: bool = False) -> str:
        """For people: both forms, where there are two."""
        form = self.market_form(price, premium)
        return f"{grouped(price)} ({form})" if form else grouped(price)
