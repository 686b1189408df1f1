"""A rule's or a chapter's history, as a list and as a drawing."""

import datetime as dt
from dataclasses import dataclass, field
from functools import cached_property

from django.utils.html import escape
from django.utils.safestring import SafeString, mark_safe

from products.basics.dates import effective_in_words
from products.book.versions import Credit, Timeline, footnoted
from products.terms.contents import RuleContent

_NEAR = 6


@dataclass
class Event:
    effective: dt.date
    month_only: bool
    amendment: Credit | None
    on_file: bool = False
    repeal: bool = True
    rules: list[str] = field(default_factory=list)
    state: str = ""  # earlier, current or pending, on the date shown

    @property
    def when(self) -> str:
        return effective_in_words(self.effective, self.month_only)


def events_of(timelines: list[Timeline[RuleContent]]) -> list[Event]:
    """Oldest first, one for each amendment or footnoted revision."""
    events: dict[tuple[dt.date, int], Event] = {}
    for timeline in timelines:
        number = timeline.versions[0].content.number
        for month in footnoted(timeline):
            event = events.setdefault((month.first_day, 0), Event(month.first_day, True, None))
            event.repeal = False
            event.rules.append(number)
        for version in timeline:
            event = events.setdefault(version.order, Event(version.effective, version.month_only, version.amendment))
            event.on_file |= version.content.on_file
            event.repeal &= version.content.repealed
            event.rules.append(number)
    return [events[key] for key in sorted(events)]


class History:
    """`path` is where its comparisons are."""

    def __init__(self, timelines: list[Timeline[RuleContent]], date: dt.date, path: str) -> None:
        self.date, self.path, self.is_of_one_rule = date, path, len(timelines) == 1
        events = events_of(timelines)
        first = next((index for index, event in enumerate(events) if event.amendment), 0)
        self.older, self.events = events[:first], events[first:]
        past = [event for event in self.events if event.effective <= date]
        for event in self.events:
            event.state = "pending" if event.effective > date else "current" if event is past[-1] else "earlier"

    @property
    def dates(self) -> list[dt.date]:
        return [event.effective for event in self.events]

    @property
    def near(self) -> list[Event]:
        """The few around the date shown."""
        past = len(self.events) - len(self.pending)
        start = max(min(past - _NEAR + 2, len(self.events) - _NEAR), 0)
        return self.events[start : start + _NEAR]

    @property
    def pending(self) -> list[Event]:
        return [event for event in self.events if event.state == "pending"]

    @cached_property
    def drawing(self) -> SafeString:
        """To scale, over all the versions and the date in view."""
        if not self.events:
            return mark_safe("")
        first, last = min(self.dates[0], self.date), max(self.dates[-1], self.date)
        margin = max((last - first) / 16, dt.timedelta(days=200))
        start, span = first - margin, last - first + 2 * margin

        def x(date: dt.date) -> float:
            return round((date - start) / span * 100, 2)

        def bar(kind: str, left: float, right: float, title: str) -> str:
            place = f'x="{left}%" y="22" width="{right - left:.2f}%" height="12"'
            return f'<rect class="{kind}" {place}><title>{escape(title)}</title></rect>'

        parts = [bar("gap", 0, x(self.dates[0]), "Earlier wording is not on file")] if self.older else []
        for event, end in zip(self.events, [*map(x, self.dates[1:]), 100], strict=True):
            left, kind = x(event.effective), event.state if event.on_file else "gap"
            if not event.repeal:
                parts.append(bar(kind, left, end, f"From {event.when}"))
            parts.append(f'<line x1="{left}%" x2="{left}%" y1="19" y2="37"/>')
        years = range(start.year + 1, (start + span).year + 1)
        for year in years[:: max(1, (len(years) + 4) // 5)]:
            if 6 < (at := x(dt.date(year, 1, 1))) < 94:
                parts.append(f'<text x="{at}%" y="52" text-anchor="middle">{year}</text>')
        at = x(self.date)
        anchor = "start" if at < 20 else "end" if at > 80 else "middle"
        label = f"{self.date.day} {self.date:%b %Y}"
        parts.append(
            f'<line class="marker" x1="{at}%" x2="{at}%" y1="16" y2="40"/>'
            f'<text class="marker" x="{at}%" y="11" text-anchor="{anchor}">{label}</text>'
        )
        return mark_safe(
            f'<svg class="drawing timeline" width="100%" height="56" role="img" '
            f'aria-label="The versions listed below, drawn to scale">{"".join(parts)}</svg>'
        )
