"""The trail as a file."""

from collections.abc import Iterator
from typing import Any

from django.http import HttpResponse
from pydantic import TypeAdapter

from products.audit.events import Event, FieldChange
from products.audit.trail import Trail
from products.web.downloads import CSV, attachment, csv_bytes

_COLUMNS = ("at", "user", "action", "subject", "reason", "authors", "approved_by", "self_approved", "entry", "digest")


def _rows(events: list[Event]) -> Iterator[list[Any]]:
    """One for each field changed."""
    yield [*_COLUMNS, "chapter", "rule", "field", "old", "new"]
    for event in events:
        own = vars(event) | {"at": event.at.isoformat(), "authors": ", ".join(event.authors)}
        for change in event.changes or [FieldChange("", None, None)]:
            yield [*(own[name] for name in _COLUMNS), change.chapter, change.rule, change.field, change.old, change.new]


def export(trail: Trail, kind: str) -> HttpResponse:
    if kind == "csv":
        return attachment(csv_bytes(_rows(trail[:])), "audit-trail.csv", CSV)
    return attachment(TypeAdapter(list[Event]).dump_json(trail[:], indent=1), "audit-trail.json", "application/json")
