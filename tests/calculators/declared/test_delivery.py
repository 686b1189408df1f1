import datetime as dt
from decimal import Decimal
from random import Random

import pytest
import QuantLib

from calculators.engine.calendar import months_on
from calculators.engine.treasury import accrued_interest, clean_price
from products.basics.values import Month
from tests.support import faults, outcome, result

P, F = "passed", "failed"
NOTE = {
    "date": "2005-02-07",
    "product": "FTN2",
    "month": "2005-03",
    "coupon": "3 1/8",
    "issued": "2005-01-31",
    "maturity": "2007-01-31",
}


@pytest.mark.parametrize(
    ("check", "asking", "name", "expected"),
    [
        ("original_term", {}, "issued", {"2003-12-31": F, "2004-01-01": P, "2004-01-31": P}),
        ("original_term", {"product": "FTN3"}, "issued", {"2001-09-30": F, "2001-10-01": P, "2001-10-31": P}),
        ("remaining_term", {}, "maturity", {"2006-08-31": F, "2006-09-01": P, "2007-06-30": P, "2007-07-01": F}),
        ("remaining_term", {"product": "FTN3"}, "maturity", {"2007-10-31": F, "2007-11-01": P}),
        ("remaining_term", {"product": "FTN3"}, "maturity", {"2008-04-30": P, "2008-05-01": F}),
        ("issue_date", {}, "issued", {"2005-03-30": P, "2005-03-31": F, "2005-04-01": F}),
        ("delivery_day", {}, "day", {"2005-02-28": F, "2005-03-01": P, "2005-04-05": P, "2005-04-06": F}),
        ("delivery_day", {}, "day", {"2005-03-24": P, "2005-03-25": F, "2005-03-26": F, "": "not_made"}),
        ("delivery_day", {"issued": "2005-03-15"}, "day", {"2005-03-14": F, "2005-03-15": P, "2005-03-16": P}),
        ("delivery_day", {"product": "FTN3"}, "day", {"2005-03-31": P, "2005-04-01": F}),
    ],
)
def test_each_check_at_its_boundary(db, check, asking, name, expected):
    assert {value: outcome("delivery", check, **NOTE | asking | {name: value}) for value in expected} == expected


def test_there_is_an_invoice_only_for_a_note_that_passes(db):
    priced = NOTE | {"price": "104-16", "day": "2005-04-05"}
    assert result("delivery", **priced)["invoice"] == "999006.36"
    assert result("delivery", **priced | {"day": "2005-04-06"})["invoice"] is None
    assert result("delivery", **priced | {"maturity": "2005-02-15"})["conversion_factor"] is None
    assert list(faults("delivery", **NOTE | {"maturity": "2005-01-31"})) == ["maturity"]


def bond(coupon, maturity):
    end = QuantLib.Date.from_date(maturity)
    schedule = QuantLib.MakeSchedule(
        end - QuantLib.Period("20Y"),
        end,
        QuantLib.Period("6M"),
        backwards=True,
        endOfMonth=QuantLib.Date.isEndOfMonth(end),
        convention=QuantLib.Unadjusted,
        terminalDateConvention=QuantLib.Unadjusted,
    )
    count = QuantLib.ActualActual(QuantLib.ActualActual.Bond, schedule)
    return QuantLib.FixedRateBond(0, 100, schedule, [float(coupon) / 100], count, QuantLib.Unadjusted)


def test_conversion_factors_agree_with_quantlib():
    chance, first = Random(1), dt.date(2008, 12, 1)
    basis = QuantLib.Thirty360(QuantLib.Thirty360.BondBasis)
    for _ in range(300):
        coupon, months = Decimal(chance.randrange(1, 90)) / 8, chance.randrange(7, 64)
        end = QuantLib.Date.from_date(months_on(first, months))
        schedule = QuantLib.MakeSchedule(end - QuantLib.Period("20Y"), end, QuantLib.Period("6M"), backwards=True)
        note = QuantLib.FixedRateBond(0, 100, schedule, [float(coupon) / 100], basis, QuantLib.Unadjusted)
        theirs = note.cleanPrice(0.06, basis, QuantLib.Compounded, QuantLib.Semiannual, QuantLib.Date.from_date(first))
        assert float(clean_price(coupon, Decimal(6), months)) == pytest.approx(theirs / 100, abs=1e-10)


def test_accrued_interest_agrees_with_quantlib():
    chance = Random(2)
    for _ in range(1000):
        coupon, end = Decimal(chance.randrange(1, 90)) / 8, Month(2007, 1).plus(chance.randrange(60)).last_day
        maturity = chance.choice([end, end, end.replace(day=15), end - dt.timedelta(1)])
        day = maturity - dt.timedelta(chance.randrange(1, 1200))
        theirs = bond(coupon, maturity).accruedAmount(QuantLib.Date.from_date(day))
        assert float(accrued_interest(Decimal(100), coupon, maturity, day)) == pytest.approx(theirs, abs=1e-9)
