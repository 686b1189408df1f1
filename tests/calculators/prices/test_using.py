import datetime as dt
from decimal import Decimal
from random import Random

import pytest
from django.core.management import call_command

from calculators.engine.strike_history import GrowingLadder
from tests.pages import tree, words
from tests.support import calculate, faults, notices, result, shared

QUARTERLY = {"product": "358A", "date": "2010-07-06", "month": "2010-09"}
ROWS = "ESM10,2010-06-17,1116.25\nESU10,2010-06-30,1026.5\nESU10,2010-07-01,1021.75\nESU10,2010-07-02,1014.25"


@pytest.fixture
def july(send):
    assert send({"es.csv": f"Contract,Date,Settle\n{ROWS}"})["saved"]


def used(answer):
    return [(price["month"], price["date"], price["price"]) for price in answer["prices"]]


def test_strikes_take_the_previous_settlement_and_the_referencing_index(july):
    answer, typed = calculate("strikes", **QUARTERLY), {"settlement": "1014.25", "reference": "1116.25"}
    assert used(answer) == [("2010-09", "2010-07-02", "1014.25"), ("2010-06", "2010-06-17", "1116.25")]
    assert "2 July 2010 is 1,014.25" in answer["result"]["working"][0]
    assert answer["result"]["strikes"] == result("strikes", **QUARTERLY, **typed)["strikes"]
    assert (answer["result"]["listed_from"], answer["result"]["added"]) == ("2010-07-01", ["905"])


def test_a_typed_price_wins_and_nothing_stored_is_mixed_in(july):
    answer = calculate("strikes", **QUARTERLY, settlement="1000")
    assert (used(answer), answer["result"]["listed"], "reference_assumed" in notices(answer)) == ([], None, True)
    assert list(faults("strikes", **QUARTERLY, reference="1100")) == ["settlement"]


def test_a_missing_day_is_named_and_never_filled(july):
    assert "September 2010 E-mini S&P 500 futures on 6 July 2010" in str(
        faults("strikes", **QUARTERLY | {"date": "2010-07-07"})["settlement"]
    )
    assert "on 1 June 2010" in faults("price-limits", product="358", date="2010-07-06")["average"][0]
    assert list(faults("strikes", **QUARTERLY | {"product": "351A"})) == ["settlement"]


def test_daily_limits_take_the_reference_price_and_never_the_settlement(send):
    asked = {"product": "358A", "date": "2019-05-07"}
    send({"ESM2019.csv": "Date,Settle,Index Close\n2019-05-06,2932.5,2932.47"})
    assert list(faults("price-limits", **asked)) == ["settlement"]
    send({"ESM2019.csv": "Date,Reference Price\n2019-05-06,2933.25"})
    assert (
        result("price-limits", **asked)["limits"][0]
        == result("price-limits", **asked, settlement="2933.25", index="2932.47")["limits"][0]
    )


def test_the_other_calculators_take_stored_prices(send):
    rows = "355B,2006-03,2006-03-16,600\n355B,2006-06,2006-03-16,605\n"
    rows += "362,2009-03,2009-02-02,500\n358,2010-09,2010-07-16,1063"
    send({"all.csv": f"Product,Month,Date,Settle\n{rows}"})
    growth = {"product": "355B", "date": "2006-03-17"}
    assert result("final-settlement", **growth, month="2006-03", quantity="1", final="601")["payment"] == "250"
    assert result("first-day-price", **growth, month="2006-09")["price"] == "610"
    serial = {"month": "2010-07", "type": "call", "strike": "1060", "quantity": "1"}
    assert result("exercise", product="358A", date="2010-07-16", **serial)["variation"] == "150"
    # Under Rule 813, the MidCap future settles to the E-mini's price.
    flex = {"product": "353A", "date": "2009-02-03", "underlying": "2009-03", "expiry": "2009-03-20"}
    assert used(calculate("flex", **flex, strike="500", quantity="10")) == [("2009-03", "2009-02-02", "500")]


def test_the_product_page_uses_them_and_otherwise_tells_an_editor_how(july, editor):
    page = editor.get("/products/358A/", QUARTERLY)
    assert ("Settlement 1,014.25" in words(page), words(page, "//mark")) == (True, "905")
    assert "Stored: 1,116.25, of 17 June 2010" in words(editor.get("/products/358A/", {"date": "2010-07-06"}))
    assert tree(page).xpath("//*[@id='price-drawing']/svg")
    assert "Add this future's prices" in words(editor.get("/products/358A/", {"date": "2012-07-06"}))


@pytest.mark.parametrize("seed", range(3))
def test_listed_strikes_are_those_of_a_history_followed_day_by_day(send, seed, monkeypatch):
    random, price, rows = Random(seed), Decimal(1100), {}
    for day in (dt.date(2010, 3, 1) + dt.timedelta(days) for days in range(180)):
        rows[day] = price = price + Decimal(random.choice([random.randint(-40, 40), random.randint(-160, 160)])) / 4
    references = {dt.date(2010, 3, 18): "1160", dt.date(2010, 6, 17): "1116.25"}
    send({"ESU2010.csv": "Date,Settle\n" + "\n".join(f"{day},{price}" for day, price in rows.items())})
    send({"r.csv": "Contract,Date,Settle\nESH10,2010-03-18,1160\nESM10,2010-06-17,1116.25"})
    found = result("strikes", **QUARTERLY | {"date": "2010-08-20"})
    assert (found["listed_from"], "17 December 2009" in found["working"][-1]) == ("2010-03-19", True)
    # The same from a file, with no short cut.
    monkeypatch.setattr(GrowingLadder, "_filled", property(lambda self: None, lambda self, value: None), raising=False)
    lines = (f"{day},{price},{references.get(day, '')}" for day, price in rows.items() if day < dt.date(2010, 8, 20))
    file = "Date,Settle,Reference\n" + "\n".join(lines)
    assert (
        found["listed"]
        == result("strike-history", file, product="358A", month="2010-09", start="2010-03-18")["strikes"]
    )


def test_the_real_prices_give_the_published_limits(db, capsys):
    call_command("import_prices", shared("prices"))
    assert [price for *_, price in used(calculate("strikes", **QUARTERLY))] == ["1014.25", "1116.25"]
    limits = (result("price-limits", product="358", date=date)["limits"][0] for date in ("2010-08-10", "2008-02-12"))
    assert [(limit["percent"], limit["points"]) for limit in limits] == [("10", "100"), ("10", "140")]
    weekly = result("strikes", **QUARTERLY | {"date": "2010-08-03", "month": "2010-08", "series": "weekly2"})
    assert weekly["listed_from"] == "2010-07-26"
    history = result("strike-history", product="358A", month="2010-09")
    assert history["strikes"] == result("strikes", **QUARTERLY | {"date": "2010-09-17"})["listed"]
