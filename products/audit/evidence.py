"""Gathers the evidence for an amendment, or for a rule over a period: what was published, by whom, and its seals."""

import datetime as dt
import re
import unicodedata
from collections.abc import Iterator
from dataclasses import dataclass, field
from functools import cached_property
from pathlib import PurePosixPath
from typing import Any

from django.db.models import Q, QuerySet
from django.db.models.functions import Coalesce

from products.amendments.ledger import sealed_time, sealed_values
from products.amendments.outline import ChapterOutline, edition_showing, outline
from products.audit.events import Event, entry_event, topic
from products.audit.recording import events_sealed_by, sealed_value
from products.audit.trail import Trail, events_about, matching
from products.basics.refusals import Conflict, Invalid, NotFound
from products.book.comparison import by_amendment
from products.book.edition import current_edition
from products.book.versions import Rule
from products.models import Amendment, Document, Entry, Record, Subject, TrailEvent

_OF_A_RULE = (Subject.RULE, Subject.WORDING)


@dataclass(frozen=True)
class Filed:
    """One amendment as it was approved, against what it found."""

    amendment: Amendment
    chapters: list[ChapterOutline]

    @cached_property
    def event(self) -> Event:
        return entry_event(self.amendment.publication.number)

    @cached_property
    def documents(self) -> list[tuple[Document, str]]:
        """Each with its name in the pack."""
        return [(document, path_of(document)) for document in self.amendment.documents.defer("data").order_by("pk")]

    @property
    def found(self) -> set[int]:
        changes: list[Any] = [change for chapter in self.chapters for change in (*chapter.details, *chapter.rules)]
        return {change.old.record for change in changes if change.old and change.old.record}


@dataclass(frozen=True)
class Evidence:
    title: str
    filed: list[Filed]
    records: Q  # beside those that the amendments found
    events: QuerySet[TrailEvent]
    rule: str | None = None
    versions: list[tuple[Rule, dt.date | None]] = field(default_factory=list)  # each with its last day

    @property
    def trail(self) -> Trail:
        return Trail({"rule": self.rule}, self.events)

    @cached_property
    def ledger(self) -> list[dict[str, Any]]:
        """All of it, so that the chain can be followed to any digest that was noted."""
        own = ("number", "at", "action", "username", "self_approved", "reason", "publishes", "withdraws")
        entries = Entry.objects.order_by("number").values(*own, "manifest", "previous_digest", "digest")
        return [entry | {"at": sealed_time(entry["at"])} for entry in entries]

    def sealed(self) -> Iterator[dict[str, Any]]:
        """Each value that was hashed, with its entry and its name in that entry's manifest."""
        found = {record for filed in self.filed for record in filed.found}
        records = list(Record.objects.filter(self.records | Q(pk__in=found)).order_by("entry", "pk"))
        owners = {record.amendment_id for record in records if record.amendment_id}
        amendments = Amendment.objects.filter(pk__in=owners).select_related("publication")
        published = {amendment.publication.number: amendment for amendment in amendments}
        for number in sorted({*published, *(record.entry_id for record in records)}):
            own = [record for record in records if record.entry_id == number]
            for name, value in sealed_values(published.get(number), own, ()):
                yield {"entry": number, "name": name, "value": value}
        for document in self.documents():
            for name, value in sealed_values(None, (), [document]):
                yield {"entry": document.entry_id, "name": name, "value": value, "file": path_of(document)}
        seals = {pk: entry["number"] for entry in self.ledger for pk in events_sealed_by(entry["manifest"])}
        for event in self.events.order_by("at", "pk"):
            yield {"entry": seals.get(event.pk), "name": f"event {event.pk}", "value": sealed_value(event)}

    def documents(self) -> Iterator[Document]:
        amendments = [filed.amendment for filed in self.filed]
        return Document.objects.filter(amendment__in=amendments).order_by("pk").iterator(chunk_size=1)


