import csv
import io

import pytest

from calculators.engine.positions import Held, Holding, assert_counted
from tests.drafts import published, rule
from tests.pages import words
from tests.support import calculate, notices, result

pytestmark = pytest.mark.django_db
HEADER = "owner,product,month,type,quantity,delta,exempt\n"


def positions(rows, date="2010-07-06"):
    return result("positions", HEADER + rows, date=date)


def nets(rows, **query):
    return {group["group"]: group["net"] for group in positions(rows, **query)["groups"]}


@pytest.mark.parametrize(
    ("row", "level", "status"),
    [
        ("A,351,2010-09,future,{},,", 20_000, "over_limit"),
        ("A,358,2010-09,future,-{},,", 100_000, "over_limit"),
        ("A,353A,2010-09,put,{},0.5,", 10_000, "over_limit"),
        ("A,FTN2,2010-09,future,{},,", 1_500, "accountable"),
        ("A,OTN2,2010-08,put,-{},0.01,", 4_000, "accountable"),
        ("A,OTN3,2010-08,call,{},0,", 20_000, "accountable"),
    ],
)
def test_a_level_is_passed_only_when_exceeded(row, level, status):
    found = [positions(row.format(level + more))["groups"][0]["status"] for more in (-1, 0, 1)]
    assert found == ["within", "within", status]


@pytest.mark.parametrize(
    ("row", "level"),
    [("A,FTN2,2010-09,future,{},,", 200), ("A,FTN3,2010-09,future,-{},,", 25), ("A,OTN3,2010-08,put,{},0.1,", 250)],
)
def test_a_position_is_reportable_at_its_level(row, level):
    assert [len(positions(row.format(level + more))["reportable"]) for more in (-1, 0, 1)] == [0, 1, 1]


def test_reportable_positions_are_gross_and_by_month():
    rows = "A,FTN2,2010-09,future,200,,\nA,FTN2,2010-09,future,-200,,\nB,FTN2,2010-09,f,150,,\nB,FTN2,2010-12,f,150,,"
    assert [found["owner"] for found in positions(rows)["reportable"]] == ["A"]


def test_full_size_contracts_are_embedded_in_growth_and_value():
    held = "A,351,2010-09,future,100,,\nA,358,2010-09,future,100,,\n"
    assert nets(held) == {"sp500": "120"}
    assert nets(held + "A,355C,2010-09,call,10,0.5,") == {"growth": "105", "sp500": "120"}


@pytest.mark.parametrize(("date", "net"), [("2005-12-16", "30"), ("2005-12-17", "20")])
def test_the_barra_chapters_count_while_in_force(date, net):
    assert nets("A,355,2005-12,future,10,,\nA,355B,2006-03,future,20,,", date=date) == {"growth": net}


def test_no_row_is_dropped():
    rows = (
        "A,351,2010-03,future,5,,\nA,351,2010-09,future,7,,yes\nA,NQ,2010-09,future,9,,\nA,FTN2,2010-09,future,3,,yes"
    )
    answer = calculate("positions", HEADER + rows, date="2010-07-06")
    found = answer["result"]
    assert [(group["net"], group["lines"][0]["rows"]) for group in found["groups"]] == [("3", [5]), ("5", [2])]
    assert [(line["product"], line["rows"]) for line in found["exempt"] + found["unchecked"]] == [
        ("351", [3]),
        ("359", [4]),
    ]
    assert {"expired_month", "no_exemption"} <= notices(answer)


def test_a_long_file_is_added_up_exactly():
    [group] = positions("A,358A,2010-09,call,1,0.1,\n" * 3_001)["groups"]
    assert (group["net"], [line["row_count"] for line in group["lines"]]) == ("60.02", [3_001])


def test_a_date_before_the_book_opens_is_refused():
    assert calculate("positions", HEADER + "A,351,2005-09,future,1,,", date="2005-08-31")["code"] == "not_on_file"


def test_an_owners_name_stays_text(client):
    data = {"date": "2010-07-06", "text": HEADER + "=1+<b>1</b>,351,2010-09,future,-20001,,"}
    assert "=1+<b>1</b> S&P 500 Over limit" in words(client.post("/calculators/positions/", data), "//*[@id='answer']")
    report = client.post("/api/v1/calculators/positions/", data | {"format": "csv"}).content.decode()
    assert list(csv.reader(io.StringIO(report)))[1] == [
        "'=1+<b>1</b>",
        "over_limit",
        "sp500",
        "",
        "-20001",
        "20000",
        "-1",
        "",
    ]


@pytest.mark.parametrize("number", ["99901", "353A01.Z"])
def test_every_rule_in_force_for_a_group_counts_wherever_it_is(editor, admin, number):
    (limit,) = rule("358A01.F", date="2010-07-06")["terms"]
    limit |= {"counts": [{"product": "999", "weight": "0.5"}], "shared_with": []}
    product = {"code": "999", "chapter": "999", "name": "Half", "kind": "future", "index": "X", "example_price": "9"}
    change = {"rule": number, "title": "Position limits", "terms": [limit]}
    published(editor, admin, change, chapters=[{"number": "999", "title": "Half"}], products=[product])
    answer = positions("A,351,2014-03,future,19000,,\nA,999,2014-03,future,4000,,", date="2014-01-27")
    assert [(group["net"], group["status"]) for group in answer["groups"]] == [("21000", "over_limit")]
    assert not answer["unchecked"]


def test_the_engine_will_not_lose_a_row():
    with pytest.raises(AssertionError, match="999"):
        assert_counted([Holding("A", Held("999", None, "future", None, False, False), long=1)], [])
