"""What each of a draft's changes builds on, and whether that has moved since it was written."""

import datetime as dt
from contextlib import suppress
from typing import Any

from products.amendments.ledger import sha256
from products.basics.refusals import Invalid
from products.basics.values import Month
from products.book.edition import Edition, current_edition
from products.book.versions import CONTENTS, Order, Version, carried_over
from products.models import Amendment, Change, Record, Subject
from products.terms.contents import stored
from products.terms.merging import Merged, merge

On = Month | dt.date | None  # a change's own date; None for the draft's


def credited(version: Version[Any] | None) -> int | None:
    return version.amendment.id if version and version.amendment else None


class Footing:
    def __init__(self, amendment: Amendment) -> None:
        self.amendment = amendment
        self.refresh()

    def refresh(self) -> None:
        self._edition: Edition | None = None
        self._saved: set[tuple[str, str]] = set()  # since that edition was opened

    @property
    def edition(self) -> Edition:
        self._edition = self._edition or current_edition().with_draft(self.amendment)
        return self._edition

    def own_date(self, on: On) -> dt.date | None:
        """How a change's date is stored: None for the draft's own."""
        date = on.first_day if isinstance(on, Month) else on
        return None if date == self.amendment.effective_date else date

    def order(self, on: On = None) -> Order:
        """Of a change that takes effect `on` a date of its own, or else with the draft."""
        assert self.edition.proposal
        return self.edition.proposal.order(self.own_date(on))

    def base(self, subject: str, chapter: str, number: str, on: On = None) -> Version[Any] | None:
        """The version that this draft would take over from: a published one, or its own of an earlier date."""
        if (subject, number) in self._saved:
            self.refresh()
        timeline, order = self.edition.timeline(subject, self.amendment.exchange, chapter, number), self.order(on)
        earlier = (v for v in reversed(timeline.versions) if v.order < order)
        return next((v for v in earlier if v.amendment or subject == Subject.EXCHANGE), None)

    def base_id(self, subject: str, chapter: str, number: str, on: On = None) -> int | None:
        return credited(self.base(subject, chapter, number, on))

    def base_of(self, change: Change) -> Version[Any] | None:
        return self.base(change.subject, change.chapter, change.number, change.effective_date)

    def steps(self, subject: str, number: str) -> list[Change]:
        """Its changes to one thing, in date order."""
        found = self.amendment.changes.filter(subject=subject, number=number)
        return sorted(found, key=lambda change: self.order(change.effective_date))

    def change(self, subject: str, number: str, on: On = None) -> Change | None:
        return self.amendment.changes.filter(subject=subject, number=number, effective_date=self.own_date(on)).first()

    def is_stale(self, change: Change) -> bool:
        """Whether what it was written on is no longer what it follows."""
        base = self.base_of(change)
        is_same = change.found == carried_over(base) if change.found is not None else not (base and base.merged_in)
        return not is_same or change.based_on != credited(base)

    def rebased(self, change: Change, whole: bool = False) -> Merged:
        """The same change, made to what it now follows."""
        model, base, found = CONTENTS[change.subject], self.base_of(change), change.found
        if found is None:
            records = Record.objects.filter(
                amendment=change.based_on or 0, subject=change.subject, number=change.number
            )
            found = records.order_by("pk").values_list("content", flat=True).first()
        content = model.model_validate(change.content)
        if whole or not base:
            return Merged(content, [])
        return merge(model.model_validate(found) if found else None, base.content, content)

    def current(self, subject: str, chapter: str, number: str, on: On = None) -> dict[str, Any]:
        """As the draft has it so far, or else as it would carry over."""
        if change := self.change(subject, number, on):
            with suppress(Invalid):
                return stored(self.rebased(change).content) if self.is_stale(change) else change.content
            return change.content
        base = self.base(subject, chapter, number, on)
        own = {"code": number} if subject in (Subject.PRODUCT, Subject.EXCHANGE) else {"number": number}
        return carried_over(base) | own | ({"chapter": chapter} if subject == Subject.RULE else {})

    def stamp(self, subject: str, chapter: str, number: str, on: On = None) -> str:
        """Changes whenever what an editor started from does."""
        return sha256([self.current(subject, chapter, number, on), self.base_id(subject, chapter, number, on)])

    def in_date_order(self) -> list[Change]:
        return sorted(self.amendment.changes.order_by("id"), key=lambda change: self.order(change.effective_date))
