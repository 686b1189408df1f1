"""Drafting and publishing."""

import datetime as dt
from typing import Any

from django.http import HttpResponse, QueryDict
from pydantic import BaseModel, Field, StrictBool
from rest_framework.request import Request

from products.amendments.drafting import Details, Draft, dated, starting
from products.amendments.outline import edition_showing, outline
from products.amendments.review import Caution, Review
from products.amendments.workflow import STEPS, Step
from products.api.book import ChangeOut
from products.basics.params import read_params
from products.basics.refusals import Invalid
from products.book.edition import current_edition
from products.models import Amendment, Role, Status, Subject
from products.pages.amendments import FILTERS, published, visible_amendment
from products.terms.base import Code, RuleNumber
from products.terms.contents import Basis, ChapterNumber, Content, ExchangeCode, validated
from products.web.api import PAGE, Endpoint, Paged, documented, paged, query, reply

MAX_CHANGES = 1_000


class ChangeIn(Content):
    """What is left out carries over."""

    rule: RuleNumber
    chapter: ChapterNumber | None = Field(None, description="For a new rule; else the longest that starts its number.")
    title: str | None = None
    summary: str | None = None
    text: str | None = None
    terms: list[dict[str, Any]] | None = Field(None, description="All of them, shaped as a rule's route gives them.")
    notes: list[dict[str, Any]] | None = None
    basis: Basis | None = None
    on_file: StrictBool | None = None
    repeal: StrictBool | None = None


class ChapterIn(BaseModel, extra="allow"):
    """With any of `title`, `first_month`, `last_month`, `predecessor`, `successor`, `general`, `repealed`."""

    number: ChapterNumber


class ProductIn(BaseModel, extra="allow"):
    """With any of `name`, `chapter`, `kind`, `index`, `underlying`, `symbols`, `example_price`, `repealed`."""

    code: Code


class ExchangeIn(BaseModel, extra="allow"):
    """With `name` and `time_zone`, such as America/Chicago, and perhaps `full_name`."""

    code: ExchangeCode


class AmendmentIn(Details):
    changes: list[ChangeIn] = Field([], max_length=MAX_CHANGES)
    chapters: list[ChapterIn] = Field([], max_length=MAX_CHANGES)
    products: list[ProductIn] = Field([], max_length=MAX_CHANGES)
    exchanges: list[ExchangeIn] = Field([], max_length=20)


class AmendmentOut(BaseModel):
    id: int
    status: Status
    revision: int
    exchange: str
    reference: str
    title: str
    filed: dt.date | None
    effective: dt.date | None
    approximate: bool
    reason: str
    replaces: int | None
    url: str

    @classmethod
    def of(cls, amendment: Amendment, **more: Any) -> Any:
        same = {
            name: getattr(amendment, name)
            for name in ("id", "status", "revision", "exchange", "reference", "title", "reason")
        }
        return cls(
            **same,
            **more,
            filed=amendment.filed_date,
            effective=amendment.effective_date,
            approximate=amendment.month_only,
            replaces=amendment.replaces_id,
            url=amendment.get_absolute_url(),
        )


class ReviewedOut(AmendmentOut):
    changes: list[ChangeOut]
    warnings: list[Caution]


def reviewed(amendment: Amendment) -> ReviewedOut:
    review = Review(amendment) if amendment.is_open else None
    chapters = review.chapters if review else outline(amendment, edition_showing(amendment))
    changes = [ChangeOut.of(change) for chapter in chapters for change in chapter.rules]
    return ReviewedOut.of(amendment, changes=changes, warnings=review.cautions if review else [])


class AmendmentPage(Paged[AmendmentOut]):
    pass


def _body(request: Request) -> Any:
    query(request, ())
    return request.data.dict() if isinstance(request.data, QueryDict) else request.data


def _fill(draft: Draft, asked: AmendmentIn) -> None:
    for index, exchange in enumerate(asked.exchanges):
        draft.amend(Subject.EXCHANGE, "", exchange.code, dict(exchange), f"exchanges.{index}")
    draft.check_exchange()
    for index, chapter in enumerate(asked.chapters):
        draft.amend(Subject.CHAPTER, chapter.number, chapter.number, dict(chapter), f"chapters.{index}")
    for index, product in enumerate(asked.products):
        draft.amend(Subject.PRODUCT, "", product.code, dict(product), f"products.{index}")
    for index, change in enumerate(asked.changes):
        in_chapter, number = draft.chapter_for(change.rule, change.chapter or "")
        if change.chapter and change.chapter.upper() != in_chapter.upper():
            raise Invalid(f"Rule {number} is already in chapter {in_chapter}.", f"changes.{index}.chapter")
        # A null `text` is what a rule without official wording reads as, so it may be sent back.
        fields = change.model_dump(exclude={"rule", "chapter", "repeal"}, exclude_none=True)
        fields |= (
            {"repealed": True}
            if change.repeal
            else {"text": ""}
            if "text" in change.model_fields_set - fields.keys()
            else {}
        )
        if not fields or draft.change(Subject.RULE, number):
            raise Invalid(
                f"Rule {number} is given {'twice' if fields else 'with nothing to change'}.", f"changes.{index}"
            )
        draft.amend(Subject.RULE, in_chapter, number, fields, f"changes.{index}")


class Amendments(Endpoint):
    roles = {"POST": Role.EDITOR}

    @documented("amendments", "Published amendments, the latest to take effect first", AmendmentPage, (*FILTERS, PAGE))
    def get(self, request: Request) -> HttpResponse:
        asked = read_params((*FILTERS, PAGE), query(request, (*FILTERS, PAGE)))
        page = paged(request, published(current_edition().head, asked), asked["page"])
        return reply(AmendmentPage(**page | {"results": list(map(AmendmentOut.of, page["results"]))}))

    @documented("draft", "Start a draft amendment", ReviewedOut, status=201, request=AmendmentIn)
    def post(self, request: Request) -> HttpResponse:
        asked = validated(AmendmentIn, _body(request))
        if not (asked.changes or asked.chapters or asked.products or asked.exchanges):
            raise Invalid("Give at least one change.", "changes")
        with starting(dated(asked), request.user) as draft:  # type: ignore[arg-type]
            _fill(draft, asked)
        return reply(reviewed(draft.amendment), 201)


class OneAmendment(Endpoint):
    @documented("amendment", "An amendment, its changes, and any warnings", ReviewedOut)
    def get(self, request: Request, pk: int) -> HttpResponse:
        query(request, ())
        return reply(reviewed(visible_amendment(request.user, pk)))


def step_endpoint(name: str) -> Any:
    role, take = STEPS[name]

    class TakeStep(Endpoint):
        roles = {"POST": role}

        @documented(name, f"{name.capitalize()} an amendment ({role})", AmendmentOut, request=Step)
        def post(self, request: Request, pk: int) -> HttpResponse:
            return reply(AmendmentOut.of(take(pk, request.user, validated(Step, _body(request)))))

    return TakeStep.as_view()
