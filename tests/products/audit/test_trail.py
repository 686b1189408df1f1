import csv
import io

import pytest
from django.utils import timezone

from tests.drafts import WEEKLY, published, step, weekly_strikes
from tests.pages import words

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
