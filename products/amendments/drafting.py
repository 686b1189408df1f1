"""Writing a draft. Nothing here touches the published book."""

import datetime as dt
import hashlib
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import PureWindowsPath
from typing import Annotated, Any

from pydantic import BeforeValidator, Field, WithJsonSchema

from products.amendments.ledger import AnyContent, identity, sha256
from products.amendments.opening import code_taken
from products.basics.dates import parse_date, parse_effective
from products.basics.numbers import chapter_of, chapters_starting
from products.basics.refusals import Conflict, Invalid, NotFound, TooLarge
from products.basics.values import Month
from products.book.edition import CONTENTS, Edition, current_edition
from products.book.exchanges import EXCHANGES
from products.book.versions import Version, carried_over
from products.models import Amendment, Change, Document, Status, Subject, User
from products.models.database import writing
from products.models.history import delete_as, save_as
from products.terms.contents import Content, ExchangeCode, Line, Words, stored, validated

MAX_DOCUMENT = 25 * 2**20


def _typed(parse: Any) -> BeforeValidator:
    def read(value: Any) -> Any:
        if not isinstance(value, str | dt.date | Month | None):
            raise ValueError("Write it as text, such as 2014-01-27.")
        return (parse(value) if value.strip() else None) if isinstance(value, str) else value

    return BeforeValidator(read)


Effective = Annotated[
    Month | dt.date | None, _typed(parse_effective), WithJsonSchema({"type": "string", "examples": ["2014-01-27"]})
]


class Details(Content):
    exchange: ExchangeCode = Field(title="Exchange")
    reference: Line = Field(title="Reference", description="The submission number, such as 14-012.", min_length=1)
    title: Line = Field(title="Title", min_length=1)
    filed: Annotated[dt.date | None, _typed(parse_date)] = Field(
        None, title="Filing date", description="If it was filed."
    )
    effective: Effective = Field(title="Effective date", description="A day, or a month if only that is known.")
    reason: Words = Field(title="Reason", description="Why the rules are changing. It is published.")

    @classmethod
    def of(cls, amendment: Amendment) -> "Details":
        date = amendment.effective_date
        fields = {name: getattr(amendment, name) for name in ("exchange", "reference", "title", "reason")}
        return cls(
            **fields, filed=amendment.filed_date, effective=Month.of(date) if date and amendment.month_only else date
        )

    def write_to(self, amendment: Amendment) -> Amendment:
        amendment.exchange, amendment.reference, amendment.title = self.exchange, self.reference, self.title
        amendment.filed_date, amendment.reason = self.filed, self.reason
        amendment.month_only = isinstance(self.effective, Month)
        amendment.effective_date = self.effective.first_day if isinstance(self.effective, Month) else self.effective
        return amendment


def dated(details: Details) -> Details:
    """Only an imported filing that states no date may go without one, until someone gives it."""
    if not details.effective:
        raise Invalid("This is needed. It is never assumed to be today.", "effective")
    return details


class Stale(Conflict):
    """Someone else saved first."""


def fetch(pk: int) -> Amendment:
    if amendment := Amendment.objects.filter(pk=pk).first() if pk < 2**62 else None:
        return amendment
    raise NotFound(f"There is no amendment {pk}.")


