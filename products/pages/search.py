from collections.abc import Mapping
from typing import Any

from django.http import HttpRequest, HttpResponse, HttpResponseRedirect
from django.shortcuts import render

from products.basics.params import Param, read_params
from products.basics.values import first_few, listing
from products.book.edition import current_edition
from products.book.on_date import Book
from products.pages.header import book_of, header_of
from products.search.find import PER_PAGE, Found
from products.search.hits import Hit, folded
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
    _Words("q", "A question, words, a rule number or a symbol", default="", example="strike"),
    EXCHANGE,
    CHAPTER,
    PAGE,
)


def _subject(book: Book, hit: Hit) -> str:
    """What its chapter is about, in few words."""
    products = book.products(hit.exchange, hit.chapter)
    chapter = book.edition.chapters[hit.exchange, hit.chapter].at_or_first(book.date)
    return products[0].content.name if len(products) == 1 else chapter.content.title


def search_page(request: HttpRequest) -> HttpResponse:
    book, header = book_of(request), header_of(request)
    asked = read_params(SEARCHING, request.GET, book)
    page = asked["page"]
    found = Found(book, asked["q"], asked["exchange"], asked["chapter"], page)
    if (place := found.place) and not request.headers.get("HX-Request"):
        return HttpResponseRedirect(f"{place.path}{header.keep}{place.anchor}")
    lacking = [hit.missing for hit in found.hits] or [()]
    context = {
        "lacked_by_all": tuple(word for word in lacking[0] if all(word in missing for missing in lacking)),
        "found": found,
        "groups": [
            (hit, _subject(book, hit), [(sibling, _subject(book, sibling)) for sibling in siblings])
            for hit, *siblings in folded(found.hits)
        ],
        "narrowed_to": listing(first_few([product.content.name for product in found.products], 4, "others")),
        "exchanges": EXCHANGE.options(book),
        "chapters": [c for t in book.edition.chapters.values() if (c := t.in_force(book.date))],
    }
    return render(request, "book/search.html", context | asked | header.pager(page, page * PER_PAGE < found.count))
