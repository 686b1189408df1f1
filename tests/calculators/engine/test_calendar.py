import datetime as dt

import QuantLib

from calculators.engine.calendar import Calendar, federal_reserve_holiday
from products.terms.calendar import BusinessDays

CALENDAR = Calendar(BusinessDays(kind="business_days", holidays="nyse"))


def test_it_agrees_with_quantlib_but_for_the_one_off_closures():
    nyse, first = QuantLib.UnitedStates(QuantLib.UnitedStates.NYSE), dt.date(2005, 1, 1)
    days = (first + dt.timedelta(n) for n in range((dt.date(2061, 1, 1) - first).days))
    differing = [
        str(day) for day in days if CALENDAR.is_business_day(day) != nyse.isBusinessDay(QuantLib.Date.from_date(day))
    ]
    assert differing == ["2007-01-02", "2012-10-29", "2012-10-30", "2018-12-05", "2025-01-09"]


def test_the_federal_reserve_agrees_with_quantlib():
    fed, first = QuantLib.UnitedStates(QuantLib.UnitedStates.FederalReserve), dt.date(2005, 1, 1)
    days = (first + dt.timedelta(n) for n in range((dt.date(2061, 1, 1) - first).days))
    weekdays = [day for day in days if day.weekday() < 5]
    closed = [day for day in weekdays if fed.isHoliday(QuantLib.Date.from_date(day))]
    assert [day for day in weekdays if federal_reserve_holiday(day)] == closed


def test_shortened_days():
    days = (dt.date(2012, 1, 1) + dt.timedelta(n) for n in range(366))
    assert [str(day) for day in days if CALENDAR.is_shortened(day)] == ["2012-07-03", "2012-11-23", "2012-12-24"]
