"""Moving an amendment from draft to published, and beyond. Each step is one transaction."""

import datetime as dt
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from typing import Any

from django.conf import settings
from django.db import transaction
from pydantic import Field, StrictBool

from products.accounts.access import check_role
from products.amendments.consequences import Consequences
from products.amendments.drafting import Details, Effective, dated, fetch
from products.amendments.held import ready_the_next
from products.amendments.ledger import append, next_entry, records_of, release_records
from products.amendments.leftovers import mend
from products.amendments.reissuing import own_reason, replacing
from products.amendments.review import Postponement, Review
from products.basics.refusals import Conflict, Forbidden, Invalid, NotFound
from products.book.edition import current_edition
from products.models import Action, Amendment, Record, Role, Status, Subject, User
from products.models.database import writing
from products.models.history import save_as
from products.terms.contents import Content, Words, validated

PREVIEWED = ("publish", "withdraw", "postpone")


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
    """Returns a submitted draft, or declines a withdrawal that waits for a second admin."""
    with writing():
        why, amendment = _reason(reason), fetch(pk)
        if amendment.status == Status.PUBLISHED and amendment.awaiting:
            amendment.awaiting = None
            return _move(amendment, Status.PUBLISHED, user, "decline_withdrawal", why)
        return _move(_at(pk, "returned", Status.SUBMITTED), Status.DRAFT, user, "return", why)


def discard(pk: int, user: User, reason: object) -> Amendment:
    with writing():
        why = _reason(reason)
        discarded = _move(_at(pk, "discarded", *Amendment.OPEN), Status.DISCARDED, user, "discard", why)
        ready_the_next()
        return discarded


def other_approvers(amendment: Amendment) -> list[str]:
    """The active admins who had no hand in it."""
    admins = User.objects.filter(role=Role.ADMIN, is_active=True).exclude(pk__in=amendment.editors.all())
    return list(admins.order_by("username").values_list("username", flat=True))


def _check(review: Consequences, done: str, acknowledged: bool, stamp: str | None) -> None:
    if stamp not in (None, review.stamp):
        raise Conflict("Later amendments have changed since you looked at this. Look again.")
    if review.blockers:
        raise Conflict(" ".join([f"It cannot be {done}.", *(caution.message for caution in review.blockers[:10])]))
    if review.to_acknowledge and not acknowledged:
        raise Conflict(" ".join([*(c.message for c in review.to_acknowledge[:10]), "Acknowledge that to go ahead."]))


def _release(review: Review, user: User, self_approved: bool) -> Amendment:
    release_records(review.amendment, records_of(review.proposal), user, self_approved, own_reason(review.amendment))
    ready_the_next()
    return review.amendment


def needs_two(amendment: Amendment) -> bool:
    """Whether even the only admin may not publish this, since it moves a published amendment's date."""
    old = amendment.replaces
    return bool(settings.TWO_PERSON_WITHDRAWAL and old and old.effective_date != amendment.effective_date)


def publish(
    pk: int,
    user: User,
    acknowledged: bool = False,
    revision: int | None = None,
    carry: bool = True,
    stamp: str | None = None,
) -> Amendment:
    """`revision` is that of the draft which the publisher reviewed, and `stamp` that of its merges."""
    with writing():
        amendment = _at(pk, "published", Status.SUBMITTED)
        check_role(User.objects.get(pk=user.pk), Role.ADMIN)
        is_own = amendment.editors.filter(pk=user.pk).exists()
        if is_own and ((others := other_approvers(amendment)) or needs_two(amendment)):
            names = f": {', '.join(others[:10])}" if others else ""
            raise Forbidden(f"You wrote or edited this draft, so another admin must publish it{names}.")
        if revision not in (None, amendment.revision):
            raise Conflict("It was edited after you opened it. Review it again.")
        _check(review := Review(amendment, carry), "published", acknowledged, stamp)
        return _release(review, user, is_own)


def withdrawal(pk: int, carry: bool = True) -> Consequences:
    """What withdrawing it would do. A second admin agrees to what the first asked for."""
    amendment = _at(pk, "withdrawn", Status.PUBLISHED)
    if amendment.awaiting and amendment.awaiting["carry"] and not carry:
        raise Conflict("What was asked for merges later amendments. Decline that first, to ask for something else.")
    return Consequences(current_edition().without(amendment, (amendment.awaiting or {"carry": carry})["carry"]))


