"""Reads a question: the rules, amendments and products that it names, and what it asks of them."""

import re
from collections.abc import Iterable
from dataclasses import dataclass, field

from products.book.versions import Product
from products.search import naming, spelling
from products.search.naming import Named
from products.search.numbers import rules_numbered
from products.search.query import MAX_WORDS, Wanted, respelled, tokens_of, wanted_in
from products.search.shelf import Shelf
from products.search.topics import ASKING
from products.search.words import GLUE, singular, words_of
from products.terms import KINDS
from products.terms.flex import FlexTerm
from products.terms.positions import PositionLimit

_QUOTED = re.compile(r'["“”]([^"“”]*)["“”]')
_MOST_TOKENS, _LONGEST_REFERENCE = 40, 5


@dataclass
class Question:
    exchange: str | None = None
    wanted: list[Wanted] = field(default_factory=list)
    rules: list[tuple[str, str, str]] = field(default_factory=list)  # exchange, chapter, number
    chapters: list[tuple[str, str]] = field(default_factory=list)
    entries: list[int] = field(default_factory=list)  # of the amendments that it names
    products: list[Named] = field(default_factory=list)
    name_words: list[str] = field(default_factory=list)
    kind: str | None = None  # "future" or "option", if it says which
    mended: dict[str, str] = field(default_factory=dict)

    @property
    def kinds(self) -> list[str]:
        return list(dict.fromkeys(kind for one in self.wanted for kind in one.kinds))

    @property
    def is_about_flex(self) -> bool:
        return any(issubclass(KINDS[one.kinds[0]], FlexTerm) for one in self.wanted if one.kinds)


def _without(tokens: list[str], places: Iterable[int]) -> list[str]:
    gone = set(places)
    return [token for place, token in enumerate(tokens) if place not in gone]


def _take_amendment(shelf: Shelf, question: Question, tokens: list[str]) -> list[str]:
    for start in range(len(tokens)):
        for end in range(min(start + _LONGEST_REFERENCE, len(tokens)), start, -1):
            reference = "".join(words_of(" ".join(tokens[start:end])))
            # Within a longer question, a reference of one word or number could be any word or number.
            is_plain = end - start == 1 and len(tokens) > 1 and (reference.isalpha() or len(reference) < 5)
            if not is_plain and (entries := shelf.standing.by_reference.get(reference)):
                question.entries = entries
                rest = _without(tokens, range(start, end))
                return [word for word in rest if not re.fullmatch(r"submission|amendment|filing|notice|chang.*", word)]
    return tokens


def _take_numbers(shelf: Shelf, question: Question, tokens: list[str]) -> list[str]:
    book, used = shelf.book, set()
    exchanges = naming.names_in(book.edition).exchanges
    for place, token in enumerate(tokens):
        if token in exchanges and len(tokens) > 1:
            question.exchange = question.exchange or exchanges[token]
            used |= {place, place + (tokens[place + 1 : place + 2] == ["us"])}
    for places, timeline in rules_numbered(book, tokens, question.exchange):
        rule = timeline.versions[0]
        question.rules.append((rule.exchange, rule.content.chapter, rule.content.number))
        used.update(places)
    for place, token in enumerate(tokens):
        if place not in used and tokens[place - 1 : place] in (["chapter"], ["ch"]):
            keys = [key for code in exchanges.values() if (key := (code, token.upper())) in book.edition.chapters]
            used |= {place - 1, place} if keys else set()
            question.chapters += keys
    return _without(tokens, used)


def _mend(shelf: Shelf, question: Question, tokens: list[str], text: str) -> list[str]:
    words = []
    for place, word in enumerate(tokens, 1):
        if spelling.is_known(shelf, word) or naming.by_symbol(shelf.book, word, text):
            words.append(word)
            continue
        mended = spelling.mended(shelf, word, place == len(tokens))
        words += mended or [word]
        if mended and word.isalpha():
            question.mended[word] = " ".join(mended)
    return words


def _take_products(shelf: Shelf, question: Question, words: list[str], text: str) -> list[str]:
    book = shelf.book
    symbols = {word: found for word in words if (found := naming.by_symbol(book, word, text))}
    named, said = naming.by_name(book, words, question.exchange)
    if symbols:
        named = [one for found in symbols.values() for one in found][: naming.MOST_PRODUCTS]
        said &= {word for one in named for word in naming.names_in(book.edition).words[one.product.content.code]}
    in_force = [one for one in named if book.edition.products[one.product.content.code].in_force(book.date)]
    question.products = in_force or named
    question.name_words = [word for word in words if singular(word) in said]
    return [word for word in words if word not in symbols and singular(word) not in said]


def _is_for_its_options(shelf: Shelf, question: Question, future: Product) -> bool:
    """A future has no strikes, and its position limit may be in its options' chapter."""
    if any(one.topic and one.topic.only_for == "option" for one in question.wanted):
        return True
    return PositionLimit in map(KINDS.get, question.kinds[:1]) and not shelf.book.has(future, PositionLimit)


def _choose_kind(shelf: Shelf, question: Question) -> None:
    said = {singular(one.phrases[0]) for one in question.wanted}
    question.kind = next((kind for kind in ("option", "future") if kind in said), None)
    named = [one for one in question.products if one.product.content.kind == question.kind] or question.products
    covered = {one.product.content.underlying for one in named}
    futures = [one for one in named if one.product.content.kind == "future" and one.product.content.code not in covered]
    options = [
        one._replace(product=option)
        for one in futures
        if _is_for_its_options(shelf, question, one.product)
        for option in shelf.book.products("underlying", one.product.content.code)
    ]
    unique: dict[str, Named] = {}
    for one in sorted((*named, *options), key=lambda one: one.distance):
        unique.setdefault(one.product.content.code, one)
    question.products = list(unique.values())[: naming.MOST_PRODUCTS]
    if question.products:
        question.wanted = [one for one in question.wanted if singular(one.phrases[0]) not in ("option", "future")]


def read(shelf: Shelf, text: str, exchange: str | None = None) -> Question:
    question = Question(exchange)
    quoted = [" ".join(words) for phrase in _QUOTED.findall(text) if set(words := words_of(phrase)) - GLUE]
    tokens = tokens_of(_QUOTED.sub(" ", text))[:_MOST_TOKENS]
    tokens = _take_numbers(shelf, question, _take_amendment(shelf, question, tokens))
    words = _take_products(shelf, question, respelled(_mend(shelf, question, tokens, text)), text)
    unfinished = [word for word in tokens[-1:] if word.isalpha() and not spelling.is_known(shelf, word)]
    wanted = [*(Wanted((phrase,), is_exact=True) for phrase in quoted), *wanted_in(words, unfinished)][:MAX_WORDS]
    names_something = question.rules or question.chapters or question.entries or question.products
    if not wanted and not names_something:
        wanted = [Wanted((word,)) for word in words[:MAX_WORDS] if word in ASKING - GLUE]
    question.wanted = wanted
    _choose_kind(shelf, question)
    if all(one.is_optional for one in question.wanted):
        question.wanted = [one._replace(is_optional=False) for one in question.wanted]
    return question
