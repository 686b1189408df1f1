"""The trail as a file, made as it is sent."""

from collections.abc import Iterator
from itertools import chain
from typing import Any

from pydantic import TypeAdapter

from products.audit.events import Event, FieldChange
from products.audit.trail import Trail
from products.web.downloads import CSV, Streamed, cell, csv_pieces

_HEADER = (
    *("at", "user", "action", "subject", "reason", "authors", "approved_by", "self_approved", "entry", "digest"),
    *("chapter", "rule", "field", "old", "new", "effective", "carried_into"),
    *("approximate", "exchange", "amendment", "later", "later_at", "later_entry"),
)
_NO_CHANGE = [FieldChange("", None, None)]
_EVENTS = TypeAdapter(list[Event])


def _rows(events: list[Event]) -> Iterator[tuple[Any, ...]]:
    """One for each field changed."""
    for e in events:
        typed = map(cell, (e.user, e.action, e.subject, e.reason, ", ".join(e.authors), e.approved_by, e.self_approved))
        first = (e.at.isoformat(), *typed, e.entry, e.digest)
        last = (
            cell(e.approximate),
            e.exchange,
            e.amendment,
            e.later,
            e.later_at and e.later_at.isoformat(),
            e.later_entry,
        )
        for c in e.changes or _NO_CHANGE:
            typed = map(cell, (c.chapter, c.rule, c.field, c.old, c.new))
            yield *first, *typed, c.effective or e.effective, cell(c.carried_into), *last


def as_csv(trail: Trail) -> Iterator[bytes]:
    return csv_pieces(chain([[_HEADER]], map(_rows, trail.batches())))


def _as_json(trail: Trail) -> Iterator[bytes]:
    yield b"["
    for index, events in enumerate(trail.batches()):
        yield b"," * bool(index) + _EVENTS.dump_json(events, indent=1)[1:-2]
    yield b"\n]"


def export(trail: Trail, kind: str) -> Streamed:
    if kind == "csv":
        return Streamed(as_csv(trail), "audit-trail.csv", CSV)
    return Streamed(_as_json(trail), "audit-trail.json", "application/json")
