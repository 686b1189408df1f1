"""Bundled amendments that an upgrade held back as drafts. Each was written on the one before, so they go in order."""

from contextlib import suppress

from django.db.models import QuerySet

from products.amendments.drafting import Draft
from products.basics.refusals import Invalid
from products.models import Amendment, Change, Subject


def held_back() -> QuerySet[Amendment]:
    drafts = Amendment.objects.filter(status__in=Amendment.OPEN).exclude(bundled_digest="")
    return drafts.order_by("effective_date", "pk")


def _ground(change: Change) -> tuple[str, ...]:
    """The rules of a chapter lean on each other; a product stands alone."""
    return change.subject, change.chapter if change.subject == Subject.RULE else change.number


def waiting() -> dict[Amendment, Amendment | None]:
    """Each draft, with the first of those that it builds on."""
    first: dict[tuple[str, ...], Amendment] = {}
    found = {}
    for draft in held_back().prefetch_related("changes"):
        earlier = [first.setdefault((draft.exchange, *_ground(change)), draft) for change in draft.changes.all()]
        found[draft] = next((other for other in earlier if other != draft), None)
    return found


def _lay_on_the_book(draft: Draft, change: Change) -> None:
    content = draft.rebased(change).content
    if change.subject == Subject.RULE:
        # The firm's figures carry into it, but the wording and source of an earlier version no longer govern.
        own = {"text": "", "basis": "filed", "source": ""}
        content = content.model_copy(update={name: change.content.get(name, blank) for name, blank in own.items()})
    draft.save(change, content, "Laid over this book's own amendments.")


def ready_the_next() -> None:
    """Merges with the book each draft that waits for no other. One that has been edited is left to its editor."""
    for amendment, earlier in waiting().items():
        if earlier or amendment.editors.exists():
            continue
        draft = Draft(amendment, None)
        for change in filter(draft.is_stale, draft.in_date_order()):
            amendment.revision += 1
            amendment.save_without_historical_record()  # type: ignore[attr-defined]
            # Review then reports it as stale.
            with suppress(Invalid):
                _lay_on_the_book(draft, change)
