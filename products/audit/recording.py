"""Writes each event to the trail as it happens, and has the next ledger entry seal it."""

from collections.abc import Iterable, Sequence
from heapq import merge
from typing import Any

from django.core.exceptions import ObjectDoesNotExist

from products.amendments.ledger import sealed_time, sha256
from products.audit.entries import event_of_entry
from products.audit.histories import SOURCES, event_of_row
from products.models import Change, Document, Entry, Record, Topic, TrailEvent
from products.models.database import is_migrated, writing

# What reading a row can raise once it has been edited in the database.
UNREADABLE = (ValueError, TypeError, AttributeError, LookupError, ObjectDoesNotExist)
# What is hashed is part of the stored format: neither list may change.
_OF_AN_EVENT = (
    *("user", "action", "subject", "url", "reason", "changes", "authors", "self_approved", "exchange", "effective"),
    *("approximate", "entry_id", "amendment_id", "source", "source_id", "topics"),
)
_OF_A_CHANGE = ("subject", "chapter", "number", "effective_date", "month_only", "content", "based_on", "found")


def sealed_value(event: TrailEvent) -> dict[str, Any]:
    return {"at": sealed_time(event.at)} | {name: getattr(event, name) for name in _OF_AN_EVENT}


def draft_digest(changes: Iterable[Change]) -> str:
    return sha256(sorted(sha256([getattr(change, name) for name in _OF_A_CHANGE]) for change in changes))


def events_sealed_by(manifest: dict[str, str]) -> dict[int, str]:
    return {int(name.split()[1]): digest for name, digest in manifest.items() if name.startswith("event ")}


def record(event: TrailEvent) -> None:
    """Give its `changes` as `FieldChange`s."""
    event.changes = [
        {name: value for name, value in vars(change).items() if value is not None or name in ("old", "new")}
        for change in event.changes
    ]
    event.digest = sha256(sealed_value(event))
    # Events are numbered in the order in which they commit, so that none is passed over by an entry.
    with writing():
        event.save(force_insert=True)
        Topic.objects.bulk_create(Topic(event=event, name=name) for name, _ in event.topics)


def record_row(history_instance: Any, **signal: Any) -> None:
    if history_instance.instance_type in SOURCES:
        record(event_of_row(history_instance))


def seal(entry: Entry, records: Sequence[Record], documents: Sequence[Document], **signal: Any) -> dict[str, str]:
    """What the entry's manifest gains: its own event, which names its authors; those since the last; and its draft."""
    record(event_of_entry(entry, records, documents))
    last = Entry.objects.filter(number=entry.number - 1).values_list("manifest", flat=True).first()
    unsealed = TrailEvent.objects.filter(pk__gt=max(events_sealed_by(last or {}), default=0))
    sealed = {f"event {pk}": digest for pk, digest in unsealed.values_list("pk", "digest")}
    if entry.publishes:
        sealed[f"draft {entry.publishes.pk}"] = draft_digest(entry.publishes.changes.all())
    return sealed


def _event_of_old(entry: Entry) -> TrailEvent:
    """One that was tampered with must not stop the upgrade, or verification could never name it."""
    records = list(entry.records.prefetch_related("amendment").order_by("pk"))
    try:
        return event_of_entry(entry, records, list(entry.documents.defer("data")))
    except UNREADABLE:
        own = {"at": entry.at, "user": entry.username, "action": entry.action, "reason": entry.reason, "entry": entry}
        return TrailEvent(**own, subject="something that can no longer be read", changes=[])


def record_the_past() -> None:
    """Release 1.0.0 kept no table of events. Once an entry has sealed any, a gap is a fault, and is never filled."""
    with writing():
        manifest = Entry.objects.order_by("-number").values_list("manifest", flat=True).first()
        if manifest is None or events_sealed_by(manifest) or TrailEvent.objects.exists():
            return
        rows = (model.history.select_related("history_user").order_by("history_date") for model in SOURCES)
        entries = map(_event_of_old, Entry.objects.defer("manifest").order_by("number").iterator())
        for event in merge(entries, *(map(event_of_row, each.iterator()) for each in rows), key=lambda e: e.at):
            record(event)


def record_once_migrated(using: str = "default", **signal: Any) -> None:
    if using == "default" and is_migrated():
        record_the_past()
