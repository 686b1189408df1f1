"""A ledger entry or a history row, as who did what, when and why."""

import datetime as dt
from collections.abc import Iterator
from dataclasses import dataclass, field, replace
from functools import lru_cache
from typing import Any

from products.book.citations import checked_through
from products.book.comparison import versions_by
from products.book.edition import CONTENTS, Edition, current_edition
from products.book.versions import carried_over
from products.models import Action, Amendment, Change, Document, Entry, Subject, Token, User
from products.terms import load_terms
from products.terms.contents import stored
from products.terms.figures import figure_changes

ACTIONS = {
    "draft": "started the draft",
    "edit": "edited",
    "submit": "submitted",
    "return": "returned to draft",
    "discard": "discarded",
    "request_withdrawal": "asked for the withdrawal of",
    "decline_withdrawal": "declined to withdraw",
    **dict(Action.choices),
    "add_user": "added the account",
    "change_user": "changed the account",
    "change_password": "changed the password of",
    "issue_token": "issued a token for",
    "revoke_token": "revoked a token of",
}


@dataclass(frozen=True)
class FieldChange:
    field: str
    old: str | None
    new: str | None
    subject: str | None = None  # rule, chapter or product
    rule: str | None = None  # or the chapter's number, or the product's code
    chapter: str | None = None

    @property
    def label(self) -> str:
        return {"text": "official wording", "summary": "restatement"}.get(self.field, self.field.replace("_", " "))

    @property
    def undone(self) -> "FieldChange":
        return replace(self, old=self.new, new=self.old)

    @property
    def is_wording(self) -> bool:
        return self.field in ("text", "summary")


@dataclass(frozen=True)
class Event:
    at: dt.datetime
    user: str | None  # None for the bundled book, and for commands
    action: str
    subject: str
    url: str | None
    reason: str
    changes: list[FieldChange]
    authors: list[str] = field(default_factory=list)
    approved_by: str | None = None
    self_approved: bool = False
    entry: int | None = None
    digest: str | None = None

    @property
    def just_before(self) -> dt.datetime:
        return self.at - dt.timedelta(microseconds=1)

    @property
    def actor(self) -> str:
        return self.user or ("The bundled book" if self.action in ("publish", "correct") else "The server's operator")

    @property
    def verb(self) -> str:
        return ACTIONS.get(self.action, self.action)


def _text(value: Any) -> str | None:
    if isinstance(value, list):
        return "; ".join(
            " ".join(str(item[key]) for key in sorted(item)) if isinstance(item, dict) else str(item) for item in value
        )
    return None if value in (None, "") else "yes" if value is True else "no" if value is False else str(value)


def content_changes(
    old: dict[str, Any], new: dict[str, Any], subject: str, chapter: str, number: str
) -> Iterator[FieldChange]:
    where = subject, number, chapter
    for name in CONTENTS[subject].model_fields:
        if name == "terms":
            for figure in figure_changes(load_terms(old.get(name, [])), load_terms(new.get(name, []))):
                yield FieldChange(
                    " · ".join(filter(None, [figure.term, figure.row, figure.figure])), figure.old, figure.new, *where
                )
        elif (
            name not in ("number", "code")
            and (name, subject) != ("chapter", Subject.RULE)
            and old.get(name) != new.get(name)
        ):
            yield FieldChange(name, _text(old.get(name)), _text(new.get(name)), *where)


def _published(edition: Edition, amendment: Amendment) -> Iterator[FieldChange]:
    things = amendment.approved.order_by("pk").values_list("subject", "chapter", "number")
    for subject, chapter, number in dict.fromkeys(things):
        for before, own in versions_by(edition.timeline(subject, amendment.exchange, chapter, number), amendment.pk):
            old, content = carried_over(before), stored(own.content)
            if amendment.bundled_digest and not old:
                # Hundreds of rules arrive at once, and their own pages show them whole.
                yield FieldChange("title", None, content.get("title") or content["name"], subject, number, chapter)
            else:
                yield from content_changes(old, content, subject, chapter, number)


