from collections.abc import Mapping
from typing import Any

from django.http import HttpRequest, HttpResponse, HttpResponseRedirect
from django.shortcuts import render

from products.basics.params import Param, read_params
from products.book.edition import current_edition
from products.book.on_date import Book
from products.pages.header import book_of, header_of
from products.search.find import PER_PAGE, destination, search
from products.web.api import PAGE


class _Words(Param):
    """Anything at all may be searched for."""

    def text_in(self, given: object) -> str:
        return "".join(char if char.isprintable() else " " for char in str(given)[:300]).strip()


class _Exchange(Param):
    def read(self, text: str, context: Any) -> str:
        if text.lower() not in (codes := self.options(context)):
            raise ValueError(f"Choose one of {', '.join(codes)}.")
        return text.lower()

    def options(self, context: Any) -> Mapping[str, str]:
        edition = context.edition if isinstance(context, Book) else current_edition()
        return {code: edition.exchange(code).name for code in edition.exchanges}


EXCHANGE = _Exchange("exchange", "Exchange", example="cme")
CHAPTER = Param("chapter", "Chapter")
SEARCHING = (
    _Words("q", "Words, a rule number, a chapter or a symbol", default="", example="strike"),
    EXCHANGE,
    CHAPTER,
    PAGE,
)


def search_page(request: HttpRequest) -> HttpResponse:
    book, header = book_of(request), header_of(request)
    asked = read_params(SEARCHING, request.GET, book)
    place = destination(book, asked["q"], asked["exchange"])
    if place and not request.headers.get("HX-Request"):
        return HttpResponseRedirect(f"{place.path}{header.keep}{place.anchor}")
    page = asked["page"]
    count, hits = search(book, asked["q"], asked["exchange"], asked["chapter"], page)
    context = {
        "count": count,
        "hits": hits,
        "place": place,
        "exchanges": EXCHANGE.options(book),
        "chapters": [c for t in book.edition.chapters.values() if (c := t.in_force(book.date))],
    }
    return render(request, "book/search.html", context | asked | header.pager(page, page * PER_PAGE < count))
