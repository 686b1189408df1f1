"""Drafting and publishing."""

import datetime as dt
from typing import Annotated, Any

from django.http import HttpResponse, QueryDict
from pydantic import BaseModel, Field, StrictBool
from rest_framework.request import Request

from products.amendments.cautions import Caution, Effect
from products.amendments.consequences import Consequences
from products.amendments.drafting import Details, Draft, Effective, dated, fetch, starting
from products.amendments.outline import edition_showing, outline
from products.amendments.review import Review
from products.amendments.workflow import STEPS, Step, preview
from products.api.book import ChangeOut
from products.basics.params import read_params
from products.basics.refusals import Invalid
from products.book.edition import current_edition
from products.models import Amendment, Role, Status, Subject
from products.pages.amendments import FILTERS, published, visible_amendment
from products.terms.base import Code, RuleNumber
from products.terms.contents import Basis, ChapterNumber, Content, ExchangeCode, validated
from products.terms.merging import Clash
from products.web.api import PAGE, Endpoint, Paged, documented, paged, query, reply

MAX_CHANGES = 1_000
OwnDate = Annotated[Effective, Field(description="Only if it is not the amendment's.")]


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
    effective: OwnDate = None


class ChapterIn(BaseModel, extra="allow"):
    """With any of `title`, `first_month`, `last_month`, `predecessor`, `successor`, `general`, `repealed`."""

    number: ChapterNumber
    effective: OwnDate = None


class ProductIn(BaseModel, extra="allow"):
    """With any of `name`, `chapter`, `kind`, `index`, `underlying`, `symbols`, `example_price`, `repealed`."""

    code: Code
    effective: OwnDate = None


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


class SteppedOut(AmendmentOut):
    awaiting: bool = Field(False, description="A withdrawal or postponement waits for a second admin. Needs sign-in.")


class DatedChangeOut(ChangeOut):
    effective: dt.date | None


class FieldOut(BaseModel):
    field: str
    old: str
    new: str


class LaterOut(BaseModel):
    """A later version: what carries through to it, and the conflicts, in which it prevails."""

    amendment: int
    reference: str
    effective: dt.date
    subject: str
    number: str
    change: ChangeOut | None
    fields: list[FieldOut]
    conflicts: list[Clash]
    fault: str | None

    @classmethod
    def of(cls, later: Any) -> "LaterOut":
        return cls(
            amendment=later.version.amendment.id,
            reference=later.version.reference,
            effective=later.version.effective,
            subject=later.thing.subject,
            number=later.thing.number,
            change=later.change and ChangeOut.of(later.change),
            fields=[FieldOut(field=field, old=old, new=new) for field, old, new in later.fields],
            conflicts=later.conflicts,
            fault=later.fault or None,
        )


class EffectOut(BaseModel):
    product: str
    date: dt.date | None
    answers: list[FieldOut]


class ReviewedOut(SteppedOut):
    changes: list[DatedChangeOut]
    warnings: list[Caution] = []
    later: list[LaterOut] = []
    effects: list[EffectOut] = []
    stamp: str | None = None


def _consequences(review: Consequences) -> dict[str, Any]:
    def effect_out(effect: Effect) -> EffectOut:
        answers = [FieldOut(field=what, old=old, new=new) for what, old, new in effect.rows if old != new]
        return EffectOut(product=effect.code, date=effect.date, answers=answers)

    return {
        "warnings": review.cautions,
        "later": list(map(LaterOut.of, review.later)),
        "effects": [effect_out(effect) for effect in review.effects if effect.changes_answers],
        "stamp": review.stamp,
    }


def reviewed(amendment: Amendment, review: Consequences | None = None) -> ReviewedOut:
    """With the consequences of publishing it, if it is a draft, or those given."""
    review = review or (Review(amendment) if amendment.is_open else None)
    chapters = outline(amendment, review.edition if review and amendment.is_open else edition_showing(amendment))
    changes = [
        DatedChangeOut(**dict(ChangeOut.of(change)), effective=amendment.effective_date and change.dated.effective)
        for chapter in chapters
        for change in chapter.rules
    ]
    return ReviewedOut.of(amendment, changes=changes, **_consequences(review) if review else {})


class AmendmentPage(Paged[AmendmentOut]):
    pass


def _body(request: Request) -> Any:
    query(request, ())
    return request.data.dict() if isinstance(request.data, QueryDict) else request.data


def _in_date_order(draft: Draft, items: list[Any]) -> list[tuple[int, Any]]:
    """Each with its place in the request. A later change to one thing builds on an earlier one."""
    return sorted(enumerate(items), key=lambda found: draft.order(found[1].effective))


def _amend_rule(draft: Draft, change: ChangeIn, where: str) -> None:
    chapter, number = draft.chapter_for(change.rule, change.chapter or "")
    if change.chapter and change.chapter.upper() != chapter.upper():
        raise Invalid(f"Rule {number} is already in chapter {chapter}.", f"{where}.chapter")
    fields = change.model_dump(exclude={"rule", "chapter", "repeal", "effective"}, exclude_none=True)
    if change.repeal:
        fields["repealed"] = True
    elif "text" in change.model_fields_set:
        # A null `text` is what a rule without official wording reads as, so it may be sent back.
        fields.setdefault("text", "")
    if not fields or draft.change(Subject.RULE, number, change.effective):
        raise Invalid(f"Rule {number} is given {'twice for one date' if fields else 'with nothing to change'}.", where)
    draft.amend(Subject.RULE, chapter, number, fields, where, change.effective)


def _fill(draft: Draft, asked: AmendmentIn) -> None:
    def fields(item: BaseModel) -> dict[str, Any]:
        return {name: value for name, value in item if name != "effective"}

    for index, exchange in enumerate(asked.exchanges):
        draft.amend(Subject.EXCHANGE, "", exchange.code, dict(exchange), f"exchanges.{index}")
    draft.check_exchange()
    for index, item in _in_date_order(draft, asked.chapters):
        draft.amend(Subject.CHAPTER, item.number, item.number, fields(item), f"chapters.{index}", item.effective)
    for index, item in _in_date_order(draft, asked.products):
        draft.amend(Subject.PRODUCT, "", item.code, fields(item), f"products.{index}", item.effective)
    for index, item in _in_date_order(draft, asked.changes):
        _amend_rule(draft, item, f"changes.{index}")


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
        found = reviewed(amendment := visible_amendment(request.user, pk))
        found.awaiting = request.user.is_authenticated and bool(amendment.awaiting)
        return reply(found)


def step_endpoint(name: str) -> Any:
    role, take = STEPS[name]

    class TakeStep(Endpoint):
        roles = {"POST": role}

        @documented(name, f"{name.capitalize()} an amendment ({role})", SteppedOut, request=Step)
        def post(self, request: Request, pk: int) -> HttpResponse:
            step = validated(Step, _body(request))
            if step.preview:
                with preview(name, pk, request.user, step) as review:  # type: ignore[arg-type]
                    return reply(reviewed(fetch(pk), review))
            amendment = take(pk, request.user, step)
            return reply(SteppedOut.of(amendment, awaiting=bool(amendment.awaiting)))

    return TakeStep.as_view()
