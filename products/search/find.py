"""Finding rules in force on a date, by their words or their number."""

import re
from dataclasses import dataclass
from typing import Any, NamedTuple

from django.db import connection
from django.db.models import Q
from django.utils.html import escape
from django.utils.safestring import SafeString, mark_safe

from products.basics.numbers import order
from products.basics.wording import anchor_of, references
from products.book.citations import rule_path
from products.book.on_date import Book
from products.book.versions import Rule
from products.models import Span, Subject
from products.models.database import is_postgresql
from products.search import query
from products.search.index import body_of, mentioned_by

PER_PAGE = 50
# Wording holds no control characters, so these can mark the matches.
_START, _STOP = "\x02", "\x03"
_IN_FORCE = (
    "s.from_date <= %s AND s.until_date > %s AND s.from_entry <= %s AND (s.until_entry IS NULL OR s.until_entry > %s)"
)
_SQLITE = (
    "products_search CROSS JOIN products_span s ON s.id = products_search.rowid WHERE products_search MATCH %s",
    "snippet(products_search, 1, char(2), char(3), '…', 32)",
    "AND rank MATCH 'bm25(8.0, 1.0)' ORDER BY rank",
)
_POSTGRESQL = (
    "products_span s, to_tsquery('english', %s) q WHERE s.words @@ q",
    "ts_headline('english', s.body, q, 'MaxWords=32, MinWords=20, StartSel=' || chr(2) || ', StopSel=' || chr(3))",
    "ORDER BY ts_rank(s.words, q) DESC, s.id",
)


@dataclass(frozen=True)
class Hit:
    exchange: str
    chapter: str
    number: str
    title: str
    marked: str

    @classmethod
    def of(cls, rule: Rule) -> "Hit":
        words = body_of(rule).split(maxsplit=32)
        start = " ".join(words[:32]) + "…" * (len(words) > 32)
        return cls(rule.exchange, rule.content.chapter, rule.content.number, rule.content.title, start)

    @property
    def path(self) -> str:
        return f"/rules/{self.exchange}/{self.number}/"

    @property
    def snippet(self) -> str:
        return self.marked.replace(_START, "").replace(_STOP, "")

    @property
    def highlighted(self) -> SafeString:
        return mark_safe(escape(self.marked).replace(_START, "<mark>").replace(_STOP, "</mark>"))


class Destination(NamedTuple):
    name: str
    path: str
    anchor: str
    rules: list[Rule]


def destination(book: Book, text: str, exchange: str | None = None) -> Destination | None:
    """Where a rule number, chapter or symbol leads."""
    name = re.sub(r"^(rule|chapter|ch\.|§)\s*", "", text.strip(), flags=re.IGNORECASE).rstrip(".")
    if not re.fullmatch(r"/?[\w.()-]{1,50}", name):
        return None
    cited = next(references(f"Rule {re.sub(r'^[^(]+', lambda head: head[0].upper(), name)}"), None)
    cited = cited if cited and cited.end == len(f"Rule {name}") else None
    for code in [exchange] if exchange else book.edition.exchanges:
        if (code, chapter := name.upper()) in book.edition.chapters:
            return Destination(f"Chapter {chapter}", f"/chapters/{code}/{chapter}/", "", book.rules(code, chapter))
        numbers = [(name, ""), (re.sub(r"(?<=\d)(?=[A-Za-z]$)", ".", name), "")]
        if cited:
            whole, _, letter = cited.number.partition(".")
            numbers += [(cited.number, cited.paragraph), (whole, f"{letter}.{cited.paragraph}")]
        for number, paragraph in numbers:
            if timeline := book.edition.rule(code, number):
                last, rule = timeline.versions[-1], timeline.in_force(book.date)
                anchor = f"#{anchor_of(paragraph)}" if paragraph else ""
                return Destination(f"Rule {last.content.number}", rule_path(last), anchor, [rule] if rule else [])
    for code in book.codes_for(name):
        product = book.edition.products[code].at_or_first(book.date)
        if exchange in (None, product.exchange):
            rules = book.rules(product.exchange, product.content.chapter)
            return Destination(product.content.name, f"/products/{code}/", "", rules)
    return None


