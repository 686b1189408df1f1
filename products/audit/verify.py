"""Recomputes the ledger from what is stored, and names whatever differs."""

from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass

from django.core.exceptions import ObjectDoesNotExist

from products.amendments.ledger import digest_of, manifest_of
from products.basics.refusals import Invalid
from products.book.edition import Edition
from products.models import Amendment, Document, Entry, Record, Status
from products.models.database import is_guarded, snapshot
from products.search.index import misindexed, misposted

SHORTEST_DIGEST = 12


@dataclass(frozen=True)
class Verification:
    faults: list[str]
    head: Entry | None
    noted: Entry | None  # the entry whose digest was noted earlier
    is_guarded: bool


def _contents(entry: Entry, where: str, amendment: Amendment | None) -> Iterator[str]:
    found = list(manifest_of(amendment, entry.records.iterator(), entry.documents.iterator(chunk_size=1)))
    sealed, stored = entry.manifest if isinstance(entry.manifest, dict) else {}, Counter(name for name, _ in found)
    for name, digest in found:
        if name not in sealed or (stored[name] > 1 and (name, sealed[name]) in found):
            if stored[name] == 1 or digest != sealed.get(name) or found.count((name, digest)) > 1:
                yield f"Inserted: {name}, into {where}."
        elif digest != sealed[name]:
            yield f"Altered: {name}, in {where}."
    yield from (f"Removed: {name}, from {where}." for name in sealed if name not in stored)


def _entry(entry: Entry, previous: Entry | None) -> Iterator[str]:
    try:
        amendment = entry.publishes
    except ObjectDoesNotExist:
        amendment = None
    where = f"ledger entry {entry.number}" + (f" ({amendment.reference})" if amendment else "")
    expected = previous.number + 1 if previous else 1
    if entry.number != expected:
        yield f"Removed: the ledger from entry {expected} up to entry {entry.number}."
    elif entry.previous_digest != (previous.digest if previous else ""):
        yield f"Altered: {where} does not follow from the entry before it."
    if entry.digest != digest_of(entry):
        yield f"Altered or inserted: {where} does not match its own digest."
    yield from _contents(entry, where, amendment)


def _strays(statuses: dict[int | None, str]) -> Iterator[str]:
    entries = Entry.objects.values("number")
    for subject, exchange, number in Record.objects.exclude(entry__in=entries).values_list(
        "subject", "exchange", "number"
    ):
        yield f"Inserted, or its ledger entry was removed: {subject} {exchange} {number}."
    for name in Document.objects.filter(entry=None, amendment__status__in=Amendment.PUBLIC).values_list(
        "name", flat=True
    ):
        yield f"Inserted: the document {name}."
    for pk, reference, status in Amendment.objects.values_list("pk", "reference", "status"):
        if statuses.get(pk) != (status if status in Amendment.PUBLIC else None):
            sealed = statuses.get(pk, "unpublished")
            yield f"Altered: amendment {pk} ({reference}) is marked {status}, but the ledger says {sealed}."


def _copies(head: Entry) -> Iterator[str]:
    """No answer is worked out from these, but people read them."""
    for amendment in Amendment.objects.filter(status__in=Amendment.PUBLIC, bundled_digest=""):
        drafted, sealed = (
            {row[:3]: row[3] for row in rows.values_list("subject", "number", "effective_date", "content")}
            for rows in (amendment.changes, amendment.approved)
        )
        for subject, number, _ in (key for key in drafted if drafted[key] != sealed.get(key)):
            yield f"Altered: the draft of {subject} {amendment.exchange} {number}, in {amendment.reference}."
    rules = list(misindexed(Edition(head.number)))
    for rule in rules:
        yield f"Altered: the search index's copy of rule {rule}. `prepare --reindex` mends it."
    if not rules and misposted():
        yield "Altered: the search index's list of words. `prepare --reindex` mends it."


def verify(noted_digest: str = "") -> Verification:
    noted_digest = noted_digest.strip().lower()
    if noted_digest and len(noted_digest) < SHORTEST_DIGEST:
        raise Invalid(f"Give at least the first {SHORTEST_DIGEST} characters of the digest.", "head")
    faults: list[str] = []
    statuses: dict[int | None, str] = {}
    head = noted = None
    with snapshot():
        for entry in Entry.objects.order_by("number"):
            try:
                faults += _entry(entry, head)
            except (ValueError, TypeError, AttributeError):
                faults.append(f"Altered: ledger entry {entry.number}, or something in it, can no longer be read.")
            statuses[entry.publishes_id] = Status.PUBLISHED
            statuses[entry.withdraws_id] = Status.REPLACED if entry.publishes_id else Status.WITHDRAWN
            head, noted = entry, entry if noted_digest and entry.digest.startswith(noted_digest) else noted
        faults += _strays(statuses)
        faults += _copies(head) if head and not faults else ()
        guarded = is_guarded()
    if noted_digest and not noted:
        faults.append(
            "No entry has the digest that you noted: it was mistyped, or the ledger has been cut short or rewritten."
        )
    return Verification(list(dict.fromkeys(faults)), head, noted, guarded)
