"""Rules of other markets, entered as an admin would."""

import datetime as dt
from typing import get_args

import pytest

from calculators.engine.calendar import Calendar
from products.terms import load_terms
from products.terms.calendar import BusinessDays, Holidays
from tests.drafts import body, post, published, rule
from tests.support import calculate, faults, result

pytestmark = pytest.mark.either_database
CRUDE = {"day": "day_of_month", "day_of_month": 25, "months_before": 1, "days_before": 3}
THIRD = {"day": "nth_weekday", "nth": 3}
# Each market's rule, then contract months with their last trading days.
MARKETS = {
    "CL": (CRUDE, {"2020-05": "2020-04-21", "2020-06": "2020-05-19", "2021-01": "2020-12-21"}),
    "QM": ({"day": "with_another_product", "other_product": "CL", "days_before": 1}, {"2020-05": "2020-04-20"}),
    "NG": ({"day": "last_business_day", "months_before": 1, "days_before": 2}, {"2020-05": "2020-04-28"}),
    "ZC": (
        {"day": "day_of_month", "day_of_month": 15, "on_holiday": "later", "days_before": 1, "months": "H K N U Z"},
        {"2020-03": "2020-03-13", "2020-07": "2020-07-14", "2020-08": None},
    ),
    "HE": ({"day": "nth_business_day", "nth": 10}, {"2020-06": "2020-06-12", "2020-07": "2020-07-15"}),
    "VX": (
        THIRD | {"weekday": "friday", "months_before": -1, "calendar_days_before": 30},
        {"2020-04": "2020-04-15", "2022-03": "2022-03-15", "2024-06": "2024-06-18"},
    ),
    "BZ": ({"day": "last_business_day", "months_before": 2}, {"2020-05": "2020-03-31", "2020-10": "2020-08-28"}),
    "GE": (THIRD | {"weekday": "wednesday", "days_before": 2}, {"2020-04": "2020-04-09", "2020-06": "2020-06-15"}),
    "SR3": (
        THIRD | {"weekday": "wednesday", "months_before": -3, "days_before": 1, "months": "quarterly"},
        {"2019-12": "2020-03-17"},
    ),
    "END": ({"day": "day_of_month", "day_of_month": 31, "on_holiday": "later"}, {"2020-02": "2020-03-02"}),
    "OFF": ({"day": "day_of_month", "day_of_month": 25, "on_holiday": "not_listed"}, {"2020-05": None}),
}


def series(family="future", **day):
    return {"kind": "series", "series": family, "name": family.title(), "family": family} | day


def amendment(terms, options=None):
    """A chapter of futures, each with its terms, and of options on some of them."""
    product = {"chapter": "200", "index": "Other markets", "example_price": "50"}
    products = [product | {"code": code, "name": code, "kind": "future", "symbols": [{"root": code}]} for code in terms]
    products += [product | {"code": f"O{c}", "name": c, "kind": "option", "underlying": c} for c in options or {}]
    every = terms | {f"O{code}": own for code, own in (options or {}).items()}
    stated = [term | {"products": [code]} for code, own in every.items() for term in own]
    change = {"rule": "20001", "chapter": "200", "title": "Terms", "summary": "As given.", "terms": stated}
    return change, {"chapters": [{"number": "200", "title": "Other markets"}], "products": products}


def add(editor, admin, terms, options=None):
    change, more = amendment(terms, options)
    published(editor, admin, change, **more)


def contracts(product, date, until):
    return result("expiries", product=product, date=date, until=until)["contracts"]


def test_last_trading_days(editor, admin):
    terms = {code: [series(**day)] for code, (day, _) in MARKETS.items()}
    for code in ("BZ", "GE"):
        terms[code].append({"kind": "business_days", "holidays": "XLON"})
    add(editor, admin, terms)
    for code, (_, days) in MARKETS.items():
        found = {c["month"]: c["last_trading_day"] for c in contracts(code, "2020-03-01", "2024-12-31")}
        assert {month: found.get(month) for month in days} == days, code
        for month, day in days.items():
            assert not day or [(c["month"], c["root"]) for c in contracts(code, day, day)] == [(month, code)]


def test_options_on_a_future_that_stops_in_the_month_before(editor, admin):
    every = {"families": ["serial", "weekly"]}
    tiers = [
        {"interval": "5", "range": "50", "measure": "percent_of_settlement"},
        {"interval": "0.5", "range": "10", "range_below": "5", "measure": "percent_of_settlement", "from_rank": 1},
    ]
    future = [
        series(**CRUDE),
        {"kind": "listing", "families": ["future"], "nearest": 2},
        {"kind": "final_settlement_day", "day": "last_trading_day", "days_before": -1},
    ]
    option = [
        series("serial", day="with_its_future", days_before=3),
        {"kind": "weeklies", "weekday": "friday", "symbol": "lo{week}", "gives_way_to": ["serial"]},
        {"kind": "underlying", "families": ["serial"], "future": "same_month"},
        {"kind": "underlying", "families": ["weekly"], "future": "first_still_to_settle"},
        {"kind": "exercise_style", "style": "american"} | every,
        {"kind": "ladder", "tiers": tiers} | every,
    ]
    add(editor, admin, {"CL": future}, {"CL": option})
    assert [(c["month"], c["listed"]) for c in contracts("CL", "2020-04-22", "2020-07-31")] == [
        ("2020-06", True),
        ("2020-07", True),
        ("2020-08", False),
    ]
    assert [
        (c["last_trading_day"], c["root"], c["underlying"]) for c in contracts("OCL", "2020-04-13", "2020-04-24")
    ] == [
        ("2020-04-16", None, "2020-05"),
        ("2020-04-17", "LO3", "2020-05"),
        ("2020-04-24", "LO4", "2020-06"),
    ]
    before, after = (
        calculate("strikes", product="OCL", date=date, month="2020-06", settlement="20.9")
        for date in ("2020-04-21", "2020-04-22")
    )
    assert (before["result"]["rank"], before["result"]["strikes"]) == (2, ["15", "20", "25", "30"])
    assert after["result"]["strikes"] == ["15", "20", "20.5", "21", "21.5", "22", "22.5", "25", "30"]
    assert "reference_assumed" not in str(after["notices"])


