"""Writing a draft. Nothing here touches the published book."""

import datetime as dt
import hashlib
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import replace
from pathlib import PureWindowsPath
from typing import Annotated, Any

from pydantic import BeforeValidator, Field, WithJsonSchema

from products.amendments.footing import Footing, credited
from products.amendments.ledger import AnyContent, identity
from products.amendments.opening import code_taken
from products.basics.dates import parse_date, parse_effective
from products.basics.numbers import chapter_of, chapters_starting
from products.basics.refusals import Conflict, Invalid, NotFound, TooLarge
from products.basics.values import Month
from products.book.edition import CONTENTS
from products.book.exchanges import EXCHANGES
from products.book.versions import Order, carried_over
from products.models import Amendment, Change, Document, Status, Subject, User
from products.models.database import writing
from products.models.history import delete_as, save_as
from products.terms.contents import Content, ExchangeCode, Line, Words, stored, validated
from products.terms.merging import Clash, merge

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


class Unmergeable(Conflict):
    """A change would not be valid on the version that it comes to follow."""


def fetch(pk: int) -> Amendment:
    if amendment := Amendment.objects.filter(pk=pk).first() if pk < 2**62 else None:
        return amendment
    raise NotFound(f"There is no amendment {pk}.")


def _folded(first: Change, second: Change) -> dict[str, Any]:
    parts = (second.found, first.content, second.content)
    return stored(merge(*(CONTENTS[first.subject].model_validate(part) if part else None for part in parts)).content)


