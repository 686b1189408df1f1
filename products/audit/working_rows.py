"""Checks the rows that can be edited (drafts, authors, accounts) against the ledger and the trail."""

import hashlib
from collections import defaultdict
from collections.abc import Iterator
from typing import Any

from django.db.models import Max, Q

from products.audit.entries import authors_of
from products.audit.events import as_text
from products.audit.histories import SOURCES
from products.audit.recording import draft_digest
from products.basics.values import listing
from products.models import Amendment, Change, Document, Entry, TrailEvent, User

_OF_A_PUBLISHED = Q(amendment__status__in=Amendment.PUBLIC)
# The ledger answers for these.
_SEALED: dict[Any, Q] = {Amendment: Q(status__in=Amendment.PUBLIC), Change: _OF_A_PUBLISHED, Document: _OF_A_PUBLISHED}
_NAMED_BY = {"username", "reference", "number", "name"}


def misdrafted(entry: Entry) -> Iterator[str]:
    """The changes that were drafted are still those that were published."""
    if not (amendment := entry.publishes):
        return
    changes, seal = list(amendment.changes.all()), entry.manifest.get(f"draft {amendment.pk}")
    if seal == draft_digest(changes):
        return
    # The bundled book is published without a draft.
    was_drafted = Amendment.history.filter(id=amendment.pk).exists()
    drafted, published = (
        {(row.subject, row.number, row.effective_date): (row.chapter, row.content) for row in rows}
        for rows in (changes, amendment.approved if was_drafted else [])
    )
    differing = [key for key in drafted | published if drafted.get(key) != published.get(key)]
    for key in differing:
        how = "Removed" if key not in drafted else "Altered" if key in published else "Inserted"
        yield f"{how}: the draft of {key[0]} {amendment.exchange} {key[1]}, in {amendment.reference}."
    if seal and not differing:
        yield f"Altered: the draft of the changes in {amendment.reference}."


def misattributed() -> Iterator[str]:
    named = defaultdict(list)
    for pk, name in Amendment.editors.through.objects.values_list("amendment", "user__username"):
        named[pk].append(name)
    published = TrailEvent.objects.filter(entry__publishes__isnull=False)
    known = list(published.values_list("entry__publishes", "subject", "authors"))
    known += [(a.pk, a.reference, authors_of(a)) for a in Amendment.objects.exclude(status__in=Amendment.PUBLIC)]
    for pk, reference, authors in known:
        if sorted(named[pk]) != authors:
            were, are = (listing(names) or "nobody" for names in (authors, sorted(named[pk])))
            yield f"Altered: the authors of amendment {pk} ({reference}). It was written by {were}, but names {are}."


def unrecorded() -> Iterator[str]:
    """Each row of history has its event in the trail, and each such event its row."""
    for model in SOURCES:
        kind = model._meta.model_name
        rows = model.history.values_list("history_id", "history_date", "history_user__username", "history_action")
        events = TrailEvent.objects.filter(source=kind).values_list("source_id", "at", "user", "action")
        kept, told = {(pk, at, user or "", action) for pk, at, user, action in rows}, list(events)
        for pk in sorted({row[0] or 0 for row in kept ^ set(told)}):
            yield f"Altered: row {pk} of the {kind} history and the trail no longer agree."


def _name(model: Any, row: dict[str, Any]) -> str:
    return f"{model._meta.verbose_name} {row['id']} ({next((row[n] for n in row if n in _NAMED_BY), '')})"


def _against_history(model: Any) -> Iterator[str]:
    names = [field.attname for field in model.history.model.tracked_fields]
    latest = model.history.order_by().values("id").annotate(last=Max("history_id")).values("last")
    rows = model.history.filter(history_id__in=latest).exclude(history_type="-")
    is_sealed = _SEALED.get(model, Q(pk=None))
    sealed = model.objects.filter(is_sealed).values("pk")
    recorded = {row["id"]: row for row in rows.exclude(is_sealed).exclude(id__in=sealed).values(*names)}
    for row in model.objects.exclude(pk__in=sealed).values(*names):
        if not (last := recorded.pop(row["id"], None)):
            yield f"Inserted, with no event in the trail: {_name(model, row)}."
        elif differing := [name for name in names if row[name] != last[name]]:
            yield f"Altered, with no event in the trail: {listing(differing)} of {_name(model, row)}."
    yield from (f"Removed, with no event in the trail: {_name(model, row)}." for row in recorded.values())


def _against_the_trail() -> Iterator[str]:
    """For what gives someone the power to publish or withdraw, since history could be edited to match."""
    told: dict[str, dict[str, str]] = defaultdict(dict)
    for name, changes in TrailEvent.objects.filter(source="user").order_by("pk").values_list("subject", "changes"):
        told[name] |= {change["field"]: change["new"] for change in changes}
    for user in User.objects.filter(username__in=told):
        if differing := [name for name, text in told[user.username].items() if as_text(getattr(user, name)) != text]:
            yield f"Altered, with no event in the trail: {listing(differing)} of user {user.pk} ({user.username})."
    for amendment in Amendment.objects.filter(awaiting__isnull=False):
        asked: Any = amendment.awaiting
        requests = TrailEvent.objects.filter(amendment=amendment, action__in=["request_withdrawal", "submit"])
        asker = User.objects.filter(pk=asked["user"], username=asked["by"]).first()
        if not asker or not requests.filter(user=asker.username, reason=asked["reason"]).exists():
            yield f"Altered, with no event in the trail: who asked to withdraw or postpone {amendment.reference}."


def edited_unseen() -> Iterator[str]:
    for model in SOURCES:
        yield from _against_history(model)
    yield from _against_the_trail()
    for document in Document.objects.filter(entry=None).iterator(chunk_size=1):
        if hashlib.sha256(document.data).hexdigest() != document.sha256:
            yield f"Altered: the contents of document {document.pk} ({document.name})."
