"""The products that a question names, by code, symbol or the words of their names."""

import re
from collections import Counter, defaultdict
from collections.abc import Iterator
from itertools import islice
from typing import NamedTuple
from weakref import WeakKeyDictionary

from products.basics.numbers import order
from products.book.edition import Edition
from products.book.on_date import Book
from products.book.versions import Product
from products.search.query import respelled, tokens_of, topics_in
from products.search.topics import ASKING, LIGHT, ORDINARY
from products.search.words import GLUE, singular

# Each has its chapter read, so a name that fits more than this is taken to mean the closest of them.
MOST_PRODUCTS = 30
_KINDS = {"future", "option"}
_CONTRACT = re.compile(r"(\w+?)[fghjkmnquvxz]\d\d?")


class Named(NamedTuple):
    product: Product
    distance: int  # how many words of its name were left unsaid; more if it no longer trades
    series: str | None = None  # that its symbol names


class Names:
    """The words of every product's name and market, on any date."""

    def __init__(self, edition: Edition) -> None:
        self.words: dict[str, set[str]] = {}
        self.codes: dict[str, list[str]] = defaultdict(list)
        known: dict[str, set[str]] = {}
        for code, timeline in edition.products.items():
            name = " ".join(f"{version.content.name} {version.content.index}" for version in timeline)
            if name not in known:
                known[name] = set(map(singular, respelled(tokens_of(name)))) - GLUE - _KINDS
            self.words[code] = known[name]
            for word in known[name]:
                self.codes[word].append(code)
        self.ending = [code for code, timeline in edition.products.items() if timeline.versions[-1].content.last_traded]
        self.exchanges = {exchange.partition("-")[0]: exchange for exchange, _ in edition.chapters}


_names: WeakKeyDictionary[Edition, Names] = WeakKeyDictionary()


def names_in(edition: Edition) -> Names:
    return _names.get(edition) or _names.setdefault(edition, Names(edition))


def stopped_chapters(book: Book) -> set[tuple[str, str]]:
    """Of the products that no longer trade, whose rules are less often the ones meant."""
    products = (book.edition.products[code].at_or_first(book.date) for code in names_in(book.edition).ending)
    return {(p.exchange, p.content.chapter) for p in products if p.content.has_stopped(book.date)}


def by_symbol(book: Book, word: str, text: str) -> list[Named]:
    """ES, 358A or ESU0. A symbol that is also a word must be typed in capitals, and the rest not."""
    if (word in ASKING or word in ORDINARY) and (text.isupper() or not re.search(rf"\b{word.upper()}\b", text)):
        return []
    contract = _CONTRACT.fullmatch(word)
    root = (word if book.codes_for(word) or not contract else contract[1]).upper()
    products = (book.edition.products[code].at_or_first(book.date) for code in book.codes_for(root))
    return [Named(p, 0, book.series_for(p.content.code, root)) for p in products]


def _name_places(names: Names, words: list[str]) -> Iterator[int]:
    """Value is a product in "value futures" and "value strikes", and not in "tick value" or "what is its value"."""
    topics = [places for places, topic in topics_in(words) if topic]
    taken = {place for places in topics if len(places) > 1 for place in places}
    places = {place for place, word in enumerate(words) if word in names.codes and place not in taken}
    for place in places:
        word = words[place]
        is_ordinary = word in ORDINARY or word in ASKING or word.isdigit()
        beside = (words[near] for near in (place - 1, place + 1) if near in places)
        is_in_a_name = any(not set(names.codes[word]).isdisjoint(names.codes[near]) for near in beside)
        leads = _KINDS.intersection(words[place + 1 : place + 2]) or (place == 0 and [1] in (p[:1] for p in topics))
        if not is_ordinary or is_in_a_name or (leads and word.isalpha() and word not in ASKING | LIGHT):
            yield place


def by_name(book: Book, words: list[str], exchange: str | None) -> tuple[list[Named], set[str]]:
    """Those that fit most words, closest first, and the words that they fit."""
    names, words = names_in(book.edition), list(map(singular, words))
    said = {words[place] for place in _name_places(names, words)}
    fits = Counter(code for word in said for code in names.codes[word])
    most = max(fits.values(), default=0)
    codes = sorted((code for code in fits if fits[code] == most), key=lambda code: (len(names.words[code]), len(code)))
    products = (book.edition.products[code].at_or_first(book.date) for code in codes)
    products = (product for product in products if exchange in (None, product.exchange))
    found = [
        Named(product, len(names.words[product.content.code]) - most + 2 * product.content.has_stopped(book.date))
        for product in islice(products, MOST_PRODUCTS)
    ]
    found.sort(key=lambda named: (named.distance, order(named.product.content.code)))
    return found, {word for named in found for word in said & names.words[named.product.content.code]}
