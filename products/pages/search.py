from django.http import HttpRequest, HttpResponse, HttpResponseRedirect
from django.shortcuts import render

from products.basics.params import Param, read_params
from products.book.exchanges import EXCHANGES
from products.pages.header import book_of, header_of
from products.search.find import PER_PAGE, destination, search
from products.web.api import PAGE


class _Words(Param):
    """Anything at all may be searched for."""

    def text_in(self, given: object) -> str:
        return "".join(char if char.isprintable() else " " for char in str(given)[:300]).strip()


EXCHANGE = Param("exchange", "Exchange", choices={code: exchange.name for code, exchange in EXCHANGES.items()})
CHAPTER = Param("chapter", "Chapter")
SEARCHING = (
    _Words("q", "Words, a rule number, a chapter or a symbol", default="", example="strike"),
    EXCHANGE,
    CHAPTER,
    PAGE,
)


def search_page(request: HttpRequest) -> HttpResponse:
    book, header, asked = book_of(request), header_of(request), read_params(SEARCHING, request.GET)
    place = destination(book, asked["q"], asked["exchange"])
    if place and not request.headers.get("HX-Request"):
        return HttpResponseRedirect(f"{place.path}{header.keep}{place.anchor}")
    page = asked["page"]
    count, hits = search(book, asked["q"], asked["exchange"], asked["chapter"], page)
    context = {
        "count": count,
        "hits": hits,
        "place": place,
        "exchanges": EXCHANGE.choices,
        "chapters": [c for t in book.edition.chapters.values() if (c := t.in_force(book.date))],
    }
    return render(request, "book/search.html", context | asked | header.pager(page, page * PER_PAGE < count))
