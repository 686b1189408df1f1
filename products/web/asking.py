"""Opens the book that a request asks for: on its date, as known at its moment, with its draft."""

import datetime as dt
from collections.abc import Mapping
from contextlib import suppress
from typing import Any

from products.accounts.access import check_role
from products.basics.dates import parse_date, parse_instant, today
from products.basics.params import Param, parse_id, read_params
from products.basics.refusals import Invalid, NotFound
from products.book.edition import Edition
from products.book.on_date import Book
from products.models import Amendment, Role
from products.prices.store import heads

DATE = Param("date", "Date", parse_date, help="Today at the exchange, unless given.", example="2010-07-06")
KNOWN_AT = Param("known_at", "As known at", parse_instant, help="Answer from what had been published by this instant.")
DRAFT = Param("draft", "Draft", parse_id, help="Answer as if this amendment were published. Needs sign-in.")
ASKING = (DATE, KNOWN_AT, DRAFT)


def _open_draft(pk: int, known_at: dt.datetime | None) -> Amendment | None:
    if known_at:
        raise Invalid("A draft builds on today's book, so it cannot be viewed as known at a past moment.", "draft")
    if not (draft := Amendment.objects.select_related("replaces").filter(pk=pk).first()):
        raise NotFound(f"There is no amendment {pk}.")
    if draft.status == "published":
        return None
    if not draft.is_open or not draft.effective_date:
        raise Invalid(
            f"That amendment {'has no effective date yet' if draft.is_open else f'was {draft.status}'}.", "draft"
        )
    return draft


def today_for(edition: Edition, about: Mapping[str, Any]) -> dt.date:
    """At the exchange of the product that a request names, or the exchange that it names; else in Chicago."""
    book, exchange = Book(edition, today()), about.get("exchange")
    if isinstance(name := about.get("code") or about.get("product"), str) and (codes := book.codes_for(name)):
        exchange = edition.products[codes[0]].versions[0].exchange
    with suppress(NotFound):
        return today(book.exchange(str(exchange)).zone)
    return book.date


def open_book(data: Mapping[str, Any], user: Any, trusted: bool = False, path: Mapping[str, Any] | None = None) -> Book:
    """`trusted` is for commands, whose user already has the database. `path` is what the address itself names."""
    asked = read_params(ASKING, data)
    edition, prices = heads(asked["known_at"])
    if asked["draft"]:
        if not trusted:
            check_role(user, Role.AUDITOR)
        if draft := _open_draft(asked["draft"], asked["known_at"]):
            edition = edition.with_draft(draft)
    if asked["date"] and data["date"].strip().lower() != "today":
        return Book(edition, asked["date"], prices=prices)
    return Book(edition, today_for(edition, {name: data[name] for name in data} | dict(path or {})), prices=prices)
