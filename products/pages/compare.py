"""Two dates, one amendment or two sibling chapters, side by side."""

import datetime as dt
from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

from django.http import HttpRequest, HttpResponse
from django.shortcuts import render

from products.basics.dates import parse_date
from products.basics.params import Param, parse_id, read_params
from products.basics.refusals import Invalid, NotFound, Refusal
from products.book.comparison import (
    RuleChange,
    between_dates,
    between_siblings,
    by_amendment,
    siblings_of,
    timelines_under,
)
from products.book.on_date import Book
from products.book.versions import Chapter, Credit
from products.pages.header import book_of, header_of
from products.pages.timeline import History

COMPARING = (
    Param("from", "From", parse_date, help="The day before the last change, unless given.", example="2010-07-05"),
    Param("to", "To", parse_date, help="The date asked about, unless given.", example="2010-07-06"),
    Param("with", "Sibling chapter", str.upper, help="Compare with this chapter on `date`, instead of two dates."),
    Param("amendment", "Amendment", parse_id, help="Show what this amendment changed, instead of two dates."),
)


@dataclass(frozen=True)
class Comparison:
    first: dt.date
    second: dt.date
    changes: list[RuleChange]
    sibling: Chapter | None = None
    amendment: Credit | None = None


def compare(book: Book, exchange: str, number: str, data: Mapping[str, Any]) -> Comparison:
    asked = read_params(COMPARING, data)
    chapter, timelines = timelines_under(book, exchange, number)
    if asked["with"]:
        sibling = book.chapter(exchange, asked["with"])
        changes = between_siblings(book, book.chapter(exchange, chapter), sibling)
        if number.lower() != chapter.lower():
            changes = [
                change for change in changes if change.old and change.old.content.number.lower() == number.lower()
            ]
        return Comparison(book.date, book.date, changes, sibling)
    opens, day = book.exchange(exchange).opens_date, dt.timedelta(days=1)
    if asked["amendment"]:
        own = next((v for t in timelines for v in t if v.amendment and v.amendment.id == asked["amendment"]), None)
        if own and own.entry:
            timelines = timelines_under(Book(book.edition.at_entry(own.entry), book.date), exchange, number)[1]
        if not own or not (changes := by_amendment(timelines, asked["amendment"])):
            raise NotFound(f"Amendment {asked['amendment']} does not change {number}.")
        return Comparison(max(own.effective - day, opens), own.effective, changes, amendment=own.amendment)
    second = asked["to"] or book.date
    last_change = max((date for timeline in timelines for date in timeline.dates if date <= second), default=second)
    first = asked["from"] or max(last_change - day, opens)
    book.on(min(first, second)).check_open(exchange)
    return Comparison(first, second, between_dates(timelines, first, second))


def compare_page(request: HttpRequest, exchange: str, number: str) -> HttpResponse:
    book = book_of(request)
    exchange = book.exchange(exchange).code
    found, timelines = timelines_under(book, exchange, number)
    is_chapter = found.lower() == number.lower()
    number = found if is_chapter else timelines[0].versions[0].content.number
    chapter = book.edition.chapters[exchange, found].in_force(book.date)
    history = History(timelines, book.date, f"/compare/{exchange}/{number}/")
    header_of(request).change_dates = history.dates
    context: dict[str, Any] = {
        "exchange": exchange,
        "number": number,
        "is_chapter": is_chapter,
        "history": history,
        "params": COMPARING[:2],
        "data": request.GET,
        "siblings": siblings_of(book, chapter) if chapter and is_chapter else [],
    }
    try:
        comparison = compare(book, exchange, number, request.GET)
    except Refusal as refusal:
        context |= {"refusal": refusal, "errors": refusal.fields if isinstance(refusal, Invalid) else {}}
        return render(request, "book/compare.html", context, status=refusal.status)
    dates = {} if comparison.sibling else {"from": str(comparison.first), "to": str(comparison.second)}
    return render(request, "book/compare.html", context | {"comparison": comparison, "data": dates})
