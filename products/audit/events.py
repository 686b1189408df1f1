"""An event of the trail: who did what, when and why."""

import datetime as dt
from collections.abc import Iterator
from dataclasses import dataclass, field, replace
from typing import Any, Literal
from urllib.parse import quote

from django.db.models import QuerySet

from products.basics.dates import effective_in_words
from products.book.edition import CONTENTS
from products.models import Action, Subject, TrailEvent
from products.terms import load_terms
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
    "add_prices": "stored the prices in",
    "add_user": "added the account",
    "change_user": "changed the account",
    "change_password": "changed the password of",
    "issue_token": "issued a token for",
    "revoke_token": "revoked a token of",
}
_INSTANT = dt.timedelta(microseconds=1)
_WORDINGS = {
    "text": "official wording",
    "recovered_text": "earlier wording, worked out from the marked copy",
    "summary": "restatement",
}


@dataclass(frozen=True)
class FieldChange:
    field: str
    old: str | None
    new: str | None
    subject: str | None = None  # rule, chapter or product
    rule: str | None = None  # or the chapter's number, or the product's code
    chapter: str | None = None
    effective: str | None = None  # where that is not the event's own date
    carried_into: str | None = None  # the later amendment whose version was merged again

    @property
    def label(self) -> str:
        return _WORDINGS.get(self.field, self.field.replace("_", " "))

    @property
    def undone(self) -> "FieldChange":
        return replace(self, old=self.new, new=self.old)

    @property
    def is_wording(self) -> bool:
        return self.field in _WORDINGS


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
    amendment: int | None = None
    exchange: str | None = None
    effective: dt.date | None = None
    approximate: bool = False  # known only to the month
    later: Literal["withdrawn", "replaced"] | None = None  # what has since become of the amendment
    later_at: dt.datetime | None = None
    later_entry: int | None = None
    before: str | None = None  # the page of what an entry changed, on its effective date, as known just before

    @property
    def just_before(self) -> dt.datetime:
        return self.at - _INSTANT

    @property
    def when(self) -> str:
        return effective_in_words(self.effective, self.approximate) if self.effective else ""

    @property
    def actor(self) -> str:
        is_bundled = self.action in (Action.PUBLISH, Action.CORRECT, Action.POSTPONE)
        return self.user or ("The bundled book" if is_bundled else "The server's operator")

    @property
    def verb(self) -> str:
        return ACTIONS.get(self.action, self.action)


def topic(subject: str, number: object) -> str:
    return f"{subject} {str(number).upper()}"


def as_text(value: Any) -> str | None:
    if isinstance(value, dict):
        value = " ".join(str(value[key]) for key in sorted(value))
    elif isinstance(value, list):
        value = "; ".join(as_text(item) or "" for item in value)
    return None if value in (None, "") else "yes" if value is True else "no" if value is False else str(value)


def _notes_only_in(one: dict[str, Any], other: dict[str, Any]) -> str | None:
    def said(note: dict[str, Any]) -> str:
        scope = ", ".join([*note.get("paragraphs", ()), *note.get("affects", ())])
        return f"{note.get('kind', 'note').capitalize()}{f' ({scope})' if scope else ''}: {note['text']}"

    return "\n".join(said(note) for note in one.get("notes", ()) if note not in other.get("notes", ())) or None


def content_changes(
    old: dict[str, Any], new: dict[str, Any], subject: str, chapter: str, number: str
) -> Iterator[FieldChange]:
    where = subject, number, chapter
    for name, info in CONTENTS[subject].model_fields.items():
        if old.get(name) == new.get(name) or name in ("number", "code") or (name, subject) == ("chapter", Subject.RULE):
            continue
        if name == "terms":
            for figure in figure_changes(load_terms(old.get(name, [])), load_terms(new.get(name, []))):
                named = " · ".join(filter(None, [figure.term, figure.row, figure.figure]))
                yield FieldChange(named, figure.old, figure.new, *where)
        elif name == "notes":
            if any(notes := (_notes_only_in(old, new), _notes_only_in(new, old))):
                yield FieldChange(name, *notes, *where)
        else:
            # Content is stored without its defaults, such as the basis "filed".
            default = None if info.is_required() else info.default or None
            was, now = (as_text(side.get(name, default)) if side else None for side in (old, new))
            yield FieldChange(name, was, now, *where)


def _page_before(at: dt.datetime, topics: list[list[str]], about: str) -> str | None:
    page = dict(topics).get(about) or (topics and topics[0][1])
    return f"{page}{'&' if '?' in page else '?'}known_at={quote((at - _INSTANT).isoformat())}" if page else None


def events_in(rows: QuerySet[TrailEvent], about: str = "") -> Iterator[Event]:
    """In one query. `about` is the topic whose page is wanted, where an entry changed several things."""
    own = ("at", "user", "action", "subject", "url", "reason", "changes", "authors", "self_approved", "topics")
    dated = ("amendment", "exchange", "effective", "approximate", "entry", "entry__digest", "entry__publishes")
    ending = (f"amendment__withdrawal__{name}" for name in ("number", "at", "publishes"))
    for at, user, action, subject, url, reason, changes, authors, alone, topics, *rest in rows.values_list(
        *own, *dated, *ending
    ):
        amendment, exchange, effective, approximate, entry, digest, publishes, ended, ended_at, replacement = rest
        is_ended = ended is not None and ended != entry
        yield Event(
            at,
            user or None,
            action,
            subject,
            url or None,
            reason,
            [FieldChange(**change) for change in changes],
            authors,
            approved_by=user if user and publishes else None,
            self_approved=alone,
            entry=entry,
            digest=digest,
            amendment=amendment,
            exchange=exchange or None,
            effective=effective,
            approximate=approximate,
            later=("replaced" if replacement else "withdrawn") if is_ended else None,
            later_at=ended_at if is_ended else None,
            later_entry=ended if is_ended else None,
            before=_page_before(at, topics, about) if entry and entry > 1 else None,
        )


def entry_event(number: int, digest: str = "") -> Event:
    return next(events_in(TrailEvent.objects.filter(entry=number)))


def history_event(row: Any) -> Event:
    return next(events_in(TrailEvent.objects.filter(source=row.instance_type._meta.model_name, source_id=row.pk)))
