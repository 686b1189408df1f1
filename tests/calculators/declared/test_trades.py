"""Each condition on a trade, at its boundary and on both sides of it."""

import pytest

from tests.support import calculate, faults, notices, outcome, result

pytestmark = pytest.mark.django_db
P, F, N = "passed", "failed", "not_made"
DAY = {"date": "2005-02-07"}
RANGE = {"price": "100", "low": "100", "high": "110"}
BLOCK = DAY | {"product": "FTN2", "time": "09:00", "legs": "200"}
EFP = DAY | RANGE | {"product": "FTN2", "month": "2005-03"}
VOLA = DAY | RANGE | {"product": "OTN2", "options": "1000", "delta": "0.4", "futures": "400"}
LIKE = {"settlement": "601", "strike": "600"}
FLEX = {
    "product": "355C",
    "date": "2006-02-07",
    "underlying": "2006-03",
    "expiry": "2006-02-17",
    "strike": "601.1",
    "quantity": "10",
}
MISTRADE = DAY | {"product": "FTN2", "fair": "104-16", "price": "105", "minutes": "1"}


@pytest.mark.parametrize(("time", "minimum"), [("07:19", 50), ("07:20", 200), ("14:00", 200), ("14:01", 50)])
def test_the_block_minimum_follows_the_time(time, minimum):
    sizes = (str(minimum + more) for more in (-1, 0, 1))
    assert [outcome("block-trade", "size", **BLOCK | {"time": time, "legs": legs}) for legs in sizes] == [F, P, P]


@pytest.mark.parametrize(
    ("product", "legs", "expected"),
    [
        ("FTN2", "200,199", F),
        ("FTN2", "200,200", P),
        ("OTN2", "200,199", F),
        ("OTN2", "200,201", P),
        ("OTN2", "500,500,499", F),
        ("OTN2", "500,500,500", P),
        ("OTN2", "700,700,199", F),
        ("FTNL", "1,000", P),
        ("FTNL", "1,500; 2,500", P),
    ],
)
def test_block_legs(product, legs, expected):
    assert outcome("block-trade", "size", **BLOCK | {"product": product, "legs": legs}) == expected


@pytest.mark.parametrize("legs", ["2,500", "0", "200,,200", "1.5", "-200", ";", "1.000"])
def test_legs_that_cannot_be_read_are_refused(legs):
    assert list(faults("block-trade", **BLOCK | {"legs": legs})) == ["legs"]


@pytest.mark.parametrize(
    ("product", "legs", "minutes"),
    [("FTNL", "1250,1249", 15), ("FTNL", "1250,1250", 30), ("FTNL", "2501", 30), ("R1000", "2500", 15)],
)
def test_a_large_treasury_block_has_longer_to_confirm(product, legs, minutes):
    assert result("block-trade", **BLOCK | {"product": product, "legs": legs})["confirm_minutes"] == minutes


@pytest.mark.parametrize(("check", "asking"), [("customer", {"customer": "other"}), ("combining", {"combined": "yes"})])
@pytest.mark.parametrize(
    ("adviser", "expected"),
    [
        ({}, N),
        ({"adviser": "none"}, F),
        ({"adviser": "registered"}, N),
        ({"adviser": "registered", "assets": "24,999,999"}, F),
        ({"adviser": "foreign", "assets": "25,000,000"}, F),
        ({"adviser": "registered", "assets": "$25,000,001"}, P),
        ({"adviser": "exempt", "assets": "30000000"}, N),
        ({"adviser": "exempt", "assets": "30000000", "suitable": "no"}, F),
        ({"adviser": "exempt", "assets": "30000000", "suitable": "yes"}, P),
    ],
)
def test_an_adviser_must_qualify(check, asking, adviser, expected):
    assert outcome("block-trade", check, **BLOCK | asking | adviser) == expected


def test_a_check_without_its_inputs_is_not_made_and_does_not_fail():
    verdict = result("block-trade", **BLOCK)
    assert (verdict["ok"], [check["outcome"] for check in verdict["checks"]]) == (True, [P, N, N, N, N])
    assert result("block-trade", **BLOCK, member_eligible="no")["failed"] == ["member"]
    assert outcome("block-trade", "price", **BLOCK | RANGE | {"product": "OTN2"}) == N


@pytest.mark.parametrize(("name", "query"), [("block-trade", BLOCK), ("efp", EFP), ("vola", VOLA)])
def test_the_price_band(name, query):
    prices = ("99.9499", "99.95", "99.9501", "110.0549", "110.055", "110.0551")
    assert [outcome(name, "price", **query | RANGE | {"price": price}) for price in prices] == [F, P, P, P, P, F]
    assert list(faults(name, **query | RANGE | {"low": "111"})) == ["low"]


@pytest.mark.parametrize(
    ("product", "kind", "expected"),
    [
        ("FTNL", "physical", [P, P, F, F, F]),
        ("FTNL", "swap", [N] * 5),
        ("FTN3", "physical", [P, P, P, P, F]),
        ("FTN3", "swap", [P, P, P, P, F]),
    ],
)
def test_the_last_day_to_exchange_futures(product, kind, expected):
    query = EFP | {"product": product, "kind": kind}
    assert [outcome("efp", "timing", **query | {"date": f"2005-03-{d}"}) for d in (22, 23, 24, 29, 30)] == expected


