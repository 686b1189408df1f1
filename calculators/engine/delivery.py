"""Whether a note may be delivered on a future, and when."""

import datetime as dt

from calculators.engine.calendar import Calendar, federal_reserve_holiday
from calculators.engine.checks import Finding
from calculators.engine.schedule import Expiry
from calculators.engine.treasury import whole_months
from products.basics.values import Month, day_in_words
from products.terms.trading import Delivery


def original_term(terms: Delivery, issued: dt.date, maturity: dt.date) -> Finding:
    months = whole_months(issued, maturity)
    reason = f"It was issued for {months} whole months. The most allowed is {terms.longest_original}."
    return Finding("original_term", months <= terms.longest_original, reason, terms)


def remaining_term(terms: Delivery, month: Month, maturity: dt.date) -> Finding:
    """Odd days are dropped from a term counted from the month's first day, but not from one counted from its last."""
    months = max(whole_months(month.first_day, maturity), 0)
    reason = f"It has {months} whole months left on {day_in_words(month.first_day)}, and needs "
    if terms.longest_from == "last_day":
        latest = month.plus(terms.longest_remaining).last_day
        is_short_enough = maturity <= latest
        reason += (
            f"at least {terms.shortest_remaining}. It must mature by {day_in_words(latest)}, "
            f"{terms.longest_remaining} months after the month's last day."
        )
    else:
        is_short_enough = months <= terms.longest_remaining
        reason += f"{terms.shortest_remaining} to {terms.longest_remaining}."
    return Finding("remaining_term", months >= terms.shortest_remaining and is_short_enough, reason, terms)


def issue_date(terms: Delivery, future: Expiry, issued: dt.date) -> Finding:
    passed = issued < future.day
    reason = f"It was {'' if passed else 'not '}issued before the last trading day, {day_in_words(future.day)}."
    return Finding("issue_date", passed, reason, terms)


def last_delivery_day(terms: Delivery, future: Expiry, calendar: Calendar) -> dt.date:
    if terms.days_after is None:
        return calendar.last_business_day(future.month)
    return calendar.plus(future.day, terms.days_after)


def delivery_day(
    terms: Delivery, future: Expiry, calendar: Calendar, day: dt.date | None, issued: dt.date = dt.date.min
) -> Finding:
    first, last = future.month.first_day, last_delivery_day(terms, future, calendar)
    period = f"the delivery period, {day_in_words(first)} through {day_in_words(last)}"
    if not day:
        passed, reason = None, f"Give a day in {period}."
    elif not first <= day <= last:
        passed, reason = False, f"{day_in_words(day)} is outside {period}."
    elif day < issued:
        passed, reason = False, f"The note is not issued until {day_in_words(issued)}."
    elif not calendar.is_business_day(day):
        passed, reason = False, f"{day_in_words(day)} is not a business day."
    elif holiday := federal_reserve_holiday(day):
        passed, reason = False, f"The Federal Reserve is closed on {day_in_words(day)}, for {holiday}."
    else:
        passed, reason = True, f"{day_in_words(day)} is a business day in {period}, and the Federal Reserve is open."
    return Finding("delivery_day", passed, reason, terms)