class Draft(Footing):
    """An amendment that is being edited, inside a transaction."""

    def __init__(self, amendment: Amendment, user: User | None) -> None:
        super().__init__(amendment)
        self.user = user
        self.conflicts: list[Clash] = []  # in which its changes prevailed, as they moved to other dates

    def chapter_for(self, number: str, chapter: str = "") -> tuple[str, str]:
        """A rule's chapter, and its number as the book writes it. A new one goes in `chapter`, if that is given."""
        exchange = self.amendment.exchange
        if change := self.amendment.changes.filter(subject=Subject.RULE, number=number).first():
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
        own = self.amendment.changes.exclude(effective_date=None).values_list("effective_date", flat=True)
        code, date = self.amendment.exchange, min([self.order()[0], *filter(None, own)])
        try:
            opens = (EXCHANGES.get(code) or self.edition.exchange(code)).opens_date
        except NotFound as unknown:
            raise Invalid(f"{unknown.message} To open another, give its name and time zone.", "exchange") from None
        if date < opens:
            raise Invalid(f"The book opens on {opens}, so nothing can take effect before that.", "effective")

    def check_code(self, subject: str, number: str) -> None:
        if subject == Subject.PRODUCT and (taken := code_taken(self.edition, self.amendment.exchange, number)):
            raise Invalid(taken, "code")

    def save(self, change: Change, content: AnyContent, reason: str = "") -> None:
        """As written on what it follows now."""
        base = self.base_of(change)
        change.content, change.based_on, change.found = stored(content), credited(base), carried_over(base)
        save_as(change, self.user, "edit", reason or self.amendment.reason)
        self._saved.add((change.subject, change.number))
        if change.subject != Subject.RULE:
            self.refresh()

    def put(self, content: AnyContent, on: Effective = None) -> None:
        key = identity(content)
        base, date = self.base(**key, on=on), self.own_date(on)
        if content.repealed and (not base or base.content.repealed):
            raise Invalid(f"{key['number']} is not in force on that date, so it cannot be repealed.", "repealed")
        self.check_code(key["subject"], key["number"])
        if (first := EXCHANGES.get(key["number"])) and key["subject"] == Subject.EXCHANGE and not base:
            raise Invalid(f"The {first.name} book opens on {first.opens_date}, and no earlier.", "effective")
        change = self.change(key["subject"], key["number"], on) or Change(
            amendment=self.amendment, effective_date=date, month_only=bool(date) and isinstance(on, Month), **key
        )
        change.chapter = key["chapter"]
        self.save(change, content)
        self._follow(change.subject, change.number, self.order(on))

    def _follow(self, subject: str, number: str, order: Order) -> None:
        """Its changes of later dates to the same thing build on this one."""
        self.rebase([step for step in self.steps(subject, number) if self.order(step.effective_date) > order])

    def rebase(self, changes: list[Change], reason: str = "", whole: bool = False) -> None:
        """Makes each change to the version that it now follows, or leaves it `whole` on top of that."""
        for change in filter(self.is_stale, changes):
            try:
                content, conflicts = self.rebased(change, whole)
            except Invalid as invalid:
                cause = f"{change.name} cannot be merged with the version before it on that date. {invalid.message}"
                raise Unmergeable(cause) from None
            self.conflicts += [replace(clash, where=f"{change.name} · {clash.where}") for clash in conflicts]
            self.save(change, content, reason)

    def amend(
        self, subject: str, chapter: str, number: str, fields: dict[str, Any], prefix: str = "", on: Effective = None
    ) -> None:
        """What `fields` leaves out carries over, except that new official wording is filed."""
        self.check_code(subject, number)
        current = self.current(subject, chapter, number, on)
        if "basis" in fields or fields.get("text") not in (None, "", current.get("text")):
            current = {name: value for name, value in current.items() if name not in ("basis", "source")}
        self.put(validated(CONTENTS[subject], current | fields, prefix), on)

    def remove(self, subject: str, number: str, on: Effective = None) -> None:
        """A chapter that the draft was adding takes its rules and products with it."""
        changes = self.amendment.changes.filter(subject=subject, number=number, effective_date=self.own_date(on))
        if subject == Subject.CHAPTER and not carried_over(self.base(subject, number, number, on)):
            changes = self.amendment.changes.filter(chapter=number)
        for change in changes:
            delete_as(change, self.user, "edit", self.amendment.reason)
        self.refresh()
        self._follow(subject, number, self.order(on))

    def redate(self, dates: dict[Change, Effective], whole: bool = False) -> None:
        """Moves changes, given in their old order, and keeps what each changes. Two that meet on a day become one."""
        reason, kept = "The effective date moved.", dict[tuple[str, str, dt.date | None], Change]()
        moved = set()
        for change, on in dates.items():
            date = self.own_date(on)
            if (first := kept.setdefault((change.subject, change.number, date), change)) is not change:
                first.content = _folded(first, change)
                delete_as(change, self.user, "edit", reason)
                moved.add(first)
            elif change.effective != (on if date else None):
                change.effective_date, change.month_only = date, bool(date) and isinstance(on, Month)
                moved.add(change)
        for change in moved:
            save_as(change, self.user, "edit", reason)
        self.refresh()
        self.check_exchange()
        self.rebase(sorted(kept.values(), key=lambda change: self.order(change.effective_date)), reason, whole)

    def move(self, subject: str, number: str, on: Effective, to: Effective) -> None:
        moving = self.change(subject, number, on)
        self.redate({step: to if step == moving else step.effective for step in self.steps(subject, number)})

    def set_details(self, details: Details) -> None:
        """A new date may mean another version to build on: what the draft left alone then follows that one."""
        if details.exchange != self.amendment.exchange:
            raise Invalid("A draft stays with its exchange. Start another for a different one.", "exchange")
        changes, date, filed = self.in_date_order(), self.amendment.effective_date, self.amendment.filed_date
        save_as(details.write_to(self.amendment), self.user, "edit", details.reason)
        if self.amendment.effective_date != date:
            self.redate({change: change.effective for change in changes})
        if not (date or filed) and (through := details.filed or self.amendment.effective_date):
            # An undated filing was imported: only now is it known how far its new chapters were checked.
            for number in (one.number for one in changes if one.subject == Subject.CHAPTER and not one.based_on):
                self.amend(Subject.CHAPTER, number, number, {"checked_through": through})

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
