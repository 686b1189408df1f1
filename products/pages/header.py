"""The date in the header, and the part of the address that travels with every link."""

import datetime as dt
from collections.abc import Mapping, Sequence
from functools import cached_property
from typing import Any
from urllib.parse import urlencode

from django.conf import settings
from django.http import HttpRequest

from products.amendments.held import held_back
from products.basics.dates import parse_instant, today
from products.basics.refusals import Invalid, Refusal
from products.book.edition import current_edition
from products.book.on_date import Book
from products.models import Amendment, Role, User
from products.web.asking import open_book, today_for

CLOCKS = ("date", "known_at", "draft")


class Header:
    def __init__(self, request: HttpRequest) -> None:
        self.request = request
        # What the page's own address holds; a view that answers a POST says what that would be.
        self.query: Mapping[str, Any] = request.GET.dict()
        self.path = request.path if request.method in ("GET", "HEAD") else "/"
        # The steps go to these, or to any amendment's date.
        self.change_dates: Sequence[dt.date] | None = None

    @property
    def is_open(self) -> bool:
        """Whether this visitor may read the book at all."""
        return not settings.REQUIRE_LOGIN or self.request.user.is_authenticated

    @cached_property
    def book(self) -> Book:
        return open_book(self.query, self.request.user, path=self._named)

    @property
    def _named(self) -> dict[str, Any]:
        return self.request.resolver_match.kwargs if self.request.resolver_match else {}

    @cached_property
    def fault(self) -> Refusal | None:
        try:
            self.book  # noqa: B018
        except Refusal as refusal:
            return refusal
        return None

    @cached_property
    def shown(self) -> Book:
        """Today's book when the address asks for one that cannot be opened, so that the page can say why."""
        return Book(current_edition(), today()) if self.fault else self.book

    @property
    def date_error(self) -> str:
        return " ".join(self.fault.fields.get("date", [])) if isinstance(self.fault, Invalid) else ""

    @property
    def date(self) -> dt.date:
        return self.shown.date

    @property
    def typed(self) -> str:
        return self.query["date"] if self.date_error else self.date.isoformat()

    @cached_property
    def tense(self) -> str:
        now = today_for(self.shown.edition, {**self.query, **self._named})
        return "past" if self.date < now else "future" if self.date > now else "today"

    @cached_property
    def clocks(self) -> dict[str, str]:
        if not self.is_open or self.fault:
            return {}
        given = {name: self.query[name] for name in CLOCKS if self.query.get(name)}
        return given | ({"date": self.date.isoformat()} if "date" in given else {})

    @cached_property
    def keep(self) -> str:
        return f"?{urlencode(self.clocks)}" if self.clocks else ""

    def keep_on(self, date: dt.date) -> str:
        return f"?{urlencode(self.clocks | {'date': date})}"

    @cached_property
    def undated(self) -> str:
        """The other clocks, to follow a link's own parameters."""
        return "".join(f"&{urlencode({name: value})}" for name, value in self.clocks.items() if name != "date")

    def here(self, **changes: Any) -> str:
        query = {name: value for name, value in {**self.query, "page": "", **changes}.items() if value}
        return f"{self.path}?{urlencode(query)}" if query else self.path

    def pager(self, page: int, has_next: bool) -> dict[str, Any]:
        return {"previous": page > 1 and self.here(page=page - 1), "next": has_next and self.here(page=page + 1)}

    @property
    def others(self) -> list[tuple[str, Any]]:
        return [(name, value) for name, value in self.query.items() if name not in ("date", "page") and value]

    @cached_property
    def steps(self) -> list[tuple[dt.date, str] | None]:
        dates = self.shown.edition.change_dates if self.change_dates is None else self.change_dates
        before = max((date for date in dates if date < self.date), default=None)
        after = min((date for date in dates if date > self.date), default=None)
        return [(date, self.here(date=date)) if date else None for date in (before, after)]

    @property
    def known_at(self) -> dt.datetime | None:
        return parse_instant(self.clocks["known_at"]) if "known_at" in self.clocks else None

    @cached_property
    def held(self) -> list[Amendment]:
        """The bundled amendments that wait for this visitor."""
        user = self.request.user
        return list(held_back()) if isinstance(user, User) and user.acts_as(Role.ADMIN) else []

    @property
    def today_url(self) -> str:
        return self.here(date="")

    @property
    def present_url(self) -> str:
        return self.here(known_at="", draft="")


def header_of(request: HttpRequest) -> Header:
    return vars(request).get("header") or vars(request).setdefault("header", Header(request))


def book_of(request: HttpRequest) -> Book:
    return header_of(request).book


def header(request: HttpRequest) -> dict[str, Any]:
    found = header_of(request)
    return {"header": found, "keep": lambda: found.keep, "user": getattr(request, "user", None)}
