"""What a page said at a past moment, against what it says now for the same date."""

import re
from copy import copy
from html.parser import HTMLParser
from urllib.parse import urlsplit

from django.http import HttpRequest, QueryDict
from django.urls import Resolver404, resolve

from products.basics.refusals import Invalid, Refusal

_READING = re.compile(r"/|/(products|calculators|chapters|rules|compare|search)/([\w.-]+/){0,2}|/amendments/(\d+/)?")
_BLOCKS = {"p", "h1", "h2", "h3", "tr", "li", "dd", "summary", "section", "div"}
_UNREAD = {"form", "svg", "nav", "button"}


class _Words(HTMLParser):
    """The words of a page's main part, a paragraph for each block. A run of strikes stays one paragraph."""

    def __init__(self) -> None:
        super().__init__()
        self.parts: list[str] = []
        self.depth = -1  # 0 while reading
        self.in_strikes = False

    def handle_starttag(self, tag: str, attrs: list[tuple[str, str | None]]) -> None:
        self.depth += (tag == "main") + (tag in _UNREAD and self.depth >= 0)
        self.in_strikes = ("aria-label", "Strikes") in attrs if tag in ("ol", "ul") else self.in_strikes

    def handle_endtag(self, tag: str) -> None:
        self.depth -= (tag == "main") + (tag in _UNREAD and self.depth > 0)
        gap = (
            "\n\n"
            if tag in _BLOCKS and not (self.in_strikes and tag == "li")
            else " " * (tag in ("td", "th", "dt", "li"))
        )
        self.parts.append(gap)

    def handle_data(self, data: str) -> None:
        if not self.depth:
            self.parts.append(re.sub(r"\s+", " ", data))


def words_at(request: HttpRequest, address: str) -> str:
    """Asks one of our reading pages, as the same user."""
    parts, asking = urlsplit(address), copy(request)
    query = QueryDict(parts.query, mutable=True)
    query.pop("format", None)
    vars(asking).pop("header", None)
    asking.GET, asking.path = query, parts.path  # type: ignore[assignment]
    try:
        if not _READING.fullmatch(parts.path):
            raise Resolver404
        match = resolve(parts.path)
        response = match.func(asking, **match.kwargs)
    except Resolver404:
        raise Invalid(
            "Give the address of a product, calculator, chapter or rule, such as /products/358A/.", "page"
        ) from None
    except Refusal as refusal:
        return refusal.message
    words = _Words()
    words.feed(response.content.decode())
    return "".join(words.parts)