def _drafted(book: Book) -> dict[tuple[str, str], Rule | None]:
    """The index holds only what is published. These are the rules that the draft decides instead, on this date."""
    edition, draft = book.edition, book.edition.draft
    if not draft:
        return {}
    numbers = {(c.chapter, c.number) for c in edition.changes if c.subject == Subject.RULE}
    numbers |= {
        (c.chapter, n)
        for c in edition.changes
        if c.subject == Subject.CHAPTER
        for n in edition.rules(draft.exchange, c.chapter)
    }
    numbers |= set(
        draft.replaces.records.filter(subject=Subject.RULE).values_list("chapter", "number") if draft.replaces else ()
    )
    return {
        (draft.exchange, n): edition.timeline(Subject.RULE, draft.exchange, c, n).in_force(book.date)
        for c, n in sorted(numbers)
    }


def _holds(rule: Rule, wanted: list[query.Wanted]) -> bool:
    words = f" {' '.join(query.words_of(f'{rule.content.title} {body_of(rule)}'))}"
    return all(any(f" {phrase}" in words for phrase in w.phrases) for w in wanted)


def _indexed(
    book: Book, wanted: list[query.Wanted], filters: dict[str, Any], skip: list[str], first: int, size: int
) -> tuple[int, list[Hit]]:
    source, snippet, ordering = _POSTGRESQL if is_postgresql() else _SQLITE
    text = query.for_postgresql(wanted) if is_postgresql() else query.for_sqlite(wanted)
    conditions = [
        _IN_FORCE,
        *(f"s.{column} = %s" for column in filters),
        *["s.exchange || ' ' || s.number <> %s"] * len(skip),
    ]
    where = f"FROM {source} AND {' AND '.join(conditions)}"
    values: list[Any] = [text, book.date, book.date, book.edition.head, book.edition.head, *filters.values(), *skip]
    with connection.cursor() as cursor:
        cursor.execute(
            f"SELECT s.exchange, s.chapter, s.number, s.title, {snippet} {where} {ordering} LIMIT %s OFFSET %s",
            [*values, size, first],
        )
        hits = [Hit(*row) for row in cursor.fetchall()]
        if not first and len(hits) < size:
            return len(hits), hits
        cursor.execute(f"SELECT count(*) {where}", values)
        return cursor.fetchone()[0], hits


def search(book: Book, text: str, exchange: str | None, chapter: str | None, page: int) -> tuple[int, list[Hit]]:
    """How many rules match, and one page of them, the best first."""
    chapter = chapter and (
        chapter if any((code, chapter) in book.edition.chapters for code in book.edition.exchanges) else chapter.upper()
    )
    filters = {column: value for column, value in (("exchange", exchange), ("chapter", chapter)) if value}
    wanted, drafted, place = query.parse(text), _drafted(book), destination(book, text, exchange)
    leading = place.rules if place else [rule for rule in drafted.values() if rule and wanted and _holds(rule, wanted)]
    leading = [r for r in leading if exchange in (None, r.exchange) and chapter in (None, r.content.chapter)]
    first = (page - 1) * PER_PAGE
    count, hits = 0, [Hit.of(rule) for rule in leading[first : first + PER_PAGE]]
    if wanted and not (place and leading):
        rest = filters, [" ".join(key) for key in drafted], max(first - len(leading), 0), PER_PAGE - len(hits)
        count, found = _indexed(book, wanted, *rest)
        if not count and (stems := query.shortened(wanted)):
            count, found = _indexed(book, stems, *rest)
        hits += found
    return len(leading) + count, hits


def referring_to(book: Book, rule: Rule) -> list[tuple[str, str]]:
    """The number and title of each rule in force that refers to this one."""
    head, number, drafted = book.edition.head, rule.content.number, _drafted(book)
    spans = Span.objects.filter(
        Q(until_entry=None) | Q(until_entry__gt=head),
        from_entry__lte=head,
        from_date__lte=book.date,
        until_date__gt=book.date,
        exchange=rule.exchange,
        mentions__target=number,
    )
    found = [row for row in spans.values_list("number", "title") if (rule.exchange, row[0]) not in drafted]
    found += [(r.content.number, r.content.title) for r in drafted.values() if r and number in mentioned_by(r)]
    return sorted(found, key=lambda row: order(row[0]))
