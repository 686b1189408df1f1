import csv
import io

import docx
import pytest
from django.db import connection
from django.test.utils import CaptureQueriesContext
from django.utils import timezone

from products.audit import trail
from tests.drafts import WEEKLY, published, step, weekly_strikes
from tests.pages import tree, words

pytestmark = pytest.mark.usefixtures("filed_book")
REASON = "=1+1 " + "is a long reason. " * 20


@pytest.fixture
def amended(editor, admin):
    return published(editor, admin, weekly_strikes(75), {"rule": "351A01.G", "title": "New"}, reason=REASON)


def events(auditor, **query):
    return auditor.api.get("/api/v1/audit/", query).json()["results"]


def test_it_says_who_did_what_and_why_field_by_field(auditor, amended):
    found = events(auditor, rule="358a01.e")
    assert [(e["user"], e["action"]) for e in found[:4]] == [
        ("adam", "publish"),
        ("edith", "submit"),
        ("edith", "edit"),
        ("edith", "draft"),
    ]
    assert (found[0]["reason"], found[0]["authors"], found[0]["approved_by"]) == (REASON.strip(), ["edith"], "adam")
    for event in (found[0], found[2]):
        assert [(c["rule"], c["old"], c["new"]) for c in event["changes"]] == [("358A01.E", "10 strikes", "75 strikes")]


def test_a_withdrawal_shows_what_it_undid(auditor, admin, amended):
    step(admin, amended, "withdraw", reason="Not filed.")
    (event,) = events(auditor, chapter="358A", action="withdraw")
    assert [(change["old"], change["new"]) for change in event["changes"]] == [("75 strikes", "10 strikes")]


def test_filters(auditor, amended):
    today = timezone.localdate()
    assert [event["action"] for event in events(auditor, user="ADAM")] == ["publish"]
    assert not events(auditor, chapter="353A", user="edith")
    assert events(auditor, **{"from": today, "to": today}) == events(auditor)
    assert not events(auditor, to="2010-01-01")


def test_roles_tokens_and_checked_dates_are_in_it_without_secrets(auditor, admin):
    admin.post(
        f"/accounts/{auditor.user.pk}/",
        {"form": "standing", "role": "editor", "is_active": "on", "reason": "Moved team."},
    )
    admin.post("/accounts/me/", {"form": "token", "name": "Script"})
    admin.post("/chapters/cme/358A/checked/", {"kept_current": "true", "reason": "We follow it."})
    found = [
        (e["action"], [(c["field"], c["old"], c["new"]) for c in e["changes"]]) for e in events(auditor, user="adam")
    ]
    assert found == [
        ("check", [("checked_through", "2010-07-06", "kept current")]),
        ("issue_token", [("name", None, "Script")]),
        ("change_user", [("role", "auditor", "editor")]),
    ]


def test_exports_hold_everything_and_no_formula(auditor, amended):
    rows = list(csv.DictReader(io.StringIO(auditor.get("/audit/?format=csv&user=adam").content.decode("utf-8-sig"))))
    assert [(row["rule"], row["new"], row["reason"][:5]) for row in rows] == [
        ("358A01.E", "75 strikes", "'=1+1"),
        ("351A01.G", "New", "'=1+1"),
    ]
    assert auditor.get("/audit/?format=json").json() == events(auditor)


def test_a_past_answer_is_compared_with_todays(auditor, editor, admin):
    before = timezone.now().isoformat()
    published(editor, admin, weekly_strikes(75))
    page = "/calculators/strikes/?" + "&".join(f"{name}={value}" for name, value in WEEKLY.items())
    changed, same = (
        auditor.get("/audit/known-at/", {"page": page, "date": date, "moment": before})
        for date in ("2014-01-27", "2014-01-26")
    )
    assert ("20" in words(changed, "//del").split(), "150" in words(changed, "//ins").split()) == (True, True)
    assert "The answer is the same" in words(same)
    assert auditor.get("/audit/known-at/", {"page": "/accounts/", "moment": before}).status_code == 400


def test_events_give_the_effective_date_and_what_became_of_the_amendment(auditor, editor, admin):
    title = {"rule": "358A01.G", "title": "New"}
    withdrawn = published(editor, admin, title, reference="A", effective="2014-02")
    postponed = published(editor, admin, weekly_strikes(75), reference="B")
    step(admin, withdrawn, "withdraw", reason="Not filed.")
    step(admin, postponed, "postpone", effective="2014-03-03", reason="Delayed.")
    found = events(auditor, user="adam")
    assert [(e["action"], e["subject"], e["effective"], e["approximate"], e["later"]) for e in found if e["entry"]] == [
        ("postpone", "B", "2014-03-03", False, None),
        ("withdraw", "A", "2014-02-01", True, None),
        ("publish", "B", "2014-01-27", False, "replaced"),
        ("publish", "A", "2014-02-01", True, "withdrawn"),
    ]
    withdrawal, *earlier = events(auditor, amendment=withdrawn)
    assert {(e["effective"], e["later"], e["later_entry"], e["later_at"]) for e in earlier} == {
        ("2014-02-01", "withdrawn", withdrawal["entry"], withdrawal["at"])
    }
    export = auditor.api.get("/api/v1/audit/?format=csv&action=publish&user=adam").content.decode("utf-8-sig")
    assert [(row["effective"], row["later"]) for row in csv.DictReader(io.StringIO(export))] == [
        ("2014-01-27", "replaced"),
        ("2014-02-01", "withdrawn"),
    ]
    page = words(auditor.get("/audit/", {"amendment": withdrawn, "action": "publish"}))
    assert ("Later withdrawn" in page, "effective February 2014" in page) == (True, True)