@pytest.mark.parametrize("kind", ["physical", "swap"])
def test_ftn2_is_exchanged_through_the_business_day_after_it_stops_and_never_on_a_day_off(kind):
    days = {"03-24": P, "03-25": F, "03-26": F, "03-31": P, "04-01": P, "04-04": F}
    query = EFP | {"product": "FTN2", "kind": kind}
    assert {day: outcome("efp", "timing", **query | {"date": f"2005-{day}"}) for day in days} == days
    assert outcome("efp", "timing", **query | {"product": "FTNL", "date": "2005-03-19"}) == F


def test_only_the_named_products_are_eligible():
    assert result("efp", **EFP | {"product": "R2000"})["failed"] == ["product"]
    assert calculate("efp", **EFP | {"product": "358", "date": "2010-07-06"})["code"] == "not_applicable"
    assert calculate("efp", **EFP | {"month": "2005-04"})["code"] == "not_listed"
    assert calculate("vola", **VOLA | {"product": "FTN2"})["code"] == "not_applicable"


@pytest.mark.parametrize("delta", ["0.4", "40%", "-0.4"])
def test_the_hedge(delta):
    sizes = (359, 360, 361, 439, 440, 441)
    assert [outcome("vola", "hedge", **VOLA | {"delta": delta, "futures": n}) for n in sizes] == [F, P, P, P, P, F]


@pytest.mark.parametrize(
    ("check", "asking", "name", "expected"),
    [
        ("size", {}, "quantity", {"9": F, "10": P, "11": P}),
        ("size", {"quantity": "1"}, "closing", {"true": P, "false": F}),
        ("strike", {}, "strike", {"0": F, "0.1": P, "601.15": F, "999.8": P, "999.9": P, "1000": F}),
        ("expiry", {}, "expiry", {"2006-02-06": F, "2006-02-07": P, "2006-02-18": F, "2006-02-20": F}),
        ("expiry", {}, "expiry", {"2006-03-16": P, "2006-03-17": P, "2006-03-20": F}),
        ("expiry", {"expiry": "2006-03-17"}, "date", {"2006-03-15": P, "2006-03-16": P, "2006-03-17": F}),
        ("last_day", {"expiry": "2006-03-17"}, "date", {"2006-03-15": P, "2006-03-16": F}),
        ("last_day", {"expiry": "2006-02-07"}, "existing", {"true": P, "false": F}),
        ("standard", {"settlement": "601"}, "strike", {"615": F, "620": F, "620.1": P, "625": P}),
        ("standard", {"settlement": "601", "strike": "600"}, "style", {"american": F, "european": P}),
        ("standard", {"settlement": "601", "strike": "600"}, "expiry", {"2006-02-16": P, "2006-03-17": F}),
        ("standard", {"settlement": "601", "strike": "600"}, "expiry", {"2006-02-17": F, "2006-03-16": P}),
        ("standard", LIKE | {"underlying": "2006-06"}, "expiry", {"2006-06-16": F}),
        ("standard", LIKE | {"underlying": "2006-09"}, "expiry", {"2006-09-15": N, "2006-09-14": P}),
        ("standard", LIKE | {"underlying": "2011-03", "expiry": "2011-03-18"}, "strike", {"600": N, "600.1": P}),
        ("standard", {"settlement": "601", "strike": "600"}, "underlying", {"2006-06": P}),
        ("rfq_time", {"close": "15:15"}, "time", {"14:59": P, "15:00": F, "15:01": F, "16:00": F, "": N}),
    ],
)
def test_flexible_options(check, asking, name, expected):
    assert {value: outcome("flex", check, **FLEX | asking | {name: value}) for value in expected} == expected


@pytest.mark.parametrize(("ticks", "expected"), {6: 3, 7: 4, 19: 4, 20: 6, 38: 6, 39: 8, 63: 8, 64: 10}.items())
def test_an_options_mistrade_range_follows_its_fair_value(ticks, expected):
    assert result("mistrade", **MISTRADE | {"product": "OTN2", "fair": ticks / 128})["range_ticks"] == expected


@pytest.mark.parametrize(
    ("name", "expected"),
    [
        ("price", {"104-127": "cancel", "104-13": "stands", "104-187": "stands", "104-19": "stands"}),
        ("minutes", {"0": "cancel", "15": "cancel", "15.5": "discretion"}),
    ],
)
def test_a_mistrade(name, expected):
    assert {value: result("mistrade", **MISTRADE | {name: value})["outcome"] for value in expected} == expected


def test_a_spread_is_judged_by_leg_unless_it_traded_in_the_combination_book():
    spread = result("mistrade", **MISTRADE | {"price": "104-17"}, other_fairs="104; 103", other_prices="104-04; 103")
    assert (spread["outcome"], [leg["outcome"] for leg in spread["legs"]]) == ("cancel", ["stands", "cancel", "stands"])
    whole = MISTRADE | {"product": "OTN2", "fair": "-0-10", "price": "-0-13", "combination_book": "true"}
    assert result("mistrade", **whole)["outcome"] == "stands"
    assert list(faults("mistrade", **MISTRADE, other_fairs="104")) == ["other_prices"]
    assert list(faults("mistrade", **MISTRADE, combination_book="true")) == ["combination_book"]


def test_a_tick_is_needed_only_where_none_is_on_file():
    assert list(faults("mistrade", **MISTRADE | {"product": "FTNL"})) == ["tick"]
    assert result("mistrade", **MISTRADE | {"product": "FTNL"}, tick="1/64")["legs"][0]["high"] == "104.8125"
    assert "tick_ignored" in notices(calculate("mistrade", **MISTRADE, tick="0.5"))
