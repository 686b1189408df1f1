"""Publishes the shipped book, corrects it when a later release does, and holds back what would meet a firm's own."""

import datetime as dt
from contextlib import suppress
from pathlib import Path

from products.amendments.drafting import Draft, Unmergeable, new_document
from products.amendments.held import ready_the_next
from products.amendments.ledger import identity, release, sha256
from products.basics.values import Month
from products.book.versions import carried_over
from products.bundled.files import HERE, Bundled, read_bundled
from products.bundled.upgrade import Upgrade
from products.models import Amendment, Change, Status
from products.models.database import writing
from products.models.history import save_as
from products.terms.contents import stored

_HELD = "It came with an upgrade, and was held back because this book has amendments of its own."


def _date(bundled: Bundled) -> dt.date:
    effective = bundled.header.effective
    return effective.first_day if isinstance(effective, Month) else effective


def _amendment(bundled: Bundled, replaces: Amendment | None) -> Amendment:
    header = bundled.header
    sealed = header.model_dump(mode="json", exclude={"fingerprint"})
    return Amendment(
        **header.model_dump(include={"exchange", "reference", "title", "reason"}),
        filed_date=header.filed,
        effective_date=_date(bundled),
        month_only=isinstance(header.effective, Month),
        replaces=replaces,
        bundled_digest=sha256([sealed, *map(stored, bundled.contents)]),
    )


def _keep_documents(amendment: Amendment) -> None:
    for document in amendment.replaces.documents.all() if amendment.replaces else ():
        copy = new_document(amendment, document.name, bytes(document.data))
        save_as(copy, None, "edit", "Kept from the version that it corrects.")


def _publish(amendment: Amendment, bundled: Bundled) -> None:
    if not (old := amendment.replaces):
        release(amendment, bundled.contents, None)
        return
    amendment.save_without_historical_record()  # type: ignore[attr-defined]
    _keep_documents(amendment)
    release(amendment, bundled.contents, None)
    # Drafts that were written on the old one would otherwise all need saving again.
    for change in Change.objects.filter(based_on=old.pk, amendment__status__in=Amendment.OPEN):
        with suppress(Unmergeable):
            Draft(change.amendment, None).rebase([change], "The bundled version that it builds on was corrected.")


def _hold(amendment: Amendment, bundled: Bundled, book: list[Bundled]) -> None:
    """Each change is kept with the bundled version before it, so that only its difference meets the firm's."""
    in_order = sorted(book, key=_date)
    earlier = [other for other in in_order[: in_order.index(bundled)] if other.header.exchange == amendment.exchange]
    before = {tuple(identity(content).values()): content for other in earlier for content in other.contents}
    save_as(amendment, None, "draft", _HELD)
    _keep_documents(amendment)
    for content in bundled.contents:
        key = identity(content)
        found = carried_over(before.get(tuple(key.values())))
        save_as(Change(amendment=amendment, content=stored(content), found=found, **key), None, "edit", _HELD)


def load_bundled(root: Path = HERE) -> int:
    """How many amendments it published or corrected."""
    book, published = read_bundled(root), 0
    with writing():
        loaded = {(a.exchange, a.reference): a for a in Amendment.objects.exclude(bundled_digest="").order_by("pk")}
        upgrade = Upgrade()
        for bundled in book:
            last = loaded.get((bundled.header.exchange, bundled.header.reference))
            amendment = _amendment(bundled, last)
            if last and last.status not in Amendment.PUBLIC:
                upgrade.hold(bundled)
            elif last and (last.bundled_digest == amendment.bundled_digest or last.status != Status.PUBLISHED):
                continue  # One that was withdrawn or corrected here stays as it was left.
            elif upgrade.must_hold(bundled, last):
                upgrade.hold(bundled)
                _hold(amendment, bundled, book)
            else:
                _publish(amendment, bundled)
                published += 1
        ready_the_next()
    return published