def test_a_withdrawal_shows_what_it_carried_into_later_amendments(auditor, editor, admin):
    first = published(editor, admin, weekly_strikes(100), reference="A")
    later = published(editor, admin, {"rule": "358A01.E", "title": "New"}, reference="B", effective="2015-01-05")
    step(admin, first, "withdraw", reason="Not filed.")
    withdrawal, publication = events(auditor, amendment=later)[:2]
    assert [(c["old"], c["new"], c["carried_into"], c["effective"]) for c in withdrawal["changes"]] == [
        ("100 strikes", "10 strikes", None, None),
        ("100 strikes", "10 strikes", "B", "2015-01-05"),
    ]
    assert [change["field"] for change in publication["changes"]] == ["title"]


def test_the_book_just_before_opens_the_changed_rule_on_its_effective_date(auditor, editor, admin):
    def links(**query):
        page = tree(auditor.get("/audit/", {"user": "adam", **query}))
        return page.xpath("//a[.='The book just before']/@href"), page.xpath("//a[.='Compared with now']/@href")

    new_rule = {"rule": "353A09", "title": "Added", "summary": "New."}
    pk = published(editor, admin, new_rule, {"rule": "353A01.G", "title": "Quokka"}, effective="2009-03-02")
    (before,), (compared,) = links()
    assert before.startswith("/rules/cme/353A01.G/?date=2009-03-02&known_at=")
    assert words(auditor.get(before), "//h1") == "353A01.G Accumulation of Positions"
    assert "Quokka" in words(auditor.get(compared), "//ins")
    # A rule that was not there yet opens as its chapter.
    (before,), _ = links(rule="353A09")
    assert (before.startswith("/chapters/cme/353A/?date=2009-03-02&"), auditor.get(before).status_code) == (True, 200)

    step(admin, pk, "postpone", effective="2009-06-01", reason="Delayed.")
    (before,), _ = links(action="postpone", rule="353A01.G")
    assert ("date=2009-03-02" in before, words(auditor.get(before), "//h1")) == (True, "353A01.G Quokka")


def test_only_those_who_may_see_the_trail_are_shown_it_and_who_signed(auditor, client, amended):
    digest = events(auditor, action="publish")[0]["digest"]

    def pages(reader):
        word = docx.Document(io.BytesIO(reader.get(f"/amendments/{amended}/marked.docx").content))
        yield " ".join(paragraph.text for paragraph in word.paragraphs)
        yield from (words(reader.get(f"/amendments/{amended}/{page}")) for page in ("", "marked/"))

    assert [[fact in page for fact in ("edith", "adam", digest)] for page in pages(auditor)] == [[True] * 3] * 3
    assert [[fact in page for fact in ("edith", "adam", digest)] for page in pages(client)] == [[False] * 3] * 3

    for rule in ("/rules/cme/358A01.E/", "/rules/cme/355A01.E/"):  # the second has been repealed
        assert not tree(client.get(rule)).xpath("//main//a[starts-with(@href, '/audit/')]")
        (link,) = tree(auditor.get(rule)).xpath("//a[.='Audit trail']/@href")
        assert "published the book's opening" in words(auditor.get(link))
    assert "published the end of the Barra chapters" in words(auditor.get(link))
    assert not events(auditor, rule="358A01.E", exchange="eurex-us")


def test_a_page_takes_the_same_few_queries_and_an_export_comes_in_batches(auditor, amended, monkeypatch):
    def queries(**query):
        with CaptureQueriesContext(connection) as made:
            events(auditor, **query)
        return len(made)

    assert queries() == queries(user="adam")
    whole = {kind: auditor.get("/audit/", {"format": kind}).content for kind in ("csv", "json")}
    monkeypatch.setattr(trail, "BATCH", 5)
    for kind, content in whole.items():
        pieces = list(auditor.get("/audit/", {"format": kind}).streaming_content)
        assert (len(pieces) > 4, b"".join(pieces)) == (True, content)
    assert auditor.get("/audit/?format=json&user=nobody").json() == []
    assert auditor.get("/audit/?format=csv&user=nobody").content.startswith(b"at,user,")


def test_notes_and_defaults_are_told_in_words(auditor):
    (event,) = [e for e in events(auditor, rule="358A01.E", action="publish") if e["subject"] == "10-165"]
    changed = {change["field"]: (change["old"], change["new"]) for change in event["changes"]}
    assert changed["basis"] == ("inferred", "filed")
    gone, came = changed["notes"]
    assert (gone[:5], "Reading (" in came, "['" in came) == ("Slip:", True, False)
    assert not set(gone.splitlines()) & set(came.splitlines())
