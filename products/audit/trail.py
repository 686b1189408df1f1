"""Reading the trail: its filters, a page of it, or all of it a batch at a time."""

import datetime as dt
from collections.abc import Iterator, Sequence
from dataclasses import replace
from typing import Any

from django.db.models import QuerySet, Value
from django.db.models.functions import Upper

from products.audit.events import ACTIONS, Event, events_in, topic
from products.basics.dates import CHICAGO, parse_date, parse_instant
from products.basics.params import Param, parse_id
from products.models import Topic, TrailEvent

BATCH = 500
_NEWEST_FIRST = ("-at", "-id")


def _moment(time: dt.time) -> Any:
    return lambda text: parse_instant(text) if ":" in text else dt.datetime.combine(parse_date(text), time, CHICAGO)


FILTERS = (
    Param("rule", "Rule", str.upper),
    Param("chapter", "Chapter", str.upper),
    Param("user", "Person"),
    Param("action", "Action", choices={action: action.replace("_", " ").capitalize() for action in ACTIONS}),
    Param("from", "From", _moment(dt.time.min), help="A day or an instant."),
    Param("to", "Through", _moment(dt.time.max)),
)
AMENDMENT = Param("amendment", "Amendment", parse_id)
EXCHANGE = Param("exchange", "Exchange", str.lower)


def events_about(*topics: str) -> QuerySet[Any]:
    return Topic.objects.filter(name__in=topics).values("event")


def _with_their_drafts(events: QuerySet[Any]) -> QuerySet[Any]:
    """Adds the steps that were taken with each draft as a whole."""
    drafts = TrailEvent.objects.filter(pk__in=events, source="change").values("amendment")
    steps = TrailEvent.objects.filter(amendment__in=drafts, source__in=["amendment", "document"])
    return events.union(steps.values("pk"), all=True)


def matching(asked: dict[str, Any]) -> QuerySet[TrailEvent]:
    lookups = {"from": "at__gte", "to": "at__lte", "action": "action", "exchange": "exchange"}
    rows = TrailEvent.objects.filter(**{lookup: asked[name] for name, lookup in lookups.items() if asked.get(name)})
    if user := asked.get("user"):
        rows = rows.alias(upper_user=Upper("user")).filter(upper_user=Upper(Value(user)))
    if amendment := asked.get("amendment"):
        rows = rows.filter(pk__in=events_about(topic("amendment", amendment)))
    for subject in ("rule", "chapter"):
        if number := asked.get(subject):
            rows = rows.filter(pk__in=_with_their_drafts(events_about(topic(subject, number))))
    return rows


class Trail:
    """Newest first. Only the slice that is asked for is loaded."""

    def __init__(self, asked: dict[str, Any], rows: QuerySet[TrailEvent] | None = None) -> None:
        self.asked, rows = asked, matching(asked) if rows is None else rows
        self.keys = rows.order_by(*_NEWEST_FIRST).values_list("pk", flat=True)

    def __len__(self) -> int:
        return self.keys.count()

    def __getitem__(self, part: slice) -> list[Event]:
        return [event for batch in self.batches(part) for event in batch]

    def batches(self, part: slice = slice(None)) -> Iterator[list[Event]]:
        """Of the events that there were at the start. Nothing is held open between two batches."""
        keys = list(self.keys[part])
        return (self._load(keys[start : start + BATCH]) for start in range(0, len(keys), BATCH))

    def _load(self, keys: Sequence[int]) -> list[Event]:
        rows = TrailEvent.objects.filter(pk__in=keys).order_by(*_NEWEST_FIRST)
        if subject := next((name for name in ("rule", "chapter") if self.asked.get(name)), None):
            return list(map(self._to_the_point, events_in(rows, topic(subject, self.asked[subject]))))
        return list(events_in(rows))

    def _to_the_point(self, event: Event) -> Event:
        """Leaves out what the same step did to other rules."""
        rule, chapter = self.asked.get("rule"), self.asked.get("chapter")
        kept = [
            c
            for c in event.changes
            if not c.rule or (rule in (None, c.rule.upper()) and chapter in (None, (c.chapter or "").upper()))
        ]
        return replace(event, changes=kept)
