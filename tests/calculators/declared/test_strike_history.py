import pytest

from tests.support import calculate, faults, notices, result

pytestmark = pytest.mark.django_db
SEPTEMBER = {"product": "358A", "month": "2010-09"}


def added(rows, header="date,settlement", **query):
    return {day["date"]: day["added"] for day in result("strike-history", f"{header}\n{rows}", **query)["days"]}


@pytest.mark.parametrize(("price", "grows"), [("1004.75", False), ("1005", True), ("1005.25", True)])
def test_a_tiered_ladder_grows_when_a_strike_is_reached(price, grows):
    assert ("2010-07-08" in added(f"2010-07-06,1001\n2010-07-07,{price}", **SEPTEMBER)) == grows


@pytest.mark.parametrize(
    ("product", "opening", "expected"),
    [
        ("352A", "16260", {"16495": None, "16500": ["19500"], "17010": ["19500", "20000"], "16000": ["13000"]}),
        ("OTN2", "104-16", {"104-237": None, "104-24": ["106.25"], "104-08": ["102.75"]}),
    ],
)
def test_other_ladders_grow_from_their_sixth_strike(product, opening, expected):
    rows = f"2006-01-04,{opening}\n2006-01-05,"
    assert {p: added(rows + p, product=product, month="2006-03").get("2006-01-06") for p in expected} == expected


def test_an_amendment_adds_strikes_on_its_day():
    days = added("2008-08-27,802\n2008-08-28,802\n2008-08-29,802\n2008-09-02,802", product="353A", month="2008-12")
    assert (list(days), days["2008-09-02"][0]) == (["2008-08-28", "2008-09-02"], "645")


def test_a_reference_applies_from_its_row_and_triggers_nothing():
    days = added("2010-07-06,1001,1000\n2010-07-07,1002,1200\n2010-07-08,1006,", "date,settle,reference", **SEPTEMBER)
    assert (list(days), days["2010-07-09"][-1]) == (["2010-07-07", "2010-07-09"], "1600")


def test_what_is_skipped_assumed_or_missing_is_said():
    rows = "date,settlement\n2010-07-01,1001\n2010-07-02,null\n2010-07-05,2000\n2010-07-06,1002"
    answer = calculate("strike-history", rows, **SEPTEMBER)
    assert {"rows_skipped", "days_missing", "reference_assumed", "reference_fixed"} <= notices(answer)
    assert ([row["row"] for row in answer["file"]["skipped"]], len(answer["result"]["days"])) == ([3, 4], 1)


def test_nothing_is_added_after_the_last_trading_day():
    assert list(added("2010-09-15,1000\n2010-09-16,1100\n2010-09-17,1200", **SEPTEMBER)) == ["2010-09-16", "2010-09-17"]
    assert calculate("strike-history", "date,settlement\n2010-09-17,1200", **SEPTEMBER)["code"] == "not_listed"


def test_rows_from_before_the_book_opens_are_refused_until_a_start_is_given():
    rows, query = "date,settlement\n2005-08-01,1200\n2005-09-01,1200", {"product": "358A", "month": "2005-12"}
    refusal = calculate("strike-history", rows, **query)
    assert (refusal["code"], "start" in refusal["message"]) == ("not_on_file", True)
    assert "may_be_outdated" not in notices(calculate("strike-history", rows, **query, start="2005-09-01"))
    assert list(faults("strike-history", rows, **query, start="2005-09-02")) == ["start"]


def test_a_repealed_chapter_still_opens_on_an_example(client):
    assert client.get("/calculators/strike-history/?product=355A").context["result"].days


@pytest.mark.parametrize("file", ["date,settlement\n2010-07-06,1001", None])
def test_a_future_has_no_strike_history(file):
    assert calculate("strike-history", file, **SEPTEMBER | {"product": "358"})["code"] == "not_applicable"
