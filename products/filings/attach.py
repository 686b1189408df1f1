"""Gives the bundled book the official wording of a filing that it was made from, and of what that filing found."""

import datetime as dt
from collections.abc import Iterator
from dataclasses import dataclass, field
from pathlib import Path

from products.amendments.drafting import new_document
from products.amendments.ledger import append, next_entry
from products.basics.refusals import Conflict, Invalid, Refusal
from products.basics.values import listing
from products.book.comparison import versions_by
from products.book.edition import current_edition
from products.book.versions import Rule, Timeline
from products.bundled.files import bundled_from
from products.filings.earlier import additions_of, earlier_wording, marked_copy
from products.filings.filing import Filing
from products.filings.read.reader import MAX_BYTES, read_filing
from products.models import Action, Amendment, Record, Status, Subject, User
from products.models.database import writing
from products.terms.contents import RuleContent, tidy


def bundled_amendment(filing: Filing) -> Amendment | None:
    """The one that was made from this filing."""
    if not (header := bundled_from(filing.fingerprint)):
        return None
    found = Amendment.objects.filter(exchange=header.exchange, reference=header.reference).exclude(bundled_digest="")
    # An upgrade's correction of it may be waiting as a draft.
    return found.filter(status=Status.PUBLISHED).last() or found.last()


def _wording(version: Rule, text: str, **more: str) -> Record:
    content = {"place": version.order[1], "text": tidy(text), **more}
    where = {"exchange": version.exchange, "chapter": version.content.chapter, "number": version.content.number}
    return Record(subject=Subject.WORDING, content=content, **where)


def _found_by(amendment: Amendment, timeline: Timeline[RuleContent]) -> Rule | None:
    """The bundled version that it took over from, if that still lacks its wording. Local ones in between are passed."""
    bundled = Timeline(version for version in timeline if not version.amendment or version.amendment.bundled)
    for before, _ in versions_by(bundled, amendment.pk):
        if before and before.content.on_file and not (before.text or before.merged_in or before.content.repealed):
            return before
    return None


@dataclass
class _Attachment:
    """What a filing has that the book lacks."""

    filed: list[Record] = field(default_factory=list)
    recovered: list[Record] = field(default_factory=list)
    local: list[str] = field(default_factory=list)
    unrecognised: list[str] = field(default_factory=list)

    def gather(self, filing: Filing, amendment: Amendment, date: dt.date) -> None:
        edition, additions = current_edition(), additions_of(amendment.reference)
        for rule in filing.rules:
            timeline = edition.timeline(Subject.RULE, amendment.exchange, rule.chapter, rule.number)
            version = timeline.before((date, (amendment.place or 0) + 1))
            if not version or not version.amendment or not version.amendment.bundled:
                self.local.append(rule.number)
            elif rule.text and not version.content.text:
                self.filed.append(_wording(version, rule.text))
            if rule.number in additions and (found := _found_by(amendment, timeline)):
                if text := earlier_wording(list(marked_copy(filing, rule)), additions[rule.number]):
                    self.recovered.append(record := _wording(found, text, recovered_from=amendment.reference))
                    # The date tells it from the rule's other record in the entry's manifest.
                    record.effective_date, record.month_only = found.effective, found.month_only
                else:
                    self.unrecognised.append(rule.number)

    def in_words(self, reference: str) -> str:
        done = "Attached earlier wording" if self.recovered else "Already attached"
        if self.filed:
            done = f"Attached the official wording of {len(self.filed)} rules"
        lists = {
            "Worked out from its marked copy, as they stood before it": [record.number for record in self.recovered],
            "No earlier wording, because this file's marked copy reads differently from ours": self.unrecognised,
            "Amended here, so left alone": self.local,
        }
        said = (f"{what}: {listing(numbers)}." for what, numbers in lists.items() if numbers)
        return " ".join([f"{done} from {reference}.", *said])


def attach(filing: Filing, name: str, data: bytes, user: User | None) -> str:
    """Each rule's wording goes to the version in force when the filing took effect. Says what it did."""
    with writing():
        if not (amendment := bundled_amendment(filing)):
            raise Invalid("The bundled book was not made from this filing. Import it as a draft instead.", "file")
        if amendment.status != Status.PUBLISHED or not amendment.effective_date:
            raise Conflict(f"The bundled amendment {amendment.reference} has been {amendment.status} here.")
        attachment = _Attachment()
        attachment.gather(filing, amendment, amendment.effective_date)
        if records := [*attachment.filed, *attachment.recovered]:
            document = new_document(amendment, name, data)
            document.save_without_historical_record()  # type: ignore[attr-defined]
            what = "official wording of" if attachment.filed else "earlier wording, worked out from the marked copy of"
            append(next_entry(Action.ATTACH, user, f"The {what} {amendment.reference}."), records, [document])
    return attachment.in_words(amendment.reference)


def read_path(path: Path) -> bytes:
    try:
        with path.open("rb") as file:
            # Just past the size limit is enough to be refused.
            return file.read(MAX_BYTES + 1)
    except OSError as error:
        raise Invalid(f"{path} cannot be read: {error.strerror}.", "file") from None


def attach_folder(folder: Path) -> Iterator[str]:
    """A line for each file. One that is not a bundled filing is passed over, saying so."""
    if not folder.is_dir():
        raise Invalid(f"{folder} is not a folder.", "--filings")
    for path in sorted(path for path in folder.iterdir() if path.is_file() and not path.name.startswith(".")):
        try:
            data = read_path(path)
            yield f"{path.name}: {attach(read_filing(data), path.name, data, None)}"
        except Refusal as refusal:
            yield f"{path.name}: passed over. {refusal.message.removeprefix('file: ')}"
