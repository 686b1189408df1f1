"""What every calculator shares: input, examples, downloads and the command."""

import csv
import datetime as dt
import io
import json

import pytest
from django.core.management import call_command
from icalendar import Calendar

from calculators.declared import CALCULATORS
from products.web.downloads import csv_bytes
from tests.pages import tree, words
from tests.support import calculate, notices, result

pytestmark = pytest.mark.django_db
STRIKES = {"product": "358A", "date": "2010-07-06", "month": "2010-09", "settlement": "1024.25"}


@pytest.mark.parametrize(
    "typed",
    [
        {"product": "358a"},
        {"product": " es "},
        {"date": "7/6/2010"},
        {"month": "Sep10"},
        {"settlement": "1,024.25"},
        {"series": "Quarterly"},
    ],
)
def test_input_as_people_type_it(typed):
    assert calculate("strikes", **STRIKES | typed) == calculate("strikes", **STRIKES)


def test_symbols():
    assert result("strikes", **STRIKES | {"product": "EW4"})["series"] == "weekly4"
    answer = calculate("expiries", product="SP")
    assert (answer["product"], "symbol_assumed" in notices(answer)) == ("351A", True)


@pytest.mark.parametrize(
    ("field", "value"),
    [
        *(
            ("settlement", text)
            for text in ("NaN", "inf", "-5", "0", "1e9", "99999999999", "1,02,4", "", "104-16", "500000")
        ),
        ("reference", "900000"),
        ("date", "2010-02-30"),
        ("date", "2100-01-01"),
        ("month", "2010-13"),
        ("series", "banana"),
        ("month", "9999-03"),
        ("product", "nothing"),
        ("product", "a\x00"),
        ("known_at", "then"),
        ("draft", "x"),
        ("format", "xml"),
        ("setlement", "1"),
    ],
)
def test_bad_input_names_its_field(client, field, value):
    refusal = calculate("strikes", **STRIKES | {field: value})
    assert (refusal["status"], refusal["code"], list(refusal["fields"])) == (400, "invalid", [field])
    assert client.get("/calculators/strikes/", STRIKES | {field: value}).status_code == (
        200 if field == "format" else 400
    )


@pytest.mark.parametrize(
    ("until", "status"), [("2010-07-05", 400), ("2010-07-06", 200), ("2060-07-06", 200), ("2060-07-07", 400)]
)
def test_a_span_runs_forward_for_at_most_fifty_years(until, status):
    assert calculate("expiries", product="358A", date="2010-07-06", until=until)["status"] == status


def test_a_repeated_parameter_is_refused():
    assert list(calculate("strikes", **STRIKES | {"settlement": ["1000", "1100"]})["fields"]) == ["settlement"]


def test_the_referencing_index_is_of_the_day_before_the_latest_final_settlement():
    dates = [result("strikes", **STRIKES | {"date": date})["reference_date"] for date in ("2010-06-17", "2010-06-18")]
    assert dates == ["2010-03-18", "2010-06-17"]


@pytest.mark.parametrize("date", ["", "2005-10-03", "2010-07-06"])
@pytest.mark.parametrize("name", CALCULATORS)
def test_each_opens_on_a_working_example_for_each_product_that_it_offers(client, name, date):
    page = client.get(f"/calculators/{name}/", {"date": date})
    for code in tree(page).xpath("//select[@id='product']/option/@value")[1:] or [""]:
        other = client.get(f"/calculators/{name}/", {"date": date} | ({"product": code} if code else {}))
        assert other.status_code == page.status_code, (code, words(other, "//*[@id='answer' or @class='error']"))
    # The fixing is not on file before 2009.
    assert page.status_code == (422 if (name, date) == ("fixing", "2005-10-03") else 200)


def events(client, **query):
    feed = client.get("/api/v1/calculators/expiries/", {"product": "358A", "format": "ics"} | query)
    return {str(event["uid"]): event.decoded("dtstart") for event in Calendar.from_ical(feed.content).walk("vevent")}


def test_the_calendar_has_stable_ids_and_chicago_times(client):
    found, moved = events(client, date="2010-07-06"), events(client, date="2010-07-19", closed="2010-07-23")
    summer, winter, serial = (
        f"cme-358A-{name}@rulebook" for name in ("2010-07-weekly4", "2010-12-weekly1", "2010-07-serial")
    )
    assert found[summer] == dt.datetime(2010, 7, 23, 20, tzinfo=dt.UTC)
    assert found[winter] == dt.datetime(2010, 12, 3, 21, tzinfo=dt.UTC)
    assert (found[serial], moved[summer].day) == (dt.date(2010, 7, 16), 26)


def test_csv_holds_what_the_json_does(client):
    def rows(name, query):
        return list(
            csv.DictReader(
                io.StringIO(client.get(f"/api/v1/calculators/{name}/", query | {"format": "csv"}).content.decode())
            )
        )

    assert [row["strike"] for row in rows("strikes", STRIKES)] == result("strikes", **STRIKES)["strikes"]
    assert rows("expiries", {"product": "358A", "date": "2010-07-06"})[0] == {
        "product": "358A",
        "month": "2010-07",
        "series": "weekly2",
        "root": "EW2",
        "last_trading_day": "2010-07-09",
        "last_trading_time": "15:00",
        "underlying": "2010-09",
        "style": "european",
        "listed": "yes",
    }


def test_text_never_becomes_a_formula_and_numbers_stay_numbers():
    cells = next(
        csv.reader(io.StringIO(csv_bytes([["=1", "+1", "-1", "@a", "\t=1", " =1", "a;=1", "a-b", -1]]).decode()))
    )
    assert cells == ["'=1", "'+1", "'-1", "'@a", "'\t'=1", "' =1", "a;'=1", "a-b", "-1"]


def test_the_command_prints_what_the_api_gives(capsys):
    call_command("calculate", "strikes", *(f"{name}={value}" for name, value in STRIKES.items()))
    assert json.loads(capsys.readouterr().out) | {"status": 200} == calculate("strikes", **STRIKES)
    with pytest.raises(SystemExit, match="1"):
        call_command("calculate", "expiries", "product=355A")
    assert json.loads(capsys.readouterr().out)["code"] == "not_in_force"
