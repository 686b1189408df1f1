"""What must hold of expiries and ladders for every product on any date."""

import datetime as dt
import re
from decimal import Decimal

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from calculators.bridge.spec import Spec
from calculators.declared.expiries import expiries
from calculators.declared.strikes import strikes
from products.book.edition import current_edition
from products.book.on_date import Book
from products.bundled.files import read_bundled
from products.terms.calendar import Series
from products.terms.contents import ProductContent
from products.terms.strikes import Ladder
from tests.support import ROOT

pytestmark = pytest.mark.django_db
CODES = sorted({c.code for bundled in read_bundled() for c in bundled.contents if isinstance(c, ProductContent)})
DATES = st.dates(dt.date(2005, 9, 1), dt.date(2005, 12, 14)) | st.dates(dt.date(2005, 9, 1), dt.date(2060, 1, 1))


def specs(date, term):
    book = Book(current_edition(), date)
    return [spec for product in book.products() if (spec := Spec(book.afresh(), product)).has(term)]


@settings(max_examples=25)
@given(DATES, st.integers(0, 365))
def test_expiries(date, days):
    for spec in specs(date, Series):
        year = expiries(spec).contracts
        ends = [contract.last_trading_day for contract in year]
        assert year and ends == sorted(ends) and ends[0] >= date
        assert len({(contract.month, contract.series) for contract in year}) == len(year)
        until = date + dt.timedelta(days)
        assert expiries(spec, until).contracts == [contract for contract in year if contract.last_trading_day <= until]
        for contract in year:
            assert spec.calendar.is_business_day(contract.last_trading_day)
            assert contract.month.first_day <= contract.last_trading_day <= contract.month.last_day
            if contract.underlying:
                assert contract.month <= contract.underlying <= contract.month.plus(3)
                assert contract.last_trading_day <= spec.schedule.future(contract.underlying).day


@settings(max_examples=25)
@given(DATES, st.decimals("0.5", "3", places=4), st.integers(0, 60))
def test_ladders(date, scale, pick):
    for spec in specs(date, Ladder):
        year, settlement = expiries(spec).contracts, spec.product.example_price * scale
        contract = year[pick % len(year)]
        found = strikes(spec, contract.month, settlement, contract.series)
        assert found.strikes == sorted(set(found.strikes))
        assert 0 < found.strikes[0] < settlement < found.strikes[-1]
        assert found.underlying == contract.underlying
        assert set(found.strikes) == {strike for tier in found.tiers for strike in tier.strikes}
        for tier in found.tiers:
            assert all(strike % tier.interval == Decimal(0) for strike in tier.strikes)
            if tier.points_above is not None and not tier.filled_out:
                assert tier.high <= settlement + tier.points_above < tier.high + tier.interval
                assert tier.low - tier.interval < settlement - tier.points_below <= tier.low


def test_the_engine_names_no_product_and_no_year():
    named = re.compile(rf"\b({'|'.join(CODES)}|(19|20)\d\d)\b|\.today\(|\.now\(")
    assert not [
        (path.name, found[0])
        for path in (ROOT / "calculators/engine").glob("*.py")
        if (found := named.search(path.read_text()))
    ]
