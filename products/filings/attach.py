"""Gives the bundled book the official wording of a filing that it was made from."""

from collections.abc import Iterator
from pathlib import Path

from products.amendments.drafting import new_document
from products.amendments.ledger import append, next_entry
from products.basics.refusals import Conflict, Invalid, Refusal
from products.basics.values import listing
from products.book.edition import current_edition
from products.bundled.files import bundled_from
from products.filings.filing import Filing
from products.filings.read.reader import MAX_BYTES, read_filing
from products.models import Action, Amendment, Record, Status, Subject, User
from products.models.database import writing
from products.terms.contents import tidy


def bundled_amendment(filing: Filing) -> Amendment | None:
    """The one that was made from this filing."""
    if not (header := bundled_from(filing.fingerprint)):
        return None
    return (
        Amendment.objects.filter(exchange=header.exchange, reference=header.reference).exclude(bundled_digest="").last()
    )


def attach(filing: Filing, name: str, data: bytes, user: User | None) -> str:
    """Each rule's wording goes to the version in force when the filing took effect. Says what it did."""
    with writing():
        if not (amendment := bundled_amendment(filing)):
            raise Invalid("The bundled book was not made from this filing. Import it as a draft instead.", "file")
        if amendment.status != Status.PUBLISHED or not amendment.effective_date:
            raise Conflict(f"The bundled amendment {amendment.reference} has been {amendment.status} here.")
        edition, records, local = current_edition(), [], []
        for rule in filing.rules:
            timeline = edition.timeline(Subject.RULE, amendment.exchange, rule.chapter, rule.number)
            version = timeline.before((amendment.effective_date, (amendment.place or 0) + 1))
            if not version or not version.amendment or not version.amendment.bundled:
                local.append(rule.number)
            elif rule.text and not version.content.text:
                content = {"place": version.amendment.place, "text": tidy(rule.text)}
                where = {"exchange": amendment.exchange, "chapter": rule.chapter, "number": rule.number}
                records.append(Record(subject=Subject.WORDING, content=content, **where))
        if records:
            document = new_document(amendment, name, data)
            document.save_without_historical_record()  # type: ignore[attr-defined]
            append(
                next_entry(Action.ATTACH, user, f"The official wording of {amendment.reference}."), records, [document]
            )
    done = f"Attached the official wording of {len(records)} rules" if records else "Already attached"
    return f"{done} from {amendment.reference}." + (f" Amended here, so left alone: {listing(local)}." if local else "")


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
