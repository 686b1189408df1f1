"""A long run of expiries, arranged for reading: by month, by week, or as a calendar."""

import datetime as dt
from calendar import Calendar as Months
from itertools import groupby
from typing import NamedTuple

from django import template

from calculators.bridge.spec import Spec
from calculators.engine.expiries import Contract
from products.basics.values import Month, day_in_words

register = template.Library()
# A list no longer than this is read at a glance, and is grouped only on request.
_SHORT = 16


class Day(NamedTuple):
    date: dt.date
    holiday: str | None
    contracts: list[Contract]


def _month(contract: Contract) -> str:
    return Month.of(contract.last_trading_day).in_words


def _week(contract: Contract) -> str:
    day = contract.last_trading_day
    return f"Week of {day_in_words(day - dt.timedelta(day.weekday()))}"


@register.simple_tag
def expiry_groups(contracts: list[Contract], view: str = "") -> list[tuple[str, list[Contract]]]:
    """Each with its heading, which a short list does without."""
    months = {Month.of(contract.last_trading_day) for contract in contracts}
    if not view and (len(contracts) <= _SHORT or len(contracts) < 2 * len(months)):
        return [("", contracts)]
    return [(heading, list(group)) for heading, group in groupby(contracts, _week if view == "week" else _month)]


@register.simple_tag
def expiry_months(contracts: list[Contract], spec: Spec) -> list[tuple[Month, list[list[Day | None]]]]:
    """The weeks of each month that has an expiry. Weekends are left out, unless something expires on one."""
    on = {day: list(group) for day, group in groupby(contracts, lambda contract: contract.last_trading_day)}
    width = max(5, *(day.weekday() + 1 for day in on))

    def weeks(month: Month) -> list[list[Day | None]]:
        rows = (
            [Day(d, spec.calendar.holiday(d), on.get(d, [])) if d.month == month.month else None for d in week[:width]]
            for week in Months().monthdatescalendar(*month)
        )
        return [row for row in rows if any(row)]

    return [(month, weeks(month)) for month in dict.fromkeys(map(Month.of, on))]


@register.simple_tag
def weekday_names(week: list[Day | None]) -> list[str]:
    return ["Mon", "Tue", "Wed", "Thu", "Fri", "Sat", "Sun"][: len(week)]
