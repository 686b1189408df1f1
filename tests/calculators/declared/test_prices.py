"""Prices and symbols as people write them, ticks, and the limits on a day's prices."""

import datetime as dt
from decimal import Decimal

import pytest
from hypothesis import given
from hypothesis import strategies as st

from calculators.inputs.prices import market_form, parse_price, parse_signed_price
from calculators.inputs.symbols import MONTH_CODES, Symbol, parse_symbol
from products.basics.values import Month, grouped, plain
from tests.support import calculate, faults, notices, result

ROOTS = ("ES", "EW", "EW4", "EV1", "SP", "NK", "NKD", "FTN2", "OTN2", "358A", "358")
LIMITS = {"product": "355B", "date": "2006-01-03", "settlement": "601.3"}


@given(st.integers(1, 200 * 128), st.sampled_from([32, 64]), st.sampled_from("-'"))
def test_market_form_round_trips(ticks, parts, mark):
    price = Decimal(ticks) / 128
    assert parse_price(market_form(price, parts).replace("-", mark), parts) == price


@pytest.mark.parametrize("text", ["104-165", "104'16+", "104-16.5", "104 16.5/32", "104 33/64", "104.515625"])
def test_the_ways_to_write_half_a_32nd(text):
    assert parse_price(text, 32) == Decimal("104.515625")


@given(st.decimals(-999_999, 999_999, places=6), st.sampled_from([plain, grouped]), st.sampled_from([None, 32]))
def test_decimals_round_trip(price, write, parts):
    assert parse_signed_price(write(price), parts) == price


@given(
    st.sampled_from(ROOTS),
    st.builds(Month, st.integers(2010, 2019), st.integers(1, 12)),
    st.sampled_from(["{root}{code}{y}", "/{root}{code}{yy}", "{root} 17{name}{yy}"]),
    st.sampled_from([(None, ""), ("call", " C{}"), ("put", " P{}"), ("call", " {} C"), ("put", " {} put")]),
    st.integers(1, 9999).map(str),
    st.sampled_from([str.upper, str.lower]),
)
def test_symbols_round_trip(root, month, form, option, strike, case):
    code, name = MONTH_CODES[month.month - 1], month.in_words[:3]
    text = form.format(root=root, code=code, name=name, y=month.year % 10, yy=month.year % 100)
    found = parse_symbol(case(text + option[1].format(strike)), dt.date(2010, 7, 6), ROOTS.__contains__)
    assert found == Symbol(root, month, option[0], option[0] and strike)


def test_a_one_digit_year_is_never_before_the_dates():
    assert parse_symbol("ESH9", dt.date(2010, 7, 6), ROOTS.__contains__).month == Month(2019, 3)


@pytest.mark.parametrize(
    ("query", "below", "above"),
    [
        ({"product": "358A", "price": "4.97"}, "4.95", "5"),
        ({"product": "358A", "price": "5"}, "5", "5"),
        ({"product": "358A", "price": "5.05"}, "5", "5.25"),
        ({"product": "358A", "price": "0.01"}, None, "0.05"),
        ({"product": "358A", "price": "9.12", "trade": "combination", "net_premium": "5"}, "9.1", "9.15"),
        ({"product": "358A", "price": "9.12", "trade": "combination", "net_premium": "-5.01"}, "9", "9.25"),
        ({"product": "358A", "price": "9", "trade": "combination"}, "9", "9"),
        ({"product": "353A", "price": "0.03"}, "0.025", "0.05"),
        ({"product": "355B", "price": "-1.02", "trade": "calendar_spread"}, "-1.05", "-1"),
        ({"product": "FTN2", "price": "104-16+"}, "104.515625", "104.515625"),
        ({"product": "OTN2", "price": "1'05"}, "1.078125", "1.078125"),
    ],
)
def test_the_nearest_valid_prices(db, query, below, above):
    found = result("ticks", date="2010-07-06", **query)
    assert (found["below"], found["above"], found["valid"]) == (below, above, below == above)


@pytest.mark.parametrize(
    ("query", "field"),
    [
        ({"product": "358A", "price": "-1"}, "price"),
        ({"product": "358A", "price": "9.05", "trade": "combination"}, "net_premium"),
        ({"product": "FTN2", "price": "104-32"}, "price"),
        ({"product": "OTN2", "price": "0-332"}, "price"),
    ],
)
def test_a_price_that_cannot_be_judged(db, query, field):
    assert list(faults("ticks", date="2010-07-06", **query)) == [field]


def test_limits_from_a_file_average_the_business_days_of_the_month_before_the_quarter(db):
    closes = "Date,Prior Settle,Close\n2005-11-30,1,900\n2005-12-01,1,599\n2005-12-02,1,601\n2005-12-26,1,100\n"
    answer = calculate("price-limits", closes, **LIMITS | {"date": "2006-03-31"})
    assert answer["result"]["limits"] == result("price-limits", **LIMITS, average="600")["limits"]
    assert {"days_missing", "rows_skipped"} <= notices(answer)
    assert "March 2006" in faults("price-limits", closes, **LIMITS | {"date": "2006-04-01"})["file"][0]
    assert list(faults("price-limits", closes, **LIMITS, average="600")) == list(faults("price-limits", **LIMITS))


def test_halts_and_first_day_prices_refuse_what_the_rule_lacks(db):
    query = {"product": "355B", "date": "2006-01-03"}
    assert list(faults("halts", **query, limit="7", time="09:00")) == ["limit"]
    assert result("halts", **query, limit="20%", time="9am", second_day="true")["lifts"] == "never"
    assert calculate("first-day-price", **query, month="2006-11", near="604", far="609")["code"] == "not_listed"
    assert list(faults("first-day-price", **query, month="2006-12", near="604", far="0.01")) == ["far"]
