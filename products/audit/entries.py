"""What a ledger entry does, worked out from the book just before it."""

import datetime as dt
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace
from typing import Any

from products.audit.events import FieldChange, as_text, content_changes, topic
from products.book.citations import checked_through
from products.book.comparison import versions_by
from products.book.edition import Edition, current_edition
from products.book.versions import Timeline, carried_over
from products.models import Amendment, Change, Document, Entry, Record, Subject, TrailEvent
from products.terms.contents import stored

_PAGES = {
    Subject.RULE: "/rules/{exchange}/{number}/",
    Subject.PRODUCT: "/products/{number}/",
    Subject.CHAPTER: "/chapters/{exchange}/{number}/",
}


def edition_of(head: int, rows: Iterable[Any]) -> Edition:
    """The present one is already loaded. A past one holds only what these records or changes are about."""
    if (present := current_edition()).head == head:
        return present
    return Edition(head).at_entry(head, frozenset(name for row in rows for name in (row.chapter, row.number)))


def authors_of(amendment: Amendment) -> list[str]:
    """One who has been dropped from its list of editors is still in its history."""
    names = set(amendment.editors.values_list("username", flat=True))
    for rows in (Amendment.history.filter(id=amendment.pk), Change.history.filter(amendment=amendment.pk)):
        edits = rows.filter(history_action__in=["draft", "edit"], history_user__isnull=False)
        names.update(edits.values_list("history_user__username", flat=True))
    return sorted(names)


def _key(record: Record) -> tuple[str, str, str]:
    return record.subject, record.chapter, record.number


def _timeline(edition: Edition, record: Record) -> Timeline[Any]:
    return edition.timeline(record.subject, record.exchange, record.chapter, record.number)


def _date(record: Record, amendment: Amendment | None) -> dt.date:
    return record.effective_date or (amendment and amendment.effective_date) or dt.date.max


def _on(date: dt.date | None, changes: Iterable[FieldChange], **more: str) -> list[FieldChange]:
    return [replace(change, effective=as_text(date), **more) for change in changes]


def _differences(amendment: Amendment, old: dict[str, Any], new: dict[str, Any], record: Record) -> list[FieldChange]:
    if amendment.bundled_digest and not old:
        # Hundreds of rules arrive at once, and their own pages show them whole.
        name = new.get("title") or new.get("name")
        return [FieldChange("title", None, name, record.subject, record.number, record.chapter)]
    return _on(record.effective_date, content_changes(old, new, *_key(record)))


def _published(before: Edition, amendment: Amendment, records: Sequence[Record]) -> Iterator[FieldChange]:
    # One filing may change a rule on two dates.
    earlier: dict[Any, tuple[Any, dict[str, Any]]] = {}
    for record in sorted(records, key=lambda record: _date(record, amendment)):
        order = _date(record, amendment), amendment.place or 0
        found, own = _timeline(before, record).before(order), earlier.get(_key(record))
        old = own[1] if own and (not found or found.order < own[0]) else carried_over(found)
        earlier[_key(record)] = order, record.content
        yield from _differences(amendment, old, record.content, record)


def _withdrawn(before: Edition, amendment: Amendment, records: Sequence[Record]) -> Iterator[FieldChange]:
    for record in records:
        for found, own in versions_by(_timeline(before, record), amendment.pk):
            if own.effective == _date(record, amendment):
                changes = _differences(amendment, carried_over(found), stored(own.content), record)
                yield from (change.undone for change in changes)


def _replaced(old: Amendment, was: Sequence[Record], new: Amendment, now: Sequence[Record]) -> Iterator[FieldChange]:
    for name in ("reference", "title", "filed_date", "effective_date", "month_only"):
        if getattr(old, name) != getattr(new, name):
            yield FieldChange(name, as_text(getattr(old, name)), as_text(getattr(new, name)))
    earlier, later = ({(_key(r), r.effective_date): r.content for r in records} for records in (was, now))
    for key, date in earlier | later:
        yield from _on(date, content_changes(earlier.get((key, date), {}), later.get((key, date), {}), *key))


def _merged(before: Edition, record: Record, owner: Amendment) -> Iterator[FieldChange]:
    for _, own in versions_by(_timeline(before, record), owner.pk):
        if own.effective == _date(record, owner):
            changes = content_changes(stored(own.content), record.content, *_key(record))
            yield from _on(own.effective, changes, carried_into=owner.reference)


