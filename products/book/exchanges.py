"""The exchanges whose rules the book holds. An amendment opens one, and can rename it or change its time zone."""

import datetime as dt
from typing import NamedTuple
from zoneinfo import ZoneInfo

from products.basics.zones import time_name
from products.book.versions import Timeline, Version
from products.terms.contents import ExchangeContent


class Exchange(NamedTuple):
    code: str
    name: str
    full_name: str
    opens_date: dt.date  # nothing earlier is on file
    time_zone: str = "America/Chicago"

    @classmethod
    def on(cls, timeline: Timeline[ExchangeContent], date: dt.date) -> "Exchange":
        found = timeline.at_or_first(date).content
        return cls(found.code, found.name, found.full_name or found.name, timeline.dates[0], found.time_zone)

    @property
    def zone(self) -> ZoneInfo:
        return ZoneInfo(self.time_zone)

    @property
    def time_name(self) -> str:
        return time_name(self.time_zone)

    @property
    def first_version(self) -> Version[ExchangeContent]:
        content = ExchangeContent(code=self.code, name=self.name, full_name=self.full_name, time_zone=self.time_zone)
        return Version(self.code, content, self.opens_date, False, None)


# Every edition starts with these two, since the ledger of a 1.0.0 book holds no record of them.
EXCHANGES = {
    exchange.code: exchange
    for exchange in (
        Exchange("cme", "CME", "Chicago Mercantile Exchange", dt.date(2005, 9, 1)),
        Exchange("eurex-us", "Eurex US", "Eurex US", dt.date(2005, 1, 1)),
    )
}


def exchange_named(code: str) -> Exchange:
    """As last published. With a book in hand, ask that instead."""
    from products.book.edition import current_edition  # which is built on this module

    return EXCHANGES.get(code.lower()) or current_edition().exchange(code)
