"""Exchanges are opened by amendment, and rules are placed in their chapters."""

import datetime as dt
from zoneinfo import ZoneInfo

import pytest
from django.utils import timezone

from products.audit.verify import verify
from products.book.exchanges import EXCHANGES, exchange_named
from tests.drafts import body, draft, post, published, rule, step, submitted

DAYS = {"rule": "days", "chapter": "cal", "title": "Days", "terms": [{"kind": "business_days", "holidays": "nyse"}]}
SERIES = {"kind": "series", "series": "future", "name": "Future", "family": "future", "time": "15:15"}
LAST_DAY = {"rule": "35802", "title": "Last day", "terms": [SERIES | {"day": "last_business_day"}]}


def opening(zone="Asia/Tokyo", code="JGB", **more):
    """Chapter 358 is CME's number too."""
    product = {"code": code, "name": "Bond", "chapter": "358", "kind": "future", "index": "Bonds", "example_price": "9"}
    return {
        "exchange": "ose",
        "effective": "2020-01-06",
        "exchanges": [{"code": "ose", "name": "Osaka", "time_zone": zone}],
        "chapters": [{"number": "358", "title": "Bonds"}, {"number": "cal", "title": "Days", "general": True}],
        "products": [product],
    } | more


def expiries(client, **query):
    return client.get("/api/v1/calculators/expiries/", {"product": "JGB", "date": "2020-02-03"} | query)


def test_one_request_opens_an_exchange_that_answers_in_its_own_time(editor, admin, client):
    before = timezone.now().isoformat()
    pk = draft(editor, DAYS, LAST_DAY, **opening())
    assert "Osaka" in editor.get(f"/amendments/{pk}/").text
    assert editor.get("/chapters/ose/358/", {"draft": pk}).status_code == 200
    assert client.get("/chapters/ose/358/").status_code == 404
    step(editor, pk, "submit")
    assert step(admin, pk, "publish")["status"] == "published"

    answer = expiries(client).json()
    assert answer["result"]["contracts"][0]["last_trading_day"] == "2020-02-28"
    assert {citation["exchange"] for citation in answer["citations"]} == {"ose"}
    assert "Times are Tokyo time." in answer["result"]["working"][0]
    assert "DTSTART;TZID=Asia/Tokyo:20200228T151500" in expiries(client, format="ics").text
    assert "opens on 2020-01-06" in expiries(client, date="2020-01-05").json()["message"]
    assert rule("35802", "ose", known_at=before)["http"] == 404
    assert rule("358A01.E", date="2010-07-06", known_at=before)["http"] == 200
    assert client.get("/api/v1/chapters/", {"exchange": "OSE"}).json()["count"] == 2
    assert exchange_named("OSE").time_zone == "Asia/Tokyo" and exchange_named("cme") == EXCHANGES["cme"]
    assert not verify().faults
    for path in ("/", "/chapters/", "/products/JGB/", "/rules/ose/35802/", "/compare/ose/358/", "/amendments/"):
        assert "Osaka" in client.get(path).text, path
    for path in ("/audit/", f"/amendments/{pk}/marked/", "/chapters/ose/358/feed/", "/search/?exchange=ose&q=day"):
        assert admin.get(path).status_code == 200, path


@pytest.mark.parametrize("zone", ["Pacific/Kiritimati", "Pacific/Pago_Pago"])  # never on the same day
def test_today_is_the_exchanges(editor, admin, client, zone):
    published(editor, admin, DAYS, LAST_DAY, **opening(zone))
    there = dt.datetime.now(ZoneInfo(zone)).date().isoformat()
    assert expiries(client, date="").json()["date"] == expiries(client, date="today").json()["date"] == there
    for path in ("/products/JGB/", "/rules/ose/35802/"):
        header = client.get(path).context["header"]
        assert (header.date.isoformat(), header.tense) == (there, "today")


def test_an_exchange_is_renamed_from_a_date(editor, admin, client):
    published(editor, admin, exchanges=[{"code": "cme", "name": "The Merc", "time_zone": "new york"}])
    assert "The Merc" not in client.get("/products/358A/?date=2014-01-26").text
    assert "The Merc" in client.get("/products/358A/?date=2014-01-27").text
    assert "New York time" in client.get("/calculators/halts/?date=2014-01-27").text
    assert rule("358A01.E", date="2005-09-01")["http"] == 200


@pytest.mark.parametrize(
    ("asked", "says"),
    [
        (opening("EST"), "time zone of a place"),
        (opening("America/Atlantis"), "time zone of a place"),
        (opening(code="358A"), "such as OSE358A"),
        (opening(exchanges=[]), "no such exchange"),
        (opening(exchanges=[{"code": "ose", "name": "Osaka"}]), "time_zone: This is needed"),
    ],
)
def test_an_opening_is_refused_with_its_cause(editor, asked, says):
    refused = post(editor, "amendments/", **body(DAYS, LAST_DAY, **asked))
    assert refused["http"] == 400 and says in refused["message"]


def test_no_calendar_is_assumed_for_a_new_exchange(editor, admin):
    refused = step(admin, submitted(editor, LAST_DAY, **opening()), "publish")
    assert refused["http"] == 409 and "business days" in refused["message"]


def test_two_drafts_cannot_both_take_a_code(editor, admin):
    late = submitted(editor, DAYS, LAST_DAY, **opening())
    published(editor, admin, products=opening()["products"], effective="2021-01-04")
    assert "belongs to another exchange" in step(admin, late, "publish", acknowledge=True)["message"]


def test_an_exchange_stays_open_while_it_has_amendments(editor, admin, client):
    first = published(editor, admin, DAYS, LAST_DAY, **opening())
    later = {"exchange": "ose", "reference": "20-2", "effective": "2020-03-02"}
    second = published(editor, admin, {"rule": "35802", "title": "Renamed"}, **later)
    waiting = submitted(editor, {"rule": "35803", "title": "More"}, **later)
    assert "open for 20-2" in step(admin, first, "withdraw", reason="No.")["message"]
    assert step(admin, first, "postpone", reason="No.", effective="2020-04-01", acknowledge=True)["http"] == 409
    assert expiries(client).status_code == 200

    assert [step(admin, pk, "withdraw", reason="No.")["http"] for pk in (second, first)] == [200, 200]
    assert client.get("/chapters/ose/358/").status_code == 404
    assert "no such exchange" in step(admin, waiting, "publish")["message"]
    for path in (f"/amendments/{first}/", f"/amendments/{second}/", f"/amendments/{waiting}/", "/amendments/"):
        assert "Osaka" in admin.get(path).text, path


def test_a_rule_goes_in_the_longest_chapter_that_starts_it_or_the_one_given(editor, admin, client):
    chapters = [{"number": number, "title": "Grain"} for number in ("1", "10", "27", "2710", "10B")]
    placed = {"10102": "10", "27206": "27", "27106": "2710", "10B01": "10B", "10": "1"}
    given = {"27107": "27", "R5.a": "10"}
    changes = [{"rule": number, "title": "New", "chapter": given.get(number)} for number in placed | given]
    published(editor, admin, *changes, chapters=chapters)
    assert {number: rule(number)["chapter"] for number in placed | given} == placed | given
    assert "no chapter 10C" in post(editor, "amendments/", **body({"rule": "10C01", "title": "New"}))["message"]
    moved = post(editor, "amendments/", **body({"rule": "10102", "chapter": "1", "title": "New"}))
    assert "already in chapter 10" in moved["message"]
