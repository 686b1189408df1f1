"""Moving an amendment from draft to published, and beyond. Each step is one transaction."""

import datetime as dt
from collections.abc import Callable
from typing import Any

from pydantic import Field, StrictBool

from products.accounts.access import check_role
from products.amendments.drafting import Effective, fetch, replacing
from products.amendments.ledger import append, next_entry, release
from products.amendments.opening import stranded
from products.amendments.review import Review
from products.basics.refusals import Conflict, Forbidden, Invalid, NotFound
from products.book.edition import CONTENTS, Edition, current_edition
from products.models import Action, Amendment, Record, Role, Status, Subject, User
from products.models.database import writing
from products.models.history import save_as
from products.terms.contents import Content, Words, validated


class _Reason(Content):
    reason: Words


def _reason(text: object) -> str:
    return validated(_Reason, {"reason": text}).reason


def _at(pk: int, action: str, *statuses: str) -> Amendment:
    amendment = fetch(pk)
    if amendment.status not in statuses:
        state = "still a draft" if amendment.status == Status.DRAFT else f"already {amendment.status}"
        raise Conflict(f"This amendment is {state}, so it cannot be {action}.")
    return amendment


def _move(amendment: Amendment, status: str, user: User, action: str, reason: str) -> Amendment:
    amendment.status = status
    save_as(amendment, user, action, reason)
    return amendment


def submit(pk: int, user: User) -> Amendment:
    with writing():
        amendment = _at(pk, "submitted", Status.DRAFT)
        if not amendment.effective_date or not amendment.changes.exists():
            raise Conflict("A draft needs an effective date and at least one change before it is submitted.")
        return _move(amendment, Status.SUBMITTED, user, "submit", amendment.reason)


def send_back(pk: int, user: User, reason: object) -> Amendment:
    with writing():
        why = _reason(reason)
        return _move(_at(pk, "returned", Status.SUBMITTED), Status.DRAFT, user, "return", why)


def discard(pk: int, user: User, reason: object) -> Amendment:
    with writing():
        why = _reason(reason)
        return _move(_at(pk, "discarded", *Amendment.OPEN), Status.DISCARDED, user, "discard", why)


def other_approvers(amendment: Amendment) -> list[str]:
    """The active admins who had no hand in it."""
    admins = User.objects.filter(role=Role.ADMIN, is_active=True).exclude(pk__in=amendment.editors.all())
    return list(admins.order_by("username").values_list("username", flat=True))


def _release(amendment: Amendment, user: User, acknowledged: bool, self_approved: bool) -> Amendment:
    review = Review(amendment)
    if review.blockers:
        raise Conflict(" ".join(["It cannot be published.", *(caution.message for caution in review.blockers[:10])]))
    if review.to_acknowledge and not acknowledged:
        raise Conflict(" ".join([*(c.message for c in review.to_acknowledge[:10]), "Acknowledge that to go ahead."]))
    contents = [CONTENTS[change.subject].model_validate(change.content) for change in review.edition.changes]
    release(amendment, contents, user, self_approved)
    return amendment


def publish(pk: int, user: User, acknowledged: bool = False, revision: int | None = None) -> Amendment:
    """`revision` is that of the draft which the publisher reviewed."""
    with writing():
        amendment = _at(pk, "published", Status.SUBMITTED)
        check_role(User.objects.get(pk=user.pk), Role.ADMIN)
        is_own = amendment.editors.filter(pk=user.pk).exists()
        if is_own and (others := other_approvers(amendment)):
            raise Forbidden(
                f"You wrote or edited this draft, so another admin must publish it: {', '.join(others[:10])}."
            )
        if revision not in (None, amendment.revision):
            raise Conflict("It was edited after you opened it. Review it again.")
        return _release(amendment, user, acknowledged, is_own)


def withdraw(pk: int, user: User, reason: object) -> Amendment:
    """From then on the book answers as if it had never been published. `known_at` still shows that it was."""
    with writing():
        entry = next_entry(Action.WITHDRAW, user, _reason(reason))
        entry.withdraws = amendment = _at(pk, "withdrawn", Status.PUBLISHED)
        amendment.status = Status.WITHDRAWN
        amendment.save_without_historical_record()  # type: ignore[attr-defined]
        append(entry)
        if left := list(stranded(Edition(entry.number))):
            raise Conflict(" ".join(left))
        return amendment


def correct(pk: int, user: User, reason: object) -> Amendment:
    """Starts the correction, which is reviewed like any draft."""
    with replacing(pk, user, _reason(reason)) as draft:
        return draft.amendment


def postpone(pk: int, user: User, effective: object, reason: object, acknowledged: bool = False) -> Amendment:
    """Withdraws and reissues in one entry. Like a withdrawal it takes one admin, and is marked self-approved."""
    with replacing(pk, user, _reason(reason), effective=effective) as draft:
        new, old = draft.amendment, fetch(pk)
        assert new.effective_date and old.effective_date
        if new.effective_date <= old.effective_date:
            raise Invalid(f"Give a date after {old.when}. To bring it forward, correct it.", "effective")
        for change in new.changes.all():
            base = draft.base(change.subject, change.chapter, change.number)
            if base and base.order > (old.effective_date, old.place) and not acknowledged:
                raise Conflict(
                    f"{change.number} was changed again from {base.when}, by {base.reference}. Postponed past that, "
                    "this amendment would override it. Acknowledge that to go ahead."
                )
        return _release(new, user, acknowledged, True)


def move_checked_through(exchange: str, chapter: str, through: dt.date | None, user: User, reason: object) -> None:
    """None marks the chapter as kept current."""
    with writing():
        if (exchange, chapter) not in current_edition().chapters:
            raise NotFound(f"Chapter {chapter} is not on file.")
        content = {"through": through and through.isoformat()}
        record = Record(subject=Subject.CHECK, exchange=exchange, chapter=chapter, number=chapter, content=content)
        append(next_entry(Action.CHECK, user, _reason(reason)), [record])


class Step(Content):
    reason: str | None = Field(None, description="Needed to return, discard, withdraw, postpone or correct.")
    acknowledge: StrictBool = Field(
        False, description="That another version of a changed rule overrides, or is overridden."
    )
    revision: int | None = Field(None, description="To publish only if the draft is still at this revision.")
    effective: Effective = Field(None, description="The new date, to postpone.")


# The role that each step needs, and what it does, for the pages and the API alike.
STEPS: dict[str, tuple[str, Callable[[int, Any, Step], Amendment]]] = {
    "submit": (Role.EDITOR, lambda pk, user, step: submit(pk, user)),
    "discard": (Role.EDITOR, lambda pk, user, step: discard(pk, user, step.reason)),
    "correct": (Role.EDITOR, lambda pk, user, step: correct(pk, user, step.reason)),
    "return": (Role.ADMIN, lambda pk, user, step: send_back(pk, user, step.reason)),
    "publish": (Role.ADMIN, lambda pk, user, step: publish(pk, user, step.acknowledge, step.revision)),
    "withdraw": (Role.ADMIN, lambda pk, user, step: withdraw(pk, user, step.reason)),
    "postpone": (Role.ADMIN, lambda pk, user, s: postpone(pk, user, s.effective, s.reason, s.acknowledge)),
}
