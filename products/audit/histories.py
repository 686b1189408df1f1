"""What a row of django-simple-history did. To put another model's history in the trail, add it to `SOURCES`."""

import datetime as dt
from collections.abc import Callable
from dataclasses import replace
from typing import Any

from products.audit.entries import edition_of
from products.audit.events import FieldChange, as_text, content_changes, topic
from products.book.edition import current_edition
from products.book.versions import carried_over
from products.models import Amendment, Change, Document, Subject, Token, TrailEvent, User


def _row_changes(row: Any) -> list[FieldChange]:
    previous = row.prev_record if row.history_type == "~" else None
    names = [f.attname for f in row.tracked_fields if f.name not in ("id", "amendment", "user")]
    pairs = ((name, as_text(getattr(previous, name, None)), as_text(getattr(row, name))) for name in names)
    changes = [FieldChange(name, old, new) for name, old, new in pairs if old != new and (previous or new != "no")]
    return [change.undone for change in changes] if row.history_type == "-" else changes


def _draft_changes(row: Any, draft: Any) -> list[FieldChange]:
    key, where = (row.subject, row.chapter, row.number), (row.subject, row.number, row.chapter)
    if row.history_type == "-":
        return [FieldChange("in the draft", "yes", "no", *where)]
    if row.history_type == "~" and (previous := row.prev_record):
        dates = as_text(previous.effective_date), as_text(row.effective_date)
        moved = [FieldChange("effective_date", *dates, *where)] if dates[0] != dates[1] else []
        return [*moved, *content_changes(previous.content, row.content, *key)]
    edition = edition_of(current_edition(row.history_date).head, [row])
    timeline = edition.timeline(row.subject, draft.exchange, row.chapter, row.number)
    base = timeline.at(row.effective_date or draft.effective_date or dt.date.max)
    return list(content_changes(carried_over(base), row.content, *key))


def _draft_of(row: Any) -> Any:
    """As it was then."""
    return Amendment.history.filter(id=row.amendment_id, history_date__lte=row.history_date).first() or row.amendment


def _within(draft: Any, part: str = "", *topics: str) -> dict[str, Any]:
    return {
        "subject": f"{part}{draft.reference}",
        "url": Amendment(pk=draft.id).get_absolute_url(),
        "amendment_id": draft.id,
        "exchange": draft.exchange,
        "effective": draft.effective_date,
        "approximate": draft.month_only,
        "topics": [[name, ""] for name in (topic("amendment", draft.id), *topics)],
    }


def _of_change(row: Any) -> dict[str, Any]:
    draft = _draft_of(row)
    topics = [topic(Subject.CHAPTER, row.chapter)] if row.chapter else []
    topics += [topic(Subject.RULE, row.number)] if row.subject == Subject.RULE else []
    changes = [replace(change, effective=as_text(row.effective_date)) for change in _draft_changes(row, draft)]
    return _within(draft, f"{row.subject} {row.number} in ", *topics) | {"changes": changes}


# Each gives the event's `subject` and any other of its fields. `changes` defaults to the fields that the row changed.
SOURCES: dict[Any, Callable[[Any], dict[str, Any]]] = {
    Amendment: _within,
    Change: _of_change,
    Document: lambda row: _within(_draft_of(row), "a document of "),
    User: lambda row: {"subject": row.username},
    Token: lambda row: {"subject": row.user.username},
}


def event_of_row(row: Any) -> TrailEvent:
    own = SOURCES[row.instance_type](row)
    return TrailEvent(
        at=row.history_date,
        user=row.history_user.username if row.history_user else "",
        action=row.history_action,
        reason=row.history_change_reason or "",
        source=row.instance_type._meta.model_name,
        source_id=row.history_id,
        **own if "changes" in own else own | {"changes": _row_changes(row)},
    )
