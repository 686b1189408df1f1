"""Appending to the ledger, and the digests that chain it."""

import datetime as dt
import hashlib
import json
import logging
from collections.abc import Iterable, Sequence
from typing import Any

from django.db import transaction
from django.dispatch import Signal
from django.utils import timezone

from products.book.edition import Edition
from products.book.proposal import Proposal
from products.models import Action, Amendment, Document, Entry, Record, Status, Subject, User
from products.search.index import reindex
from products.terms.contents import ChapterContent, ExchangeContent, ProductContent, RuleContent, stored

log = logging.getLogger("rulebook.ledger")
AnyContent = RuleContent | ChapterContent | ProductContent | ExchangeContent
# Sent with an entry, its records and its documents before any is saved. Each reply is added to its manifest.
sealing = Signal()


def sha256(value: Any) -> str:
    """Of the canonical JSON, which is the same whichever database stored the value."""
    return hashlib.sha256(json.dumps(value, sort_keys=True, separators=(",", ":"), default=str).encode()).hexdigest()


def sealed_values(
    amendment: Amendment | None, records: Iterable[Record], documents: Iterable[Document]
) -> Iterable[tuple[str, list[Any]]]:
    """What is hashed, under its name in the manifest."""
    if amendment:
        yield f"amendment {amendment.pk}", [getattr(amendment, name) for name in Amendment.SEALED]
    for record in records:
        name = f"{record.subject} {record.exchange} {record.number}"
        if record.effective_date:
            name += f" from {'about ' * record.month_only}{record.effective_date}"
        if record.amendment_id not in (None, amendment and amendment.pk):
            name += f" merged for amendment {record.amendment_id}"
        yield name, [record.amendment_id, record.chapter, record.content]
    for document in documents:
        digest = hashlib.sha256(document.data).hexdigest()
        yield f"document {document.pk}", [document.amendment_id, document.name, document.sha256, digest]


def manifest_of(
    amendment: Amendment | None, records: Iterable[Record], documents: Iterable[Document]
) -> Iterable[tuple[str, str]]:
    return ((name, sha256(value)) for name, value in sealed_values(amendment, records, documents))


def sealed_time(at: dt.datetime) -> str:
    return at.astimezone(dt.UTC).isoformat(timespec="microseconds")


def digest_of(entry: Entry) -> str:
    who = [entry.username, entry.self_approved]
    what = [entry.action, entry.reason, entry.publishes_id, entry.withdraws_id, entry.manifest]
    return sha256([entry.previous_digest, entry.number, sealed_time(entry.at), *who, *what])


def identity(content: AnyContent) -> dict[str, str]:
    if isinstance(content, ExchangeContent):
        return {"subject": Subject.EXCHANGE, "chapter": "", "number": content.code}
    if isinstance(content, ChapterContent):
        return {"subject": Subject.CHAPTER, "chapter": content.number, "number": content.number}
    if isinstance(content, ProductContent):
        return {"subject": Subject.PRODUCT, "chapter": content.chapter, "number": content.code}
    return {"subject": Subject.RULE, "chapter": content.chapter, "number": content.number}


def next_entry(action: str, user: User | None, reason: str) -> Entry:
    """Call inside `writing()`, and hand the result to `append`."""
    last = Entry.objects.defer("manifest").order_by("-number").first()
    entry = Entry(number=1, at=timezone.now(), action=action, username=user.username if user else "", reason=reason)
    if last:
        # Servers' clocks may differ, and `known_at` needs the entries in time order.
        entry.at = max(entry.at, last.at + dt.timedelta(microseconds=1))
        entry.number, entry.previous_digest = last.number + 1, last.digest
    return entry


def append(entry: Entry, records: Sequence[Record] = (), documents: Sequence[Document] = ()) -> Entry:
    entry.manifest = dict(manifest_of(entry.publishes, records, documents))
    added: list[tuple[Any, Any]] = sealing.send(Entry, entry=entry, records=records, documents=documents)
    for _, more in added:
        entry.manifest |= more
    entry.digest = digest_of(entry)
    entry.save(force_insert=True)
    for record in records:
        record.entry = entry
    Record.objects.bulk_create(records)
    Document.objects.filter(pk__in=[document.pk for document in documents]).update(entry=entry)
    touched = [*records, *(entry.withdraws.records.defer("content") if entry.withdraws else [])]
    worded = {(record.exchange, record.chapter) for record in touched if record.subject != Subject.PRODUCT}
    reindex(Edition(entry.number), worded)
    if entry.username:
        transaction.on_commit(lambda: log.info("entry %s: %s by %s", entry.number, entry.action, entry.username))
    return entry


def _record(amendment: int, exchange: str, content: AnyContent, **dated: Any) -> Record:
    return Record(amendment_id=amendment, exchange=exchange, content=stored(content), **identity(content), **dated)


def records_of(proposal: Proposal) -> list[Record]:
    """The draft's versions, then the later ones that it causes to be merged again."""

    def record(version: Any) -> Record:
        dated = {"effective_date": version.own_date, "month_only": version.month_only} if version.own_date else {}
        return _record(version.amendment.id, version.exchange, version.content, **dated)

    merged = [carried.merged for carried in proposal.carried if carried.differs]
    return list(map(record, [*(version for _, version in proposal.drafted), *merged]))


def release(
    amendment: Amendment, contents: Iterable[AnyContent], user: User | None, self_approved: bool = False
) -> Entry:
    """Publishes these contents as they are. No later version is merged."""
    # They are made only once the amendment has been saved.
    records = (_record(amendment.pk, amendment.exchange, content) for content in contents)
    return release_records(amendment, records, user, self_approved, amendment.reason)


def release_records(
    amendment: Amendment, records: Iterable[Record], user: User | None, self_approved: bool, reason: str
) -> Entry:
    """Publishes an amendment, and in the same entry withdraws the one that it replaces."""
    old = amendment.replaces
    corrects = old is not None and old.effective_date == amendment.effective_date
    entry = next_entry(Action.CORRECT if corrects else Action.POSTPONE if old else Action.PUBLISH, user, reason)
    amendment.place = old.place if old and corrects else entry.number
    amendment.status, amendment.awaiting = Status.PUBLISHED, None
    amendment.save_without_historical_record()  # type: ignore[attr-defined]
    entry.publishes, entry.withdraws, entry.self_approved = amendment, old, self_approved
    if old:
        Amendment.objects.filter(pk=old.pk).update(status=Status.REPLACED, awaiting=None)
    return append(entry, list(records), list(amendment.documents.all()))
