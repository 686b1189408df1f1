"""Reading chapters and rules, and comparing them."""

import datetime as dt
from typing import Any

from django.http import HttpResponse
from pydantic import BaseModel
from rest_framework.request import Request

from products.basics.params import Param, read_params
from products.basics.redline import Block
from products.basics.values import Month
from products.book.citations import Notice, checked_through, outdated_notice, recovered_notice, rule_path
from products.book.comparison import Basis as Compared
from products.book.comparison import RuleChange, Status
from products.book.on_date import Book
from products.book.versions import Chapter
from products.pages.compare import COMPARING, compare
from products.pages.reading import Shown
from products.pages.search import EXCHANGE
from products.pages.timeline import events_of
from products.terms import dump_terms
from products.terms.contents import Basis, Note
from products.web.api import PAGE, Endpoint, Paged, documented, paged, query, reply
from products.web.asking import ASKING, open_book


def _asked(request: Request, *params: Param) -> tuple[Book, dict[str, Any]]:
    data = query(request, (*ASKING, *params))
    book = open_book(data, request.user, path=request.parser_context["kwargs"])
    return book, read_params(params, data, book)


class RuleOut(BaseModel):
    exchange: str
    chapter: str
    number: str
    title: str
    effective: dt.date
    approximate: bool
    amendment: str | None
    basis: Basis
    source: str | None
    on_file: bool
    summary: str
    text: str | None
    recovered_from: str | None  # the filing from whose marked copy `text` was worked out
    terms: list[dict[str, Any]]
    notes: list[Note]
    revised: list[Month]
    notices: list[Notice]
    url: str

    @classmethod
    def of(cls, shown: Shown) -> "RuleOut":
        rule, content = shown.rule, shown.rule.content
        fields = dict(content) | {
            "basis": shown.basis,
            "source": content.source or None,
            "text": rule.text or None,
            "recovered_from": rule.recovered and rule.recovered.filing,
            "terms": dump_terms(content.terms),
        }
        return cls(
            **fields,
            exchange=rule.exchange,
            effective=rule.effective,
            approximate=rule.month_only,
            amendment=rule.reference,
            notices=shown.notices,
            url=f"{rule_path(rule)}?date={shown.book.date}",
        )


class ChapterBrief(BaseModel):
    exchange: str
    number: str
    title: str
    effective: dt.date
    first_month: Month | None
    last_month: Month | None
    checked_through: dt.date | None
    note: str = ""


class ChapterOut(ChapterBrief):
    rules: list[RuleOut]
    notices: list[Notice]


def _chapter(book: Book, chapter: Chapter) -> dict[str, Any]:
    checked = checked_through(book.edition, chapter.exchange, chapter.content.number, book.date)
    return dict(chapter.content) | {
        "exchange": chapter.exchange,
        "effective": chapter.effective,
        "checked_through": checked,
    }


class ChapterPage(Paged[ChapterBrief]):
    pass


class Chapters(Endpoint):
    @documented("chapters", "The chapters in force on a date", ChapterPage, (*ASKING, EXCHANGE, PAGE))
    def get(self, request: Request) -> HttpResponse:
        book, asked = _asked(request, EXCHANGE, PAGE)
        found = (
            t.in_force(book.date) for (code, _), t in book.edition.chapters.items() if asked["exchange"] in (None, code)
        )
        return reply(ChapterPage(**paged(request, [_chapter(book, c) for c in found if c], asked["page"])))


class OneChapter(Endpoint):
    @documented("chapter", "A chapter's rules on a date", ChapterOut, ASKING)
    def get(self, request: Request, exchange: str, number: str) -> HttpResponse:
        book = _asked(request)[0]
        exchange = book.exchange(exchange).code
        number = number if (exchange, number) in book.edition.chapters else number.upper()
        fields = _chapter(book, book.chapter(exchange, number))
        rules = [RuleOut.of(Shown(book, rule)) for rule in book.rules(exchange, number)]
        return reply(
            ChapterOut(
                **fields, rules=rules, notices=list(outdated_notice(book.edition, {(exchange, number): book.date}))
            )
        )


class OneRule(Endpoint):
    @documented("rule", "A rule on a date", RuleOut, ASKING)
    def get(self, request: Request, exchange: str, number: str) -> HttpResponse:
        book = _asked(request)[0]
        return reply(RuleOut.of(Shown(book, book.rule(book.exchange(exchange).code, number))))


class VersionOut(BaseModel):
    effective: dt.date
    approximate: bool
    amendment: str | None
    amendment_id: int | None
    on_file: bool
    repealed: bool


class VersionPage(Paged[VersionOut]):
    pass


class Versions(Endpoint):
    @documented("versions", "A rule's timeline, oldest first", VersionPage, (*ASKING, PAGE))
    def get(self, request: Request, exchange: str, number: str) -> HttpResponse:
        book, asked = _asked(request, PAGE)
        versions = [
            VersionOut(
                effective=e.effective,
                approximate=e.month_only,
                on_file=e.on_file,
                repealed=e.repeal,
                amendment=e.amendment.reference if e.amendment else None,
                amendment_id=e.amendment.id if e.amendment else None,
            )
            for e in events_of([book.timeline(book.exchange(exchange).code, number)])
        ]
        return reply(VersionPage(**paged(request, versions, asked["page"])))


class FigureOut(BaseModel, from_attributes=True):
    term: str
    row: str | None
    figure: str | None
    old: str | None
    new: str | None
    text: str


class ChangeOut(BaseModel):
    rule: str
    title: str
    status: Status
    compared: Compared | None
    redline: list[Block]
    terms: list[FigureOut]
    notices: list[Notice]

    @classmethod
    def of(cls, change: RuleChange) -> "ChangeOut":
        content = change.rule.content
        terms = [FigureOut.model_validate(figure) for figure in change.figures]
        return cls(
            rule=content.number,
            title=content.title,
            status=change.status,
            compared=change.compared,
            redline=change.blocks,
            terms=terms,
            notices=[notice for rule in change.recovered for notice in recovered_notice(rule)],
        )


class ComparisonOut(BaseModel):
    from_date: dt.date
    to_date: dt.date
    changes: list[ChangeOut]


class Compare(Endpoint):
    @documented("compare", "What differs in a chapter or rule between two dates", ComparisonOut, (*COMPARING, *ASKING))
    def get(self, request: Request, exchange: str, number: str) -> HttpResponse:
        book = _asked(request, *COMPARING)[0]
        found = compare(book, book.exchange(exchange).code, number, request.query_params)
        return reply(
            ComparisonOut(from_date=found.first, to_date=found.second, changes=list(map(ChangeOut.of, found.changes)))
        )
