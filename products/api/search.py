"""Searching the rules and the amendments."""

import datetime as dt

from django.http import HttpResponse
from pydantic import BaseModel
from rest_framework.request import Request

from products.basics.params import read_params
from products.book.citations import Citation, Notice
from products.pages.search import SEARCHING
from products.search.answers import Answer
from products.search.find import PER_PAGE, AmendmentHit, Found
from products.web.api import Endpoint, Paged, RefusalBody, documented, paged, query, reply
from products.web.asking import ASKING, open_book


class HitOut(BaseModel, from_attributes=True):
    exchange: str
    chapter: str
    number: str
    title: str
    snippet: str
    missing: list[str] = []  # the words that it lacks


class SearchAnswerOut(BaseModel):
    product: str
    name: str
    topic: str
    figures: list[str]
    refusal: RefusalBody | None
    citations: list[Citation]
    notices: list[Notice]
    calculator_url: str | None

    @classmethod
    def of(cls, answer: Answer) -> "SearchAnswerOut":
        refusal = answer.refusal and answer.refusal.as_json()
        return cls(**vars(answer) | {"refusal": refusal, "calculator_url": answer.calculator_path})


class AmendmentHitOut(BaseModel):
    id: int
    exchange: str
    reference: str
    title: str
    effective: dt.date | None
    snippet: str
    url: str

    @classmethod
    def of(cls, hit: AmendmentHit) -> "AmendmentHitOut":
        found = hit.amendment
        return cls(**vars(found), effective=found.effective_date, snippet=hit.snippet, url=found.get_absolute_url())


class OtherDateOut(BaseModel, from_attributes=True):
    exchange: str
    number: str
    title: str
    first_day: dt.date
    last_day: dt.date | None


class HitPage(Paged[HitOut]):
    goto: str | None  # the page of the rule, chapter or product that was named
    products: list[str] = []  # that the search was narrowed to
    mended: dict[str, str] = {}  # each misspelling, and what was searched for instead
    partial: bool = False  # no rule has every word
    answers: list[SearchAnswerOut] = []
    amendments: list[AmendmentHitOut] = []
    other_dates: list[OtherDateOut] = []


class Search(Endpoint):
    @documented("search", "Search the rules in force on a date", HitPage, (*SEARCHING, *ASKING))
    def get(self, request: Request) -> HttpResponse:
        data = query(request, (*ASKING, *SEARCHING))
        book = open_book(data, request.user)
        asked = read_params(SEARCHING, data, book)
        found = Found(book, asked["q"], asked["exchange"], asked["chapter"], asked["page"])
        page = HitPage(
            **paged(request, found.hits, asked["page"], found.count, PER_PAGE),
            goto=f"{found.place.path}?date={book.date}{found.place.anchor}" if found.place else None,
            products=[product.content.code for product in found.products],
            mended=found.question.mended,
            partial=found.is_partial,
            answers=list(map(SearchAnswerOut.of, found.answers)),
            amendments=list(map(AmendmentHitOut.of, found.amendments)),
            other_dates=list(map(OtherDateOut.model_validate, found.other_dates)),
        )
        return reply(page)
