"""From a rule for a day to the day."""

import datetime as dt
from collections.abc import Iterable

from calculators.engine.calendar import DAY, WEEKDAYS, Calendar, nth_weekday
from products.basics.values import Month
from products.terms.days import DayRule

# The anchors that are another contract's day.
FOLLOWING = ("final_settlement_day", "last_trading_day", "with_its_future", "with_another_product")


def anchor_month(rule: DayRule, month: Month) -> Month:
    return month.plus(-rule.months_before) if rule.months_before else month


def _last_weekday(rule: DayRule, month: Month, calendar: Calendar) -> dt.date:
    """The last with enough business days after it; one that is a holiday may have one fewer."""
    end = month.last_day
    day = end - DAY * ((end.weekday() - WEEKDAYS.index(rule.weekday or "")) % 7)
    while len(calendar.business_days(day + DAY, end)) < rule.clear_days - (not calendar.is_business_day(day)):
        day -= 7 * DAY
    return day


def day_in(rule: DayRule, month: Month, calendar: Calendar) -> dt.date | None:
    """The anchor, where it is not another contract's day. None if the month has no such day."""
    match rule.day:
        case "nth_weekday":
            return nth_weekday(month, rule.nth or 0, rule.weekday or "")
        case "last_weekday":
            return _last_weekday(rule, month, calendar)
        case "day_of_month":
            return dt.date(*month, min(rule.day_of_month or 0, month.last_day.day))
        case "nth_business_day":
            day = calendar.plus(month.first_day - DAY, rule.nth or 0)
            return day if day <= month.last_day else None
    return calendar.last_business_day(month)


def _off_holiday(rule: DayRule, day: dt.date, calendar: Calendar) -> dt.date:
    return calendar.on_or_after(day) if rule.on_holiday == "later" else calendar.on_or_before(day)


def days_from(rule: DayRule, anchor: dt.date, calendar: Calendar) -> tuple[dt.date, dt.date]:
    """The day that the rule names, which a holiday may move, and the day that it comes to."""
    named = anchor
    if rule.calendar_days_before:
        start = anchor if rule.day == "day_of_month" else _off_holiday(rule, anchor, calendar)
        named = start - rule.calendar_days_before * DAY
    return named, calendar.plus(_off_holiday(rule, named, calendar), -rule.days_before)


def months_early(rule: DayRule) -> tuple[int, int]:
    """The fewest and the most months by which the rule's own steps can put its day before the contract month."""
    back = rule.calendar_days_before + 2 * max(rule.days_before, 0) + 7 * rule.clear_days
    forward = 2 * max(-rule.days_before, 0) + (rule.on_holiday == "later")
    return rule.months_before + -forward // 28, rule.months_before - -back // 28


def widest(reaches: Iterable[tuple[int, int]]) -> tuple[int, int]:
    fewest, most = zip((0, 0), *reaches, strict=True)
    return min(fewest), max(most)