def _added_later(before: Edition, record: Record) -> FieldChange:
    if record.subject == Subject.WORDING:
        field = "recovered_text" if "recovered_from" in record.content else "text"
        return FieldChange(field, None, record.content["text"], Subject.RULE, record.number, record.chapter)
    old = checked_through(before, record.exchange, record.chapter, dt.date.max)
    was, now = (str(date or "kept current") for date in (old, record.content["through"]))
    return FieldChange("checked_through", was, now, Subject.CHAPTER, record.chapter, record.chapter)


def _page(before: Edition, record: Record, date: dt.date) -> str:
    """The record's own. For something new it is that of its chapter, or else the list of chapters."""
    subject = Subject.RULE if record.subject == Subject.WORDING else record.subject
    query = "" if date == dt.date.max else f"?date={date}"
    for kind, number in ((subject, record.number), (Subject.CHAPTER, record.chapter)):
        if kind in _PAGES and before.timeline(kind, record.exchange, record.chapter, number).in_force(date):
            return _PAGES[Subject(kind)].format(exchange=record.exchange, number=number) + query
    return f"/chapters/{query}"


def _topics_of(record: Record, entry: Entry) -> Iterator[str]:
    if record.subject in (Subject.RULE, Subject.WORDING):
        yield topic(Subject.RULE, record.number)
    if record.chapter:
        yield topic(Subject.CHAPTER, record.chapter)
    if record.amendment_id:
        yield topic("amendment", record.amendment_id)
    if record.subject == Subject.CHAPTER and record.content.get("repealed"):
        ended = Record.objects.filter(exchange=record.exchange, chapter=record.chapter, subject=Subject.RULE)
        numbers = ended.filter(entry__lt=entry.number).order_by("number").values_list("number", flat=True)
        yield from (topic(Subject.RULE, number) for number in numbers.distinct())


def _topics(
    before: Edition, entry: Entry, about: Amendment | None, records: Sequence[Record], changed: set[str | None]
) -> list[list[str]]:
    """Each with a page. The first page is the one that best shows the entry: the earliest rule that it changed."""
    dated = [(record, _date(record, record.amendment or about)) for record in records]
    pages = [(record, date, _page(before, record, date)) for record, date in dated]
    pages.sort(key=lambda p: (p[0].number not in changed, not p[2].startswith("/rules/"), p[1]))
    found: dict[str, str] = {}
    for record, _, page in pages:
        for name in _topics_of(record, entry):
            found.setdefault(name, page)
    for amendment in filter(None, [about, entry.withdraws]):
        found.setdefault(topic("amendment", amendment.pk), "")
    return [[name, page] for name, page in found.items()]


def event_of_entry(entry: Entry, records: Sequence[Record], documents: Sequence[Document]) -> TrailEvent:
    """Neither the entry nor its records need have been saved."""
    new, old = entry.publishes, entry.withdraws
    removed = list(old.approved.select_related("amendment").order_by("pk")) if old else []
    own = [record for record in records if new and record.amendment_id == new.pk]
    before = edition_of(entry.number - 1, [*removed, *records])
    changes: list[FieldChange] = []
    if new:
        changes += _replaced(old, removed, new, own) if old else _published(before, new, own)
    elif old:
        changes += _withdrawn(before, old, removed)
    for record in records:
        if not record.amendment:
            changes.append(_added_later(before, record))
        elif record.amendment != new:
            changes += _merged(before, record, record.amendment)
    about = new or old or (documents[0].amendment if documents else None)
    return TrailEvent(
        at=entry.at,
        user=entry.username,
        action=entry.action,
        subject=about.reference if about else f"chapter {records[0].chapter}",
        url=about.get_absolute_url() if about else "",
        reason=entry.reason,
        changes=changes,
        authors=authors_of(new) if new else [],
        self_approved=entry.self_approved,
        exchange=(about or records[0]).exchange,
        effective=about.effective_date if about else None,
        approximate=bool(about and about.month_only),
        entry_id=entry.number,
        amendment=about,
        topics=_topics(before, entry, about, [*removed, *records], {change.rule for change in changes}),
    )
