import datetime as dt

import pytest
from icalendar import Calendar

from tests.pages import tree, words

pytestmark = pytest.mark.django_db


def the_day(client, date):
    page = client.get("/", {"date": date})
    return [words(page, f"//*[@class='the-day']/div/div[{column}]") for column in (1, 2, 3)]


def test_the_home_page_gives_what_stops_and_the_days_off(client):
    today, week, days_off = the_day(client, "2026-12-21")
    assert "E-mini S&P 500 options Third Monday weekly, December 2026 · E3A · 15:00" in today
    assert ("Thu 24 Dec 2026 E4D options, Q4D options." in week, "25 Dec" in week, "EV" in week) == (True, False, False)
    assert "Shortened day Thu 24 Dec 2026 · CME Closed for Christmas Day Fri 25 Dec 2026" in days_off


@pytest.mark.parametrize(
    ("date", "shown"), [("2010-06-22", False), ("2010-06-23", True), ("2010-07-06", True), ("2010-07-07", False)]
)
def test_it_gives_the_rules_that_take_effect(client, date, shown):
    assert ("Fourth weekly options" in the_day(client, date)[2]) is shown


def test_one_feed_follows_several_products_and_their_amendments(client):
    def starts(**query):
        feed = client.get("/api/v1/calendar/", {"products": "es, 351A,355A", "date": "2010-06-01"} | query)
        events = Calendar.from_ical(feed.content).walk("VEVENT")
        assert len({str(event["uid"]) for event in events}) == len(events)
        return {str(event["summary"]): event.start for event in events}

    change = "Rules change: Fourth weekly options on the S&P 500 and E-mini S&P 500"
    assert {f"{code} last trading day: Quarterly, June 2010" for code in ("351A", "358A")} <= starts().keys()
    assert (starts()[change], change in starts(amendments="false")) == (dt.date(2010, 7, 6), False)
    assert client.get("/api/v1/calendar/", {"products": "358A,XYZ"}).json()["fields"].keys() == {"products"}
    page = client.get("/calendar/", {"follow": ["358A", "359"]})
    assert tree(page).xpath("//*[@class='address']/a/@href") == ["/api/v1/calendar/?products=358A,359"]
