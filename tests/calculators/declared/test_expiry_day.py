from collections import Counter

import pytest
from hypothesis import given
from hypothesis import strategies as st

from calculators.engine.assignment import assign
from tests.support import calculate, faults, notices, result

FIXING = {"product": "358A", "date": "2010-07-23"}
EXERCISE = {
    "product": "351A",
    "date": "2010-07-06",
    "month": "2010-09",
    "type": "call",
    "strike": "1100",
    "price": "1101",
    "quantity": "2",
}
FINAL = {"product": "355B", "date": "2007-01-03", "month": "2006-03", "quantity": "2", "previous": "610"}


def fixing(rows, **query):
    return result("fixing", f"time,market,price,size,bid,ask\n{rows}", **FIXING | query)


@pytest.mark.parametrize(
    ("time", "tier"),
    [
        ("14:59:29.9999999", 4),
        ("14:59:30", 1),
        ("14:59:59.9999999", 1),
        ("15:00:00", 4),
        ("2:59:45 PM", 1),
        ("2010-07-23T19:59:45.5Z", 1),
        ("2010-07-23T14:59:45Z", 4),
        ("07/23/2010 15:59:45 EDT", 1),
        ("2010-07-23 14:59:45-05:00", 1),
        ("1279915185000", 1),
    ],
)
def test_the_window_holds_its_start_and_not_its_end(db, time, tier):
    assert fixing(f"{time},,1100,1,,")["tier"] == tier


@pytest.mark.parametrize(("ask", "tier"), [("1099.75", 4), ("1100", 2), ("1100.5", 2), ("1100.51", 4)])
def test_wide_and_crossed_quotes_are_left_out(db, ask, tier):
    assert fixing(f"14:59:40,358,,,1100,{ask}")["tier"] == tier


def test_the_fixing_says_which_rows_counted_and_rounds_halves_up(db):
    found = fixing("14:59:40,ESU0,1100,1,,\n14:59:41,ES,1100.25,1,,\n14:59:42,ESZ0,1090,9,,\n14:59:43,SP,1101,9,,")
    assert (found["price"], [row["counted"] for row in found["rows"]]) == ("1100.13", [True, True, False, False])


def test_a_quote_in_the_price_column_is_not_taken_for_a_trade(db):
    [fault] = faults("fixing", "time,type,price,size\n14:59:40,TRADE,1100,1\n14:59:41,BID,1099,9", **FIXING)["file"]
    assert fault.startswith("Row 3, column “type”")


def test_with_no_price_a_wider_window_is_suggested(db):
    found = fixing("14:58:29,358,900,1,,\n14:58:30,358,1100,1,,\n14:58:59,358,1101,3,,\n15:00:01,358,5,1,,")
    assert (found["price"], found["suggestion"]) == (None, {"seconds": 90, "tier": 1, "price": "1100.75"})
    assert "dated 22 July" in faults("fixing", "time,price,size\n2010-07-22 14:59:40,1,1", **FIXING)["file"][0]


@pytest.mark.parametrize(("kind", "expected"), [("call", [0, 0, 2]), ("put", [-2, 0, 0])])
def test_in_the_money_is_strictly_past_the_strike(db, kind, expected):
    prices = ("1099.99", "1100", "1100.01")
    assert [result("exercise", **EXERCISE | {"type": kind, "price": price})["futures"] for price in prices] == expected


@pytest.mark.parametrize(
    ("asking", "last", "after"),
    [
        ({"product": "358A"}, "2010-09-20", "2010-09-21"),
        ({"month": "2010-08"}, "2010-08-20", "2010-08-21"),
        ({"month": "2010-07", "series": "eom"}, "2010-07-30", "2010-07-31"),
        ({"series": "flex", "expiry": "2010-08-04"}, "2010-08-04", "2010-08-05"),
    ],
)
def test_exercise_is_answered_through_its_deadline(db, asking, last, after):
    deadline = result("exercise", **EXERCISE | asking | {"date": last})["deadline"]
    assert deadline == (None if asking.get("series") == "eom" else f"{last}T19:00")
    assert calculate("exercise", **EXERCISE | asking | {"date": after})["code"] == "not_listed"


def test_only_american_series_take_an_instruction(db):
    assert not result("exercise", **EXERCISE, instruction="abandon")["exercised"]
    answer = calculate("exercise", **EXERCISE, instruction="abandon", series="eom")
    assert (answer["result"]["exercised"], "instruction_ignored" in notices(answer)) == (True, True)


@given(st.lists(st.integers(0, 50), min_size=1, max_size=8), st.integers(0, 10**6), st.data())
def test_nobody_is_assigned_more_than_they_are_short(shorts, seed, data):
    exercised = data.draw(st.integers(0, sum(shorts)))
    drawn = assign(shorts, exercised, seed)
    assert sum(drawn) == exercised
    assert all(0 <= assigned <= short for assigned, short in zip(drawn, shorts, strict=True))


@pytest.mark.parametrize("exercised", [3, 8])
def test_each_short_contract_is_equally_likely(exercised):
    counts = Counter(at for seed in range(4000) for at, drawn in enumerate(assign([1] * 10, exercised, seed)) if drawn)
    assert [counts[at] / 4000 for at in range(10)] == pytest.approx([exercised / 10] * 10, abs=0.03)


def test_a_draw_repeats_from_its_seed_in_any_row_order(db):
    query = {"product": "358A", "date": "2010-07-06", "exercised": "250"}
    first = result("assignment", "member,short\nA,600\nB,300\nC,100", **query)
    again = result("assignment", "Qty;Firm\n100;C\n400;A\n300;B\n200;A\n1000;Total", **query, seed=first["seed"])
    assert again == first
    assert list(faults("assignment", "member,short\nA,249", **query)) == ["exercised"]


def test_final_settlement_needs_a_price_or_the_stocks_and_their_divisor(db):
    stocks = "symbol,shares,open,last,status\nA,1000,61.0005,,\nB,1,,,no trade"
    assert result("final-settlement", **FINAL, final="609.5")["payment"] == "-250"
    assert result("final-settlement", stocks.rpartition("\n")[0], **FINAL, divisor="100")["final"] == "610.01"
    assert faults("final-settlement", stocks, **FINAL, divisor="100")["file"][0].startswith("Row 3, column “last”")
    assert [list(faults("final-settlement", file, **FINAL)) for file in (None, stocks)] == [["final"], ["divisor"]]


@pytest.mark.parametrize(
    ("series", "price", "exercised"),
    [("weekly4", "1250.004", False), ("weekly4", "1250.005", True), ("serial", "1250.004", True)],
)
def test_only_a_fixing_is_rounded_before_exercise(db, series, price, exercised):
    option = {"product": "351A", "date": "2010-07-06", "month": "2010-07", "type": "call", "strike": "1250"}
    assert result("exercise", **option, series=series, price=price, quantity="1")["exercised"] is exercised
