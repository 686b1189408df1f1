"""The arithmetic of a Treasury note that pays twice a year."""

import datetime as dt
from decimal import Decimal

from calculators.engine.calendar import months_on
from products.basics.values import Month

_YEAR, _PERIOD = 12, 6


def whole_months(start: dt.date, end: dt.date) -> int:
    months = (end.year - start.year) * _YEAR + end.month - start.month
    return months - (months_on(start, months) > end)


def clean_price(coupon: Decimal, notional_yield: Decimal, months: int) -> Decimal:
    """Of $1 of par with that many whole months to run. Both rates are in percent."""
    payment, rate = coupon / 100 / 2, notional_yield / 100 / 2
    periods, odd_months = divmod(months, _PERIOD)
    discount, to_next_coupon = (1 + rate) ** -periods, Decimal(odd_months) / _PERIOD
    at_next_coupon = payment + discount + payment * (1 - discount) / rate
    return at_next_coupon / (1 + rate) ** to_next_coupon - payment * (1 - to_next_coupon)


def coupon_period(maturity: dt.date, day: dt.date) -> tuple[dt.date, dt.date]:
    """The coupon dates around the day. A note that matures on a month's last day pays on months' last days."""

    def coupon_date(periods_back: int) -> dt.date:
        date = months_on(maturity, -periods_back * _PERIOD)
        return Month.of(date).last_day if maturity == Month.of(maturity).last_day else date

    back = whole_months(day, maturity) // _PERIOD
    while coupon_date(back) > day:
        back += 1
    return coupon_date(back), coupon_date(back - 1)


def accrued_interest(face: Decimal, coupon: Decimal, maturity: dt.date, day: dt.date) -> Decimal:
    last, following = coupon_period(maturity, day)
    return face * coupon / 100 / 2 * (day - last).days / (following - last).days