def safe_name(text: str, most: int = 60) -> str:
    """One that means the same to every file system and shell."""
    letters = unicodedata.normalize("NFKD", text).encode("ascii", "ignore").decode()
    return re.sub(r"[^\w.]+", "-", re.sub(r"\.+", ".", letters))[:most].strip("-.")


def path_of(document: Document) -> str:
    name = PurePosixPath(document.name)
    stem, suffix = safe_name(name.stem) or "document", safe_name(name.suffix, 12)
    return f"sources/{document.pk}-{stem}{f'.{suffix}' if suffix else ''}"


def _about(amendments: list[Amendment]) -> Q:
    return Q(pk__in=events_about(*(topic("amendment", amendment.pk) for amendment in amendments)))


def of_amendment(amendment: Amendment) -> Evidence:
    if amendment.status not in Amendment.PUBLIC:
        raise Conflict("It has not been published, so the ledger holds no evidence of it. Its trail can be exported.")
    filed = Filed(amendment, outline(amendment, edition_showing(amendment)))
    own_entries = Entry.objects.filter(Q(publishes=amendment) | Q(withdraws=amendment))
    numbers = amendment.approved.values("number")
    wording = Q(subject=Subject.WORDING, exchange=amendment.exchange, number__in=numbers)
    records = Q(amendment=amendment) | Q(entry__in=own_entries) | wording
    return Evidence(
        f"Amendment {amendment.reference}", [filed], records, TrailEvent.objects.filter(_about([amendment]))
    )


def of_rule(exchange: str, number: str, first: dt.date | None, last: dt.date | None) -> Evidence:
    """The period is of effective dates. It takes in amendments that would have been in force but for a withdrawal."""
    period = f"{f' from {first}' if first else ''}{f' through {last}' if last else ''}"
    first, last, edition = first or dt.date.min, last or dt.date.max, current_edition()
    if last < first:
        raise Invalid("The period ends before it starts.", "to")
    exchange = exchange.lower()
    own = Record.objects.filter(exchange=exchange, number__iexact=number, subject__in=_OF_A_RULE)
    if not (known := own.values_list("chapter", "number").last()):
        raise NotFound(f"Rule {number[:40]} has never been in the book of {edition.exchange(exchange).name}.")
    chapter, number = known
    timeline = edition.timeline(Subject.RULE, exchange, chapter, number)
    versions = [(v, until) for v, until in timeline.periods() if v.effective <= last and first < until]
    # A revision that is not on file keeps the wording of the version before it.
    since = max((v.effective for v in timeline if v.effective <= first and v.record), default=dt.date.min)
    dated = own.annotate(date=Coalesce("effective_date", "amendment__effective_date"))
    dates = dict(dated.filter(date__range=(since, last)).values_list("amendment", "date"))
    dates |= {v.amendment.id: v.effective for v, _ in versions if v.amendment}
    if not dates:
        raise Invalid(f"Rule {number} has no version on file in that period.", "to")
    amendments = sorted(Amendment.objects.filter(pk__in=dates), key=lambda a: (dates[a.pk], a.place or 0, a.pk))

    def filed(amendment: Amendment) -> Filed:
        then = edition.at_entry(amendment.publication.number, frozenset([chapter, number]))
        changes = by_amendment([then.timeline(Subject.RULE, exchange, chapter, number)], amendment.pk)
        return Filed(amendment, [ChapterOutline(chapter, rules=changes)])

    repeals = Q(exchange=exchange, subject=Subject.CHAPTER, number=chapter, amendment__in=amendments)
    return Evidence(
        f"Rule {number} of {edition.exchange(exchange).name if exchange in edition.exchanges else exchange}{period}",
        list(map(filed, amendments)),
        Q(pk__in=own.filter(Q(amendment__in=amendments) | Q(subject=Subject.WORDING))) | repeals,
        matching({"rule": number}).filter(_about(amendments)),
        number.upper(),
        [
            (v, None if until == dt.date.max else until - dt.timedelta(1))
            for v, until in versions
            if v.effective < until
        ],
    )