@pytest.mark.parametrize(
    "terms",
    [
        {"A": [series(day="final_settlement_day"), {"kind": "final_settlement_day", "day": "last_trading_day"}]},
        {code: [series(day="with_another_product", other_product=other)] for code, other in ("AB", "BA")},
        {"A": [series(day="with_another_product", other_product="NOSUCH")]},
    ],
)
def test_a_day_that_cannot_be_worked_out_blocks_publication(editor, terms):
    change, more = amendment(terms)
    warnings = post(editor, "amendments/", **body(change, **more))["warnings"]
    assert ("breaks_calculator", "blocks") in {(found["code"], found["weight"]) for found in warnings}


def test_a_run_of_weeklies_has_its_own_holiday_rule_count_and_symbols(editor, admin):
    mondays = {"kind": "weeklies", "weekday": "monday", "symbol": "S#A", "time": "15:00", "on_holiday": "later"}
    terms = [*rule("351A01.I", date="2011-01-03")["terms"], mondays | {"listed": 1, "first_expiry": "2011-05-16"}]
    published(editor, admin, {"rule": "351A01.I", "terms": terms}, effective="2011-05-02")
    found = result("expiries", product="351A", date="2011-05-02", until="2011-06-06")
    assert [(c["last_trading_day"][5:], c["root"], c["listed"]) for c in found["contracts"]] == [
        ("05-06", "EV1", True),
        ("05-13", "EV2", True),
        ("05-16", "S3A", True),
        ("05-20", "SP", None),
        ("05-23", "S4A", False),
        ("05-27", "EV4", False),
        ("05-31", "EV", None),
        ("06-03", "EV1", False),
        ("06-06", "S1A", False),
    ]
    assert [(c["series"], "month-end" in c["reason"]) for c in found["not_listed"]] == [("monday5", True)]
    by_symbol = result("strikes", product="s1a", date="2011-05-02", month="2011-09", settlement="1300")
    assert (by_symbol["series"], by_symbol["last_trading_day"]) == ("monday1", "2011-09-06")


def test_tick_bands_overlap_only_if_asked_to(editor, admin):
    bands = [{"tick": tick, "up_to": top} for tick, top in (("0.10", 20), ("0.05", 5), ("0.25", 100))]
    old = {"kind": "ticks", "tick": "0.5", "bands": bands}

    def warned(term):
        made = post(editor, "amendments/", **body({"rule": "358A01.C", "terms": [term]}))
        return "overlap" in str(made["warnings"])

    assert (warned(old), warned(old | {"exclusive": True}), warned(old | {"bands": bands[1:2]})) == (True, False, False)
    published(editor, admin, {"rule": "358A01.C", "terms": [old | {"exclusive": True}]})
    for price, below, above in [
        ("0.01", None, "0.05"),
        ("5", "5", "5"),
        ("5.05", "5", "5.1"),
        ("5.25", "5.2", "5.3"),
        ("19.75", "19.7", "19.8"),
        ("20.1", "20", "20.25"),
        ("100.25", "100", "100.5"),
    ]:
        found = result("ticks", product="358A", date="2014-01-27", price=price)
        assert (found["below"], found["above"]) == (below, above)
    spread = result("ticks", product="358A", date="2014-01-27", price="-5.25", trade="calendar_spread")
    assert (spread["below"], spread["above"]) == ("-5.3", "-5.2")


def test_price_limits_in_points_and_from_the_settlement(editor, admin):
    limits = {
        "ZC": {"set_from": "fixed_points", "limits": [{"points": "40"}, {"points": "25"}]},
        "PC": {"set_from": "previous_settlement", "base_step": "0.25", "overnight": "3"},
    }
    add(editor, admin, {code: [series(**CRUDE), {"kind": "price_limits"} | own] for code, own in limits.items()})
    asked = {"date": "2020-03-02", "settlement": "375.5"}
    assert result("price-limits", product="ZC", **asked)["limits"] == [
        {"percent": None, "points": "25", "price": "350.5", "upper": "400.5"},
        {"percent": None, "points": "40", "price": "335.5", "upper": "415.5"},
    ]
    only_overnight = result("price-limits", product="PC", **asked)
    assert (only_overnight["limits"], only_overnight["overnight"]) == ([], {"low": "364.25", "high": "386.75"})
    assert "file" in faults("price-limits", "date,close\n2020-02-03,370", product="ZC", **asked)


@pytest.mark.parametrize("typed", ["H K N U Z", "hknuz", "Mar, May, July, Sept and Dec", ["12", "3", "5", "7", "9"]])
def test_months_as_people_type_them(typed):
    assert load_terms([series(**CRUDE, months=typed)])[0].months == (3, 5, 7, 9, 12)


def test_every_calendar_offered_has_holidays():
    for code in get_args(get_args(Holidays)[0]):
        calendar = Calendar(BusinessDays(kind="business_days", holidays=code))
        open_days = len(calendar.business_days(dt.date(2026, 1, 1), dt.date(2026, 12, 31)))
        assert open_days == 261 if code == "none" else 225 < open_days < 261, code