class Draft:
    """An amendment that is being edited, inside a transaction."""

    def __init__(self, amendment: Amendment, user: User | None) -> None:
        self.amendment, self.user = amendment, user
        self._edition: Edition | None = None

    @property
    def edition(self) -> Edition:
        self._edition = self._edition or current_edition().with_draft(self.amendment)
        return self._edition

    def chapter_for(self, number: str, chapter: str = "") -> tuple[str, str]:
        """A rule's chapter, and its number as the book writes it. A new one goes in `chapter`, if that is given."""
        exchange = self.amendment.exchange
        if change := self.change(Subject.RULE, number):
            return change.chapter, change.number
        if timeline := self.edition.rule(exchange, number):
            return timeline.versions[0].content.chapter, timeline.versions[0].content.number
        head, dash, tail = number.partition("-")
        number = f"{head.upper()}{dash}{tail}" if head[:1].isdigit() else number
        date = self.edition.draft_order[0]
        chapters = {key[1]: timeline for key, timeline in self.edition.chapters.items() if key[0] == exchange}
        found = (
            [c for c in chapters if c.upper() == chapter.upper()] if chapter else chapters_starting(number, chapters)
        )
        if found:
            return next((c for c in found if chapters[c].in_force(date)), found[0]), number
        missing = chapter or chapter_of(number)
        cause = f"There is no chapter {missing}; add it first." if missing else "Say which chapter it belongs to."
        raise Invalid(f"Rule {number[:40]} is not in the book. {cause}", "rule")

    def check_exchange(self) -> None:
        """That it is open by the effective date, in the book or by this draft."""
        code, date = self.amendment.exchange, self.edition.draft_order[0]
        try:
            opens = (EXCHANGES.get(code) or self.edition.exchange(code)).opens_date
        except NotFound as unknown:
            raise Invalid(f"{unknown.message} To open another, give its name and time zone.", "exchange") from None
        if date < opens:
            raise Invalid(f"The book opens on {opens}, so nothing can take effect before that.", "effective")

    def check_code(self, subject: str, number: str) -> None:
        if subject == Subject.PRODUCT and (taken := code_taken(self.edition, self.amendment.exchange, number)):
            raise Invalid(taken, "code")

    def base(self, subject: str, chapter: str, number: str) -> Version[Any] | None:
        """The published version that this draft would take over from."""
        timeline, order = (
            self.edition.timeline(subject, self.amendment.exchange, chapter, number),
            self.edition.draft_order,
        )
        earlier = (v for v in reversed(timeline.versions) if v.order < order)
        return next((v for v in earlier if v.amendment or subject == Subject.EXCHANGE), None)

    def base_id(self, subject: str, chapter: str, number: str) -> int | None:
        base = self.base(subject, chapter, number)
        return base.amendment.id if base and base.amendment else None

    def change(self, subject: str, number: str) -> Change | None:
        return self.amendment.changes.filter(subject=subject, number=number).first()

    def current(self, subject: str, chapter: str, number: str) -> dict[str, Any]:
        """As the draft has it so far, or else as it would carry over."""
        if change := self.change(subject, number):
            return change.content
        base = self.base(subject, chapter, number)
        own = {"code": number} if subject in (Subject.PRODUCT, Subject.EXCHANGE) else {"number": number}
        return carried_over(base) | own | ({"chapter": chapter} if subject == Subject.RULE else {})

    def stamp(self, subject: str, chapter: str, number: str) -> str:
        """Changes whenever what an editor started from does."""
        return sha256([self.current(subject, chapter, number), self.base_id(subject, chapter, number)])

    def put(self, content: AnyContent) -> None:
        key = identity(content)
        base = self.base(**key)
        if content.repealed and (not base or base.content.repealed):
            raise Invalid(f"{key['number']} is not in force on that date, so it cannot be repealed.", "repealed")
        self.check_code(key["subject"], key["number"])
        if (first := EXCHANGES.get(key["number"])) and key["subject"] == Subject.EXCHANGE and not base:
            raise Invalid(f"The {first.name} book opens on {first.opens_date}, and no earlier.", "effective")
        change = self.change(key["subject"], key["number"]) or Change(amendment=self.amendment, **key)
        change.chapter, change.content, change.based_on = key["chapter"], stored(content), self.base_id(**key)
        save_as(change, self.user, "edit", self.amendment.reason)
        if key["subject"] != Subject.RULE:
            self._edition = None

    def amend(self, subject: str, chapter: str, number: str, fields: dict[str, Any], prefix: str = "") -> None:
        """What `fields` leaves out carries over."""
        self.check_code(subject, number)
        self.put(validated(CONTENTS[subject], self.current(subject, chapter, number) | fields, prefix))

    def remove(self, subject: str, number: str) -> None:
        """A chapter that the draft was adding takes its rules and products with it."""
        changes = self.amendment.changes.filter(subject=subject, number=number)
        if subject == Subject.CHAPTER and not carried_over(self.base(subject, number, number)):
            changes = self.amendment.changes.filter(chapter=number)
        for change in changes:
            delete_as(change, self.user, "edit", self.amendment.reason)

    def set_details(self, details: Details) -> None:
        """A new date may mean another version to build on: what the draft left alone then follows that one."""
        if details.exchange != self.amendment.exchange:
            raise Invalid("A draft stays with its exchange. Start another for a different one.", "exchange")
        keys = {change: (change.subject, change.chapter, change.number) for change in self.edition.changes}
        before = {change: self.base(*key) for change, key in keys.items() if change.based_on == self.base_id(*key)}
        save_as(details.write_to(self.amendment), self.user, "edit", details.reason)
        self._edition = None
        self.check_exchange()
        for change, was in before.items():
            now = self.base(*keys[change])
            if self.base_id(*keys[change]) != change.based_on:
                old, new, own = carried_over(was), carried_over(now), change.content
                merged = {k: (new if new and own.get(k) == old.get(k) else own).get(k) for k in own | new}
                change.content = {name: value for name, value in merged.items() if value is not None}
                change.based_on = self.base_id(*keys[change])
                save_as(change, self.user, "edit", "The effective date moved.")

    def add_document(self, name: str, data: bytes) -> None:
        save_as(new_document(self.amendment, name, data), self.user, "edit", self.amendment.reason)


