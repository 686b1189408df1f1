"""Recomputes the ledger from what is stored, and names whatever differs."""

from collections import Counter, defaultdict
from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass, field

from django.core.exceptions import ObjectDoesNotExist

from products.amendments.ledger import digest_of, manifest_of, sha256
from products.audit import indexed, prices, working_rows
from products.audit.recording import UNREADABLE, events_sealed_by, sealed_value
from products.basics.refusals import Invalid
from products.models import Amendment, Document, Entry, Record, Status, Topic, TrailEvent
from products.models.database import snapshot
from products.models.guards import lapsed_guards

SHORTEST_DIGEST = 12
Check = Callable[[], Iterable[str]]


@dataclass(frozen=True)
class Verification:
    faults: list[str]
    head: Entry | None
    noted: Entry | None  # the entry whose digest was noted earlier
    is_guarded: bool
    lapses: list[str] = field(default_factory=list)  # of the database's triggers


def _contents(entry: Entry, where: str, amendment: Amendment | None) -> Iterator[str]:
    found = list(manifest_of(amendment, entry.records.iterator(), entry.documents.iterator(chunk_size=1)))
    sealed = {name: digest for name, digest in entry.manifest.items() if not name.startswith(("event ", "draft "))}
    stored = Counter(name for name, _ in found)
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


def _strays() -> Iterator[str]:
    entries = Entry.objects.values("number")
    for name in Record.objects.exclude(entry__in=entries).values_list("subject", "exchange", "number"):
        yield f"Inserted, or its ledger entry was removed: {' '.join(name)}."
    # A record's date is sealed as the end of its name, so it could be moved into its number.
    for name in Record.objects.filter(number__contains=" ").values_list("subject", "exchange", "number"):
        yield f"Altered: the number of {' '.join(name)}."
    unsealed = Document.objects.exclude(entry__in=entries).exclude(entry=None, amendment__status__in=_UNPUBLISHED)
    yield from (f"Inserted: the document {name}." for name in unsealed.values_list("name", flat=True))


def _statuses() -> Iterator[str]:
    statuses: dict[int | None, str] = {}
    for published, withdrawn in Entry.objects.order_by("number").values_list("publishes", "withdraws"):
        statuses |= {published: Status.PUBLISHED, withdrawn: Status.REPLACED if published else Status.WITHDRAWN}
    for pk, reference, status in Amendment.objects.values_list("pk", "reference", "status"):
        if statuses.get(pk) != (status if status in Amendment.PUBLIC else None):
            sealed = statuses.get(pk, "unpublished")
            yield f"Altered: amendment {pk} ({reference}) is marked {status}, but the ledger says {sealed}."


def _events() -> Iterator[str]:
    """Those since the last entry have only their own digests to be checked against."""
    sealed: dict[int, str] = {}
    for manifest in Entry.objects.values_list("manifest", flat=True).iterator():
        sealed |= events_sealed_by(manifest)
    last, topics = max(sealed, default=0), defaultdict(list)
    for pk, name in Topic.objects.values_list("event", "name").iterator():
        topics[pk].append(name)
    for event in TrailEvent.objects.order_by("pk").iterator(chunk_size=200):
        name = f"event {event.pk} of the trail ({event.action}, {event.subject})"
        if event.pk <= last and event.pk not in sealed:
            yield f"Inserted: {name}."
        elif not sha256(sealed_value(event)) == event.digest == sealed.get(event.pk, event.digest):
            yield f"Altered: {name}."
        elif sorted(topics[event.pk]) != sorted(topic for topic, _ in event.topics):
            yield f"Altered: the rules, chapters and amendments under which {name} is found."
        sealed.pop(event.pk, None)
    yield from (f"Removed: event {pk} of the trail." for pk in sealed)
    for number in TrailEvent.objects.filter(entry__gt=Entry.objects.count()).values_list("entry", flat=True):
        yield f"Removed: the end of the ledger. The trail still tells of entry {number}."
    for number in Entry.objects.filter(event=None).values_list("number", flat=True):
        yield f"Removed: the trail's event for ledger entry {number}."


_UNPUBLISHED = [status for status in Status if status not in Amendment.PUBLIC]
# To verify another sealed table, add a function that yields its faults.
SEALED: dict[str, Check] = {
    "the records and documents": _strays,
    "the amendments": _statuses,
    "the trail": _events,
    "the prices": prices.faults,
    "the amendments' authors": working_rows.misattributed,
}
UNSEALED: dict[str, Check] = {
    "the history of drafts and accounts": working_rows.unrecorded,
    "the drafts and accounts": working_rows.edited_unseen,
}


def _faults_of(what: str, found: Iterable[str]) -> Iterator[str]:
    try:
        yield from found
    except UNREADABLE:
        yield f"Altered: {what}, or something in it, can no longer be read."


def verify(noted_digest: str = "", sealed_only: bool = False) -> Verification:
    noted_digest = noted_digest.strip().lower()
    if noted_digest and len(noted_digest) < SHORTEST_DIGEST:
        raise Invalid(f"Give at least the first {SHORTEST_DIGEST} characters of the digest.", "head")
    faults: list[str] = []
    head = noted = None
    is_book_whole = True
    with snapshot():
        for entry in Entry.objects.order_by("number").iterator(chunk_size=100):
            where = f"ledger entry {entry.number}"
            # Copies are compared with the ledger only where that is itself as it was sealed.
            own = list(_faults_of(where, _entry(entry, head)))
            faults += own or _faults_of(where, working_rows.misdrafted(entry))
            is_book_whole = is_book_whole and not own
            head, noted = entry, entry if noted_digest and entry.digest.startswith(noted_digest) else noted
        checks = SEALED if sealed_only else SEALED | UNSEALED
        if is_book_whole and not sealed_only:
            checks = checks | {"the search index": indexed.faults}
        for what, check in checks.items():
            faults += _faults_of(what, check())
        lapses = [
            f"{how.capitalize()}: the trigger {guard.name}, which refuses {guard.event} on {guard.table}."
            for guard, how in lapsed_guards().items()
        ]
    if noted_digest and not noted:
        faults.append(
            "No entry has the digest that you noted: it was mistyped, or the ledger has been cut short or rewritten."
        )
    return Verification(list(dict.fromkeys(faults)), head, noted, not lapses, lapses)
