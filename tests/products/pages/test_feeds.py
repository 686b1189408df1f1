import pytest
from icalendar import Calendar
from lxml import etree

from tests.drafts import published

pytestmark = [pytest.mark.django_db, pytest.mark.either_database]
FEEDS = ["/amendments/feed/", "/chapters/cme/358A/feed/"]


def texts(response, name):
    return [element.text for element in etree.fromstring(response.content).iter(f"{{*}}{name}")]


def test_characters_that_xml_forbids_do_not_break_a_feed(client, editor, admin):
    reason = "Mem\ufffebers\uffff asked 😀 <b>"
    published(editor, admin, {"rule": "358A01.G", "title": "New"}, reason=reason, title="A\ufffe change")
    for path in FEEDS:
        feed = client.get(path)
        assert "14-012: A change" in texts(feed, "title")
        assert "asked 😀 &lt;b&gt;" in texts(feed, "summary")[0]


def test_ids_are_the_same_under_any_host_name(client):
    ids = {path: texts(client.get(path, headers={"Host": "localhost"}), "id") for path in FEEDS}
    for path in FEEDS:
        assert texts(client.get(f"{path}?a=b", headers={"Host": "127.0.0.1:8080"}, secure=True), "id") == ids[path]
        assert len(set(ids[path])) == len(ids[path]) > 2
    assert set(ids[FEEDS[1]]) - set(ids[FEEDS[0]]) == {ids[FEEDS[1]][0]}


def test_a_calendar_with_no_events_is_still_valid(client):
    query = {"product": "358A", "date": "2010-07-06", "until": "2010-07-07", "format": "ics"}
    (only,) = Calendar.from_ical(client.get("/api/v1/calculators/expiries/", query).content).subcomponents
    assert (only.name, only["tzid"], bool(only.subcomponents)) == ("VTIMEZONE", "America/Chicago", True)
