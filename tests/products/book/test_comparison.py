import pytest

from tests.drafts import published, rule

pytestmark = pytest.mark.django_db


def changes(client, number, first=None, second=None, **query):
    dates = {"from": first, "to": second} if first else {}
    return {c["rule"]: c for c in client.get(f"/api/v1/compare/cme/{number}/", dates | query).json()["changes"]}


def test_the_fourth_weekly_changed_exactly_three_rules(client):
    assert list(changes(client, "358A", "2010-07-05", "2010-07-06")) == ["358A01.D", "358A01.E", "358A01.I"]
    assert not changes(client, "358A", "2010-07-06", "2012-01-01")


def test_a_changed_figure_reads_plainly(client):
    (figure,) = changes(client, "353A01.E", "2008-08-31", "2008-09-01")["353A01.E"]["terms"]
    assert (figure["text"], figure["old"], figure["new"]) == ("5-point strikes: range 10% → 20%", "10%", "20%")


def test_a_missing_revision_is_not_shown_as_no_change(client):
    assert changes(client, "358A", "2007-12-31", "2008-01-01")["358A01.E"]["status"] == "revision_not_on_file"
    assert changes(client, "358A", "2006-12-31", "2007-01-01")["358A01.C"]["status"] == "first_on_file"


def test_siblings_differ_only_where_their_rules_do(client):
    found = changes(client, "355B", **{"with": "356B", "date": "2006-01-03"})
    assert set(found) == {"356B01", "356B02.I"}
    assert [figure["text"] for figure in found["356B02.I"]["terms"]] == ["10% limit before 13:30: next limit 20% → 15%"]


def test_whitespace_is_no_change(filed_book, client, editor, admin):
    spaced = rule("358A01.G")["summary"].replace(" ", "  ")
    published(editor, admin, {"rule": "358A01.G", "summary": spaced})
    assert not changes(client, "358A", "2014-01-26", "2014-01-27")


def test_official_wording_is_never_compared_with_a_restatement(client, editor, admin):
    published(editor, admin, {"rule": "358A01.G", "text": "Official words.", "summary": "Ours."})
    change = changes(client, "358A", "2014-01-26", "2014-01-27")["358A01.G"]
    assert change["compared"] == "summary"
    assert "Official" not in str(change["redline"])


def test_a_date_before_the_book_opens_is_refused(client):
    assert client.get("/api/v1/compare/cme/358A/?from=2001-01-01&to=2010-07-06").json()["code"] == "not_on_file"