def file_name(name: str) -> str:
    return "".join(filter(str.isprintable, PureWindowsPath(name).name))[-200:] or "document"


def new_document(amendment: Amendment, name: str, data: bytes) -> Document:
    if len(data) > MAX_DOCUMENT:
        raise TooLarge("A source document may be 25 MB at most.")
    return Document(amendment=amendment, name=file_name(name), sha256=hashlib.sha256(data).hexdigest(), data=data)


@contextmanager
def editing(pk: int, user: User | None) -> Iterator[Draft]:
    """All or nothing. The user becomes one of its authors, and a submitted draft goes back to being a draft."""
    with writing():
        amendment = fetch(pk)
        if not amendment.is_open:
            raise Conflict(f"This amendment has been {amendment.status}, so it can no longer be edited.")
        amendment.revision += 1
        if amendment.status == Status.SUBMITTED:
            amendment.status = Status.DRAFT
            save_as(amendment, user, "return", "Edited after it was submitted.")
        else:
            amendment.save_without_historical_record()  # type: ignore[attr-defined]
        amendment.editors.add(*[user] if user else [])
        yield Draft(amendment, user)


@contextmanager
def starting(details: Details, user: User | None, **more: Any) -> Iterator[Draft]:
    with writing():
        amendment = details.write_to(Amendment(**more))
        save_as(amendment, user, "draft", details.reason)
        with editing(amendment.pk, user) as draft:
            yield draft
        Draft(draft.amendment, user).check_exchange()


@contextmanager
def replacing(pk: int, user: User, reason: str, **changed: Any) -> Iterator[Draft]:
    """A draft that starts as a copy of a published amendment, and takes its place when published."""
    with writing():
        old = fetch(pk)
        if old.status != Status.PUBLISHED:
            raise Conflict(f"Only a published amendment can be corrected or postponed, and this one is {old.status}.")
        details = dated(validated(Details, dict(Details.of(old)) | {"reason": reason} | changed))
        with starting(details, user, replaces=old) as draft:
            for record in old.records.order_by("pk"):
                key = {name: getattr(record, name) for name in ("subject", "chapter", "number")}
                change = Change(amendment=draft.amendment, content=record.content, based_on=draft.base_id(**key), **key)
                save_as(change, user, "edit", reason)
            for document in old.documents.all():
                draft.add_document(document.name, bytes(document.data))
            yield draft
