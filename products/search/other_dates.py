"""When a question has no match on its date: the periods in which it has one."""

import datetime as dt
from collections.abc import Iterable
from dataclasses import dataclass
from itertools import islice

from products.models import Span

_MOST_SHOWN, _MOST_READ = 3, 300
_DAY = dt.timedelta(days=1)


@dataclass
class OtherDate:
    exchange: str
    number: str
    title: str
    first_day: dt.date
    until_date: dt.date
    asked_date: dt.date
    rank: int

    @property
    def last_day(self) -> dt.date | None:
        return None if self.until_date == dt.date.max else self.until_date - _DAY

    @property
    def nearest_day(self) -> dt.date:
        return self.first_day if self.asked_date < self.first_day else self.until_date - _DAY

    def runs_into(self, span: Span) -> bool:
        return (self.exchange, self.number, self.until_date) == (span.exchange, span.number, span.from_date)


def other_dates(best_first: Iterable[int], date: dt.date) -> list[OtherDate]:
    """From the ids of spans. A rule's unbroken run of them is one period, and the nearest periods come first."""
    ranks = {pk: rank for rank, pk in enumerate(islice(best_first, _MOST_READ))}
    periods: list[OtherDate] = []
    for span in Span.objects.filter(pk__in=ranks).defer("body").order_by("exchange", "number", "from_date"):
        if periods and periods[-1].runs_into(span):
            periods[-1].until_date = span.until_date
        else:
            days = span.from_date, span.until_date, date
            periods.append(OtherDate(span.exchange, span.number, span.title, *days, ranks[span.pk]))
    return sorted(periods, key=lambda period: (abs(period.nearest_day - date), period.rank))[:_MOST_SHOWN]
