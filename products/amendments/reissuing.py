"""Correcting or postponing: a draft that starts as a copy of a published amendment, and takes its place."""

import datetime as dt
from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any

from products.amendments.drafting import Details, Draft, dated, fetch, starting
from products.amendments.footing import On
from products.basics.refusals import Conflict
from products.book.carrying import Intentions
from products.book.edition import current_edition
from products.book.proposal import Proposal
from products.book.versions import carried_over
from products.models import Amendment, Change, Status, User
from products.models.database import writing
from products.models.history import save_as
from products.terms.contents import stored, validated

_CORRECTED, _POSTPONED = "\n\nCorrected: ", "\n\nPostponed: "


def own_reason(amendment: Amendment) -> str:
    """Without that of the amendment which it replaces."""
    starts = [f"{old.reason}{why}" for why in (_CORRECTED, _POSTPONED) if (old := amendment.replaces)]
    return amendment.reason.removeprefix(next(filter(amendment.reason.startswith, starts), ""))


def _copy(draft: Draft, old: Amendment, reason: str, carry: bool) -> None:
    """Each change with what it found, so that it can be made to another version."""
    edition = current_edition()
    taken = Proposal(edition, None, old).taken_out
    intentions = Intentions(edition, [thing for thing, _ in taken])
    for thing, date in taken:
        timeline = edition.timeline(*thing)
        version = next(v for v in timeline if v.order == (date, old.place))
        before = timeline.before(version.order)
        meant = intentions.approved(thing, version)
        found, content = (meant.found.now, meant.left) if carry else (before, version.content)
        own = date if date != old.effective_date else None
        change = Change(amendment=draft.amendment, subject=thing.subject, chapter=thing.chapter, number=thing.number)
        change.effective_date, change.month_only = own, bool(own) and version.month_only
        change.content, change.found = stored(content), carried_over(found)
        change.based_on = before.amendment.id if before and before.amendment else None
        save_as(change, draft.user, "edit", reason)
    for document in old.documents.all():
        draft.add_document(document.name, bytes(document.data))


@contextmanager
def replacing(pk: int, user: User, reason: str, carry: bool = True, **changed: Any) -> Iterator[Draft]:
    """Given a later `effective`, its changes that were due from the old date up to that one move to it."""
    with writing():
        old = fetch(pk)
        if old.status != Status.PUBLISHED:
            raise Conflict(f"Only a published amendment can be corrected or postponed, and this one is {old.status}.")
        both = f"{old.reason}{_POSTPONED if 'effective' in changed else _CORRECTED}{reason}"
        details = dated(validated(Details, dict(Details.of(old)) | {"reason": both} | changed))
        with starting(details, user, replaces=old) as draft:
            was, now = old.effective_date or dt.date.min, draft.order()[0]
            _copy(draft, old, reason, carry)
            draft.refresh()

            def date_of(change: Change) -> On:
                return None if change.effective_date and was < change.effective_date <= now else change.effective

            changes = sorted(draft.amendment.changes.order_by("id"), key=lambda change: change.effective_date or was)
            draft.redate({change: date_of(change) for change in changes}, whole=not carry)
            yield draft
