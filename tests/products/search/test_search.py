import pytest
from django.test import Client
from django.utils import timezone
from hypothesis import given
from hypothesis import strategies as st

from tests.drafts import draft, published, step
from tests.pages import tree

pytestmark = pytest.mark.django_db


def found(q, client=None, date="2010-07-06", **query):
    answer = (client or Client()).get("/api/v1/search/", {"q": q, "date": date} | query).json()
    return [hit["number"] for hit in answer["results"]]


@pytest.mark.parametrize(
    ("q", "number"),
    [
        ("strike", "358A01.E"),
        ("exercise price", "905"),
        ("expiry", "355B02.G"),
        ("termination of trading", "358A01.I"),
        ("tick", "358A01.C"),
        ("bust", "408"),
        ("20000", "358A01.F"),
        ("referenc", "351A01.E"),
        ("terminati", "358A01.I"),
        ("S&P 500/Citigroup", "355B01"),
        ("what is the fixing?", "358A02.A"),
    ],
)
def test_the_trades_words_find_the_rulebooks(q, number):
    assert number in found(q)


def test_search_follows_the_date():
    assert "358A01.D" in found("fourth weekly")
    assert "358A01.D" not in found("fourth weekly", date="2010-07-05")
    assert "355A00" in found("Barra", date="2005-12-16")
    assert "355A00" not in found("Barra", date="2005-12-17")


def test_filters():
    assert set(found("strike", exchange="eurex-us")) <= {"901.A", "905", "909", "910"}
    assert {number[:4] for number in found("strike", chapter="358a")} == {"358A"}


@pytest.mark.parametrize(
    ("q", "path"),
    [
        ("358a01.e", "/rules/cme/358A01.E/"),
        ("Rule 358A01.E.4", "/rules/cme/358A01.E/#p-4"),
        ("415(i)", "/rules/eurex-us/415/#p-i"),
        ("901a", "/rules/eurex-us/901.A/"),
        ("813.f", "/rules/cme/813/#p-F"),
        ("358a", "/chapters/cme/358A/"),
        ("ew4", "/products/358A/"),
        ("ftn2", "/products/FTN2/"),
    ],
)
def test_a_number_or_symbol_goes_straight_there(client, q, path):
    assert client.get("/search/", {"q": q, "date": "2010-07-06"}).url.replace("?date=2010-07-06", "") == path


@given(st.text("\"'*():&|!<>-^\\%_{}+ ,.\x00é²٣", max_size=12))
def test_punctuation_is_never_an_error(q):
    assert [
        Client().get(path, {"q": f"strike {q} OR NEAR("}).status_code for path in ("/search/", "/api/v1/search/")
    ] == [200, 200]
    assert Client().get("/api/v1/search/", {"q": q}).status_code == 200


def test_search_follows_drafts_publications_and_withdrawals(editor, admin):
    change, before = {"rule": "358A01.G", "summary": "A <b>quokka</b> may hold these."}, timezone.now()
    assert found("quokka", editor, date="2014-01-27", draft=draft(editor, change)) == ["358A01.G"]
    pk = published(editor, admin, change)
    during = timezone.now()
    assert (found("quokka", date="2014-01-26"), found("quokka", date="2014-01-27")) == ([], ["358A01.G"])
    page = tree(editor.get("/search/?q=quokka"))
    assert (page.xpath("//mark/text()"), page.xpath("//main//b")) == (["quokka"], [])
    step(admin, pk, "withdraw", reason="No.")
    assert [found("quokka", date="2014-01-27", known_at=at.isoformat()) for at in (before, during, timezone.now())] == [
        [],
        ["358A01.G"],
        [],
    ]
