"""Rule numbers as people type them, and where a number or symbol leads."""

import re
from collections.abc import Iterator
from itertools import zip_longest
from typing import NamedTuple

from products.basics.wording import anchor_of, references
from products.book.citations import rule_path
from products.book.on_date import Book
from products.book.versions import Rule, Timeline
from products.search.naming import names_in
from products.search.query import tokens_of
from products.search.words import words_of
from products.terms.contents import RuleContent

_LEAD = re.compile(r"^(?:(?:rule|chapter|section|no|number|ch|r)(?:\.|\s|(?=#))|(?:rule|chapter)(?=\d)|[§#\s])+", re.I)
_LIKE_A_NUMBER = re.compile(r"\d{3}|[a-z]*\d+[a-z.]+\d")
_MOST_PARTS = 4


class Destination(NamedTuple):
    name: str
    path: str
    anchor: str
    rules: list[Rule]


def _exchanges(book: Book, exchange: str | None) -> list[str]:
    return [exchange] if exchange else list(book.edition.exchanges)


def _spellings(rule: RuleContent) -> set[str]:
    """358A01.I without its punctuation, without its zero, and with the 1 or l that its I looks like."""
    chapter, whole = rule.chapter.lower(), "".join(words_of(rule.number))
    found = {whole, whole.replace(f"{chapter}0", chapter, 1) if "." in rule.number else whole}
    return found | ({f"{whole[:-1]}1", f"{whole[:-1]}l"} if rule.number.endswith(".I") else set())


def _rule_typed(book: Book, typed: str, exchange: str | None) -> Timeline[RuleContent] | None:
    for code in _exchanges(book, exchange):
        for chapter in book.edition.chapters_that_may_hold(code, typed):
            rules = book.edition.rules(code, chapter).values()
            if found := next((t for t in rules if typed in _spellings(t.versions[0].content)), None):
                return found
            # 901 for 901.A, where there is no other.
            parts = [t for t in rules if t.versions[0].content.number.lower().partition(".")[0] == typed]
            if len(parts) == 1:
                return parts[0]
    return None


def rules_numbered(
    book: Book, tokens: list[str], exchange: str | None
) -> Iterator[tuple[range, Timeline[RuleContent]]]:
    """Each rule that is named, with the places of its number's parts. A paragraph's number may follow them."""
    tokens = [_as_a_number(book, token, after) for token, after in zip_longest(tokens, tokens[1:], fillvalue="")]
    for start, token in enumerate(tokens):
        # The 500 of "S&P 500" is not Rule 500.
        is_of_a_name = token in names_in(book.edition).codes and len(tokens) > 1
        if (is_of_a_name or not _LIKE_A_NUMBER.match(token)) and tokens[start - 1 : start] != ["rule"]:
            continue
        last = next((at for at in range(start + 1, len(tokens)) if not _is_a_part(tokens[at])), len(tokens))
        ends = range(min(last, start + _MOST_PARTS), start, -1)
        readings = ["".join(words_of(" ".join(tokens[start:end]))) for end in ends]
        # The paragraph may be run on, as in 415e or 358A01E4.
        readings += re.findall(r"^\d+(?=[a-z]+$)|^\w+[a-z](?=\d$)", token)
        if timeline := next(filter(None, (_rule_typed(book, typed, exchange) for typed in readings)), None):
            yield range(start, last), timeline


def _as_a_number(book: Book, token: str, following: str) -> str:
    """R408 is 408, and the ES of "ES 01.E" is its chapter."""
    if re.fullmatch(r"0\d[a-z]?", following) and (codes := book.codes_for(token)):
        return book.edition.products[codes[0]].at_or_first(book.date).content.chapter.lower()
    return re.sub(r"^(r|rule)(?=\d{3})", "", token)


def _is_a_part(token: str) -> bool:
    return bool(re.fullmatch(r"[a-z]|[ivx]+|[a-z]?\d\d?(\.?[a-z\d])?", token))


def _to_rule(book: Book, timeline: Timeline[RuleContent], paragraph: str = "") -> Destination:
    last, rule = timeline.versions[-1], timeline.in_force(book.date)
    anchor = f"#{anchor_of(paragraph)}" if paragraph else ""
    return Destination(f"Rule {last.content.number}", rule_path(last), anchor, [rule] if rule else [])


def _exactly(book: Book, name: str, exchange: str | None) -> Destination | None:
    cited = next(references(f"Rule {re.sub(r'^[^(]+', lambda head: head[0].upper(), name)}"), None)
    cited = cited if cited and cited.end == len(f"Rule {name}") else None
    for code in _exchanges(book, exchange):
        if (code, chapter := name.upper()) in book.edition.chapters:
            return Destination(f"Chapter {chapter}", f"/chapters/{code}/{chapter}/", "", book.rules(code, chapter))
        numbers = [(name, "")]
        if cited:
            whole, _, letter = cited.number.partition(".")
            numbers += [(number, cited.paragraph) for number in (cited.number, cited.number.replace(".L", ".I"))]
            numbers.append((whole, f"{letter}.{cited.paragraph}"))
        for number, paragraph in numbers:
            if timeline := book.edition.rule(code, number):
                return _to_rule(book, timeline, paragraph)
    for code in book.codes_for(name):
        product = book.edition.products[code].at_or_first(book.date)
        if exchange in (None, product.exchange):
            rules = book.rules(product.exchange, product.content.chapter)
            return Destination(product.content.name, f"/products/{code}/", "", rules)
    return None


def destination(book: Book, text: str, exchange: str | None = None) -> Destination | None:
    """Where a rule number, chapter or symbol leads."""
    first, _, rest = text.strip().partition(" ")
    if rest and (named := names_in(book.edition).exchanges.get(first.lower())) and exchange in (None, named):
        text, exchange = re.sub(r"^us\b", "", rest, flags=re.IGNORECASE), named
    name = _LEAD.sub("", text.strip()).rstrip(".?").replace(" (", "(")
    if re.fullmatch(r"/?[\w.()-]{1,50}", name) and (found := _exactly(book, name, exchange)):
        return found
    tokens = tokens_of(name)
    for places, timeline in rules_numbered(book, tokens[: _MOST_PARTS + 2], exchange):
        if len(places) == len(tokens):
            return _to_rule(book, timeline)
    return None
