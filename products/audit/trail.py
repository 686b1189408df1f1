"""One trail, from the ledger and from django-simple-history."""

import datetime as dt
from collections.abc import Iterator
from dataclasses import replace
from typing import Any

from django.db.models import Q, Value
from django.db.models.functions import Upper

from products.audit.events import ACTIONS, Event, entry_event, history_event
from products.basics.dates import CHICAGO, parse_date, parse_instant
from products.basics.params import Param, parse_id
from products.models import Amendment, Change, Document, Entry, Record, Subject, Token, User

_HISTORIES: list[Any] = [Amendment, Change, Document, User, Token]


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


def _about(rows: Any, asked: dict[str, Any]) -> Any:
    """Those records or changes that are of the rule or chapter asked for."""
    rows = rows.annotate(upper_number=Upper("number"), upper_chapter=Upper("chapter"))
    if asked.get("rule"):
        rows = rows.filter(upper_number=asked["rule"], subject__in=[Subject.RULE, Subject.WORDING])
    return rows.filter(upper_chapter=asked["chapter"]) if asked.get("chapter") else rows


def _narrowed(rows: Any, asked: dict[str, Any], at: str, user: str, action: str) -> Any:
    lookups = {"from": f"{at}__gte", "to": f"{at}__lte", "user": f"{user}__iexact", "action": action}
    return rows.filter(**{lookup: asked[name] for name, lookup in lookups.items() if asked.get(name)}).order_by()


def _sources(asked: dict[str, Any]) -> Iterator[Any]:
    """Each gives (when, which source, id) for the rows that match."""
    of_rules, amendment = asked.get("rule") or asked.get("chapter"), asked.get("amendment")
    entries = _narrowed(Entry.objects.all(), asked, "at", "username", "action")
    if of_rules:
        records = _about(Record.objects.all(), asked)
        entries = entries.filter(Q(number__in=records.values("entry")) | Q(withdraws__in=records.values("amendment")))
    if amendment:
        entries = entries.filter(Q(publishes=amendment) | Q(withdraws=amendment))
    yield entries.annotate(source=Value(-1)).values_list("at", "source", "number")
    changes = _about(Change.history.all(), asked)
    for index, model in enumerate(_HISTORIES):
        rows = _narrowed(model.history.all(), asked, "history_date", "history_user__username", "history_action")
        owner = "id" if model is Amendment else "amendment_id"
        if model in (User, Token) and (of_rules or amendment):
            continue
        if of_rules:
            rows = rows.filter(
                **{"history_id__in": changes.values("history_id")}
                if model is Change
                else {f"{owner}__in": changes.values("amendment_id")}
            )
        if amendment:
            rows = rows.filter(**{owner: amendment})
        yield rows.annotate(source=Value(index)).values_list("history_date", "source", "history_id")


class Trail:
    """Newest first. Only the slice that is asked for is loaded."""

    def __init__(self, asked: dict[str, Any]) -> None:
        first, *rest = _sources(asked)
        self.asked, self.keys = asked, first.union(*rest, all=True).order_by("-at", "source", "-number")

    def __len__(self) -> int:
        return self.keys.count()

    def __getitem__(self, part: slice) -> list[Event]:
        return [self._to_the_point(self._event(source, pk)) for _, source, pk in self.keys[part]]

    def _event(self, source: int, pk: int) -> Event:
        if source < 0:
            return entry_event(pk, Entry.objects.values_list("digest", flat=True).get(pk=pk))
        return history_event(_HISTORIES[source].history.select_related("history_user").get(pk=pk))

    def _to_the_point(self, event: Event) -> Event:
        """Leaves out what the same step did to other rules."""
        rule, chapter = self.asked.get("rule"), self.asked.get("chapter")
        kept = [
            c
            for c in event.changes
            if not c.rule or (rule in (None, c.rule.upper()) and chapter in (None, (c.chapter or "").upper()))
        ]
        return replace(event, changes=kept)