def withdraw(pk: int, user: User, reason: object, carry: bool = True, stamp: str | None = None) -> Amendment:
    """From then on the book answers as if it had never been published. `known_at` still shows that it was."""
    with writing():
        why, review, amendment = _reason(reason), withdrawal(pk, carry), fetch(pk)
        asked = amendment.awaiting
        is_alone = not asked or asked["user"] == user.pk
        if settings.TWO_PERSON_WITHDRAWAL and asked and is_alone:
            raise Forbidden("You asked for this withdrawal, so another admin must confirm it.")
        _check(review, "withdrawn", True, stamp)
        if settings.TWO_PERSON_WITHDRAWAL and not asked:
            amendment.awaiting = {"user": user.pk, "by": user.username, "reason": why, "carry": carry}
            return _move(amendment, Status.PUBLISHED, user, "request_withdrawal", why)
        both = why if is_alone else f"Asked for by {asked['by']}: {asked['reason']}\n\nConfirmed: {why}"
        entry = next_entry(Action.WITHDRAW, user, both)
        entry.withdraws, entry.self_approved = amendment, is_alone
        records = records_of(review.proposal)
        amendment.status, amendment.awaiting = Status.WITHDRAWN, None
        amendment.save_without_historical_record()  # type: ignore[attr-defined]
        append(entry, records)
        return amendment


def correct(pk: int, user: User, reason: object) -> Amendment:
    """Starts the correction, which is reviewed like any draft."""
    with replacing(pk, user, _reason(reason)) as draft:
        return draft.amendment


@contextmanager
def postponement(pk: int, user: User, effective: object, reason: object, carry: bool = True) -> Iterator[Review]:
    """The review of its reissue, in a transaction."""
    with writing():
        why, old = _reason(reason), _at(pk, "postponed", Status.PUBLISHED)
        date = dated(validated(Details, dict(Details.of(old)) | {"effective": effective})).write_to(Amendment())
        if date.effective_date <= old.effective_date:  # type: ignore[operator]
            raise Invalid(f"Give a date after {old.when}. To bring it forward, correct it.", "effective")
        with replacing(pk, user, why, carry, effective=effective) as draft:
            yield Postponement(draft, carry)


def postpone(
    pk: int,
    user: User,
    effective: object,
    reason: object,
    acknowledged: bool = False,
    carry: bool = True,
    stamp: str | None = None,
) -> Amendment:
    """Withdraws and reissues in one entry, marked self-approved; or submits the reissue to a second admin."""
    with writing():
        wanted = validated(Step, {"effective": effective}).effective
        for waiting in fetch(pk).replacements.filter(status=Status.SUBMITTED, awaiting__isnull=False):
            if Details.of(waiting).effective == wanted:
                return publish(waiting.pk, user, acknowledged, None, carry, stamp)
        with postponement(pk, user, effective, reason, carry) as review:
            _check(review, "postponed", acknowledged, stamp)
            if not settings.TWO_PERSON_WITHDRAWAL:
                return _release(review, user, True)
            why = own_reason(review.amendment)
            review.amendment.awaiting = {"user": user.pk, "by": user.username, "reason": why, "carry": carry}
            return _move(review.amendment, Status.SUBMITTED, user, "submit", why)


@contextmanager
def preview(name: str, pk: int, user: User, step: "Step") -> Iterator[Consequences]:
    """What a step would do. Nothing is kept."""
    if name == "postpone":
        with writing():
            with postponement(pk, user, step.effective, step.reason or "A preview.", step.carry) as review:
                yield review
            transaction.set_rollback(True)
    elif name in PREVIEWED:
        yield (
            withdrawal(pk, step.carry)
            if name == "withdraw"
            else Review(_at(pk, "published", *Amendment.OPEN), step.carry)
        )
    else:
        raise Invalid("Only publishing, withdrawing and postponing have one.", "preview")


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
        False, description="That a changed rule has a later version, or that a postponement passes one."
    )
    revision: int | None = Field(None, description="To publish only if the draft is still at this revision.")
    effective: Effective = Field(None, description="The new date, to postpone.")
    carry: StrictBool = Field(True, description="Merge later versions again. False leaves them whole.")
    preview: StrictBool = Field(False, description="Only say what publishing, withdrawing or postponing would do.")
    stamp: str | None = Field(None, description="A preview's, to go ahead only if the merges are still the same.")


# The role that each step needs, and what it does, for the pages and the API alike.
STEPS: dict[str, tuple[str, Callable[[int, Any, Step], Amendment]]] = {
    "submit": (Role.EDITOR, lambda pk, user, step: submit(pk, user)),
    "discard": (Role.EDITOR, lambda pk, user, step: discard(pk, user, step.reason)),
    "correct": (Role.EDITOR, lambda pk, user, step: correct(pk, user, step.reason)),
    "mend": (Role.EDITOR, lambda pk, user, step: mend(pk, user)),
    "return": (Role.ADMIN, lambda pk, user, step: send_back(pk, user, step.reason)),
    "publish": (Role.ADMIN, lambda pk, user, s: publish(pk, user, s.acknowledge, s.revision, s.carry, s.stamp)),
    "withdraw": (Role.ADMIN, lambda pk, user, step: withdraw(pk, user, step.reason, step.carry, step.stamp)),
    "postpone": (
        Role.ADMIN,
        lambda pk, user, s: postpone(pk, user, s.effective, s.reason, s.acknowledge, s.carry, s.stamp),
    ),
}