def _replaced(old: Amendment, new: Amendment) -> Iterator[FieldChange]:
    for name in ("reference", "title", "filed_date", "effective_date", "month_only"):
        if getattr(old, name) != getattr(new, name):
            yield FieldChange(name, _text(getattr(old, name)), _text(getattr(new, name)))
    was, now = (
        {row[:3]: row[3] for row in a.approved.values_list("subject", "chapter", "number", "content")}
        for a in (old, new)
    )
    for key in was | now:
        yield from content_changes(was.get(key, {}), now.get(key, {}), *key)


def _added_later(entry: Entry) -> Iterator[FieldChange]:
    for record in entry.records.order_by("pk"):
        if record.subject == Subject.WORDING:
            yield FieldChange("text", None, record.content["text"], Subject.RULE, record.number, record.chapter)
        else:
            old = checked_through(Edition(entry.number - 1), record.exchange, record.chapter, dt.date.max)
            was, now = (str(date or "kept current") for date in (old, record.content["through"]))
            yield FieldChange("checked_through", was, now, Subject.CHAPTER, record.chapter, record.chapter)


@lru_cache(maxsize=500)
def entry_event(number: int, digest: str) -> Event:
    """An entry never changes, so what it did is worked out once."""
    entry = Entry.objects.get(number=number)
    new, old = entry.publishes, entry.withdraws
    if new and old:
        changes = list(_replaced(old, new))
    elif amendment := new or old:
        changes = list(_published(Edition(number - bool(old)), amendment))
        changes = [change.undone for change in changes] if old else changes
    else:
        changes = list(_added_later(entry))
    document = entry.documents.defer("data").first()
    about = new or old or (document and document.amendment)
    return Event(
        entry.at,
        entry.username or None,
        entry.action,
        about.reference if about else f"chapter {changes[0].chapter}",
        about.get_absolute_url() if about else None,
        entry.reason,
        changes,
        list(new.editors.order_by("username").values_list("username", flat=True)) if new else [],
        entry.username or None if new else None,
        entry.self_approved,
        number,
        digest,
    )


def _draft_changes(row: Any) -> list[FieldChange]:
    previous, key = row.prev_record, (row.subject, row.chapter, row.number)
    if row.history_type == "-":
        return [FieldChange("in the draft", "yes", "no", row.subject, row.number, row.chapter)]
    if previous and row.history_type != "+":
        return list(content_changes(previous.content, row.content, *key))
    edition = current_edition(row.history_date)
    then = Amendment.history.filter(id=row.amendment_id, history_date__lte=row.history_date).first() or row.amendment
    base = edition.timeline(row.subject, row.amendment.exchange, row.chapter, row.number).at(
        then.effective_date or dt.date.max
    )
    return list(content_changes(carried_over(base), row.content, *key))


def _row_changes(row: Any) -> list[FieldChange]:
    previous = row.prev_record if row.history_type == "~" else None
    names = [f.attname for f in row.tracked_fields if f.name not in ("id", "amendment", "user")]
    pairs = ((name, _text(getattr(previous, name, None)), _text(getattr(row, name))) for name in names)
    changes = [FieldChange(name, old, new) for name, old, new in pairs if old != new and (previous or new != "no")]
    return [change.undone for change in changes] if row.history_type == "-" else changes


def history_event(row: Any) -> Event:
    model = row.instance_type
    if model in (User, Token):
        subject, url = row.username if model is User else row.user.username, None
    else:
        amendment = row.amendment if model in (Change, Document) else row.instance
        part = f"{row.subject} {row.number} in " if model is Change else "a document of " * (model is Document)
        subject, url = f"{part}{amendment.reference}", amendment.get_absolute_url()
    changes = _draft_changes(row) if model is Change else _row_changes(row)
    who = row.history_user.username if row.history_user else None
    return Event(row.history_date, who, row.history_action, subject, url, row.history_change_reason or "", changes)
