import re

import pytest

from tests.drafts import published, rule
from tests.pages import tree, words
from tests.support import calculate, faults, notices, result

pytestmark = pytest.mark.django_db
EXPIRIES = "/calculators/expiries/"


def test_a_position_limit_is_given_in_the_products_own_contracts_first(client):
    page = words(client.get("/products/358A/", {"date": "2010-07-06"}))
    assert "100,000 E-mini S&P 500 futures, net" in page
    assert "20,000 futures-equivalents. It counts S&P 500 futures (351)," in page
    assert "Options on E-mini S&P 500 futures" in page


def test_the_timeline_is_to_scale_up_to_the_date_in_view(client):
    drawing = tree(client.get("/products/355B/", {"date": "2026-07-01"})).xpath("//svg[contains(@class, 'timeline')]")[
        0
    ]
    at = {text.text: float(text.get("x").rstrip("%")) for text in drawing.xpath("text")}
    marker = at.pop("1 Jul 2026")
    (first, left), *_, (last, right) = at.items()
    assert marker == pytest.approx(left + (right - left) * (2026.5 - int(first)) / (int(last) - int(first)), abs=0.2)


@pytest.mark.parametrize(
    "path",
    ["/?date=2009-09-01", "/products/358A/?date=2009-09-01", "/rules/cme/353A01.A/?date=2006-01-03", "/amendments/"],
)
def test_pages_show_no_reference_of_our_own_making(client, path):
    assert not re.findall(r"\w+-opening|revision-20\S+|barra-repeal", words(client.get(path)))


@pytest.mark.parametrize(
    ("date", "until", "changes"),
    [("2010-06-01", "2010-07-05", []), ("2010-06-01", "2010-07-06", ["2010-07-06"]), ("2010-07-06", "2011-07-06", [])],
)
def test_a_change_inside_the_period_is_noticed(date, until, changes):
    answer = calculate("expiries", product="358A", date=date, until=until)
    assert [change["date"] for change in answer["result"]["changes"]] == changes
    assert ("change_in_period" in notices(answer)) == bool(changes)


def test_only_a_change_that_bears_on_expiries_is_noticed_and_its_answer_is_linked(client, editor, admin):
    terms = rule("business-days", date="2011-01-03")["terms"]
    terms[0]["days"] = [{"date": "2011-03-04", "status": "holiday"}]
    published(editor, admin, {"rule": "358A01.I", "title": "Retitled"}, effective="2011-02-01")
    published(editor, admin, {"rule": "business-days", "terms": terms}, effective="2011-03-01")
    page = client.get(EXPIRIES, {"product": "358A", "date": "2011-01-03", "until": "2011-04-01"})
    assert tree(page).xpath("//a[contains(., 'Expiries from')]/@href") == [
        f"{EXPIRIES}?product=358A&date=2011-03-01&until=2011-04-01"
    ]


@pytest.mark.parametrize(
    ("series", "found"),
    [("weekly", {"weekly1", "weekly2", "weekly4"}), ("EW2, eom", {"weekly2", "eom"}), ("Quarterly", {"quarterly"})],
)
def test_expiries_are_filtered_by_series(series, found):
    contracts = result("expiries", product="358A", date="2010-07-06", series=series)["contracts"]
    assert {contract["series"] for contract in contracts} == found
    assert list(faults("expiries", product="358A", date="2010-07-06", series="weakly")) == ["series"]


def test_expiries_are_grouped_by_month_or_week_or_drawn_as_a_calendar(client):
    def shown(path, **query):
        return words(client.get(EXPIRIES, {"product": "358A", "date": "2010-07-06"} | query), path)

    assert shown("//tr[@class='group']").startswith("July 2010 August 2010")
    assert shown("//tr[@class='group']", view="week").startswith("Week of 5 July 2010 Week of 12 July 2010")
    assert shown("//table[caption='July 2010']//tr[4]", view="calendar") == "19 20 21 22 23 EW4"


def test_the_rule_pane_shows_the_notes_on_the_paragraph_in_view(client):
    def notes(path, **query):
        return words(
            client.get(path, {"date": "2010-07-06"} | query, headers={"HX-Request": "true"}), "//ul[@class='notes']"
        )

    weekly, quarterly = (notes("/products/358A/", month="2010-09", series=name) for name in ("weekly1", "quarterly"))
    assert ["For weeklies" in weekly, "referencing index" in weekly, "Footnote" in weekly] == [True, False, False]
    assert ["For weeklies" in quarterly, "referencing index" in quarterly] == [False, True]
    assert notes("/rules/cme/358A01.E/", paragraph="4") == weekly
    assert "Footnote" in notes("/rules/cme/358A01.E/")
