import pytest
from django.db import IntegrityError, connection, transaction
from django.utils import timezone

from products.audit.verify import verify
from products.models import Amendment, Entry, Record
from tests.drafts import WEEKLY, body, draft, post, published, rule, step, submitted, weekly_strikes
from tests.support import calculate, notices, result

pytestmark = pytest.mark.usefixtures("filed_book")
TITLE = {"rule": "358A01.G", "title": "New"}


def count(date, **more):
    return len(result("strikes", **WEEKLY, date=date, **more)["strikes"])


def test_an_amendment_changes_the_answer_from_its_day_and_from_its_publication(editor, admin):
    before = timezone.now().isoformat()
    published(editor, admin, weekly_strikes(75))
    assert [count(date) for date in ("2014-01-26", "2014-01-27", "2014-01-28")] == [20, 150, 150]
    assert count("2014-01-27", known_at=before) == 20
    assert calculate("strikes", **WEEKLY, known_at="2001-01-01T00:00Z")["code"] == "not_on_file"


def test_a_draft_is_seen_only_by_those_signed_in_who_ask_for_it(editor, auditor):
    query = WEEKLY | {"date": "2014-01-27", "draft": draft(editor, weekly_strikes(75))}
    assert len(auditor.api.get("/api/v1/calculators/strikes/", query).json()["result"]["strikes"]) == 150
    assert (calculate("strikes", **query)["status"], count("2014-01-27")) == (401, 20)


def test_what_is_left_out_carries_over(editor, admin):
    published(editor, admin, {"rule": "358a01.e", "title": "Strikes"}, effective="2014-01")
    old, new = rule("358A01.E", date="2013-12-31"), rule("358A01.E", date="2014-01-01")
    assert (new["title"], new["summary"], new["terms"]) == ("Strikes", old["summary"], old["terms"])
    assert "approximate_date" in notices(new)


@pytest.mark.parametrize(
    ("given", "field"),
    [
        (body(TITLE, effective=None), "effective"),
        (body(TITLE, effective="2014-02-30"), "effective"),
        (body(TITLE, effective="2001-01-01"), "effective"),
        (body(TITLE, reason=" "), "reason"),
        (body(TITLE, exchange="nyse"), "exchange"),
        (body(TITLE, titel="x"), "titel"),
        (body(), "changes"),
        (body(TITLE, TITLE), "changes.1"),
        (body(TITLE, {"rule": "777A01", "title": "x"}), "rule"),
        (body({"rule": "358A09", "summary": "No title."}), "changes.0.title"),
        (body({"rule": "358A09", "title": "x", "repeal": True}), "repealed"),
        (body({"rule": "358A01.G", "summary": "a\x00b"}), "changes.0.summary"),
        (body({"rule": "358A01.C", "terms": [{"kind": "ticks", "tick": "0"}]}), "changes.0.terms.0.ticks.tick"),
    ],
)
def test_a_bad_draft_names_its_field_and_saves_nothing(editor, given, field):
    refusal = post(editor, "amendments/", **given)
    assert (refusal["http"], list(refusal["fields"])) == (400, [field])
    assert not Amendment.objects.filter(bundled_digest="").exists()


def test_nobody_publishes_their_own_draft_while_another_admin_could(admin, account):
    pk, other = submitted(admin, TITLE), account("alma", "admin")
    assert step(admin, pk, "publish")["http"] == 403
    assert step(other, pk, "publish")["status"] == "published"
    assert not Entry.objects.last().self_approved


def test_the_only_admin_may_and_the_ledger_says_so(admin):
    published(admin, admin, TITLE)
    assert Entry.objects.last().self_approved


def test_steps_come_in_order_and_publishing_happens_once(editor, admin):
    pk = draft(editor, TITLE)
    steps = [
        ("publish", 409),
        ("withdraw", 409),
        ("submit", 200),
        ("submit", 409),
        ("return", 200),
        ("publish", 409),
        ("submit", 200),
        ("publish", 200),
        ("publish", 409),
        ("discard", 409),
        ("withdraw", 200),
        ("withdraw", 409),
    ]
    assert [(name, step(admin, pk, name, reason="Why.")["http"]) for name, _ in steps] == steps
    assert list(Entry.objects.filter(username="adam").values_list("action", flat=True).order_by("pk")) == [
        "publish",
        "withdraw",
    ]


def test_returning_and_withdrawing_need_a_reason(editor, admin):
    assert list(step(admin, submitted(editor, TITLE), "return")["fields"]) == ["reason"]
    assert list(step(admin, published(editor, admin, TITLE), "withdraw", reason=" ")["fields"]) == ["reason"]


def test_publishing_is_a_conflict_if_the_rule_changed_meanwhile(editor, admin):
    pk = submitted(editor, weekly_strikes(75), TITLE)
    published(editor, admin, {"rule": "358A01.E", "title": "Other"}, effective="2012-01-01")
    assert step(admin, pk, "publish", acknowledge=True)["http"] == 409
    assert rule("358A01.G")["title"] != "New"


@pytest.mark.parametrize(("carry", "later"), [(True, "Back-dated"), (False, "Exercise Prices")])
def test_a_later_version_must_be_acknowledged_and_overrides_only_if_left_whole(editor, admin, carry, later):
    pk = submitted(editor, {"rule": "358A01.E", "title": "Back-dated"}, effective="2010-01-04")
    assert [step(admin, pk, "publish", acknowledge=given, carry=carry)["http"] for given in (False, True)] == [409, 200]
    assert [rule("358A01.E", date=date)["title"] for date in ("2010-07-05", "2010-07-06")] == ["Back-dated", later]


def test_a_postponement_is_one_entry(editor, admin):
    pk, entries = published(editor, admin, weekly_strikes(75)), Entry.objects.count()
    assert step(admin, pk, "postpone", effective="2014-01-20", reason="Late.")["http"] == 400
    assert step(admin, pk, "postpone", effective="2014-02-03", reason="Late.")["status"] == "published"
    assert (count("2014-02-02"), count("2014-02-03"), Entry.objects.count()) == (20, 150, entries + 1)
    assert not verify().faults


def test_a_chapter_can_be_repealed_and_its_number_used_again(editor, admin):
    published(editor, admin, chapters=[{"number": "353A", "repealed": True}], effective="2012-01-01")
    assert calculate("expiries", product="353A", date="2012-01-01")["code"] == "not_in_force"
    product = {
        "code": "353A",
        "chapter": "353A",
        "name": "Other",
        "kind": "future",
        "index": "Other",
        "example_price": "9",
    }
    published(
        editor,
        admin,
        {"rule": "353A00", "title": "Scope"},
        chapters=[{"number": "353A", "title": "Other"}],
        products=[product],
    )
    assert [r["number"] for r in editor.get("/api/v1/chapters/cme/353A/").json()["rules"]] == ["353A00"]
    assert [
        editor.get("/api/v1/products/353A/", {"date": date}).json()["kind"] for date in ("2011-12-31", "2014-01-27")
    ] == ["option", "future"]


def test_a_holiday_moves_an_expiry_earlier_and_a_closure_later(editor, admin):
    days = [{"date": "2014-02-07", "status": "holiday"}, {"date": "2014-02-14", "status": "unscheduled_closure"}]
    published(
        editor, admin, {"rule": "business-days", "terms": [{"kind": "business_days", "holidays": "nyse", "days": days}]}
    )
    contracts = result("expiries", product="358A", date="2014-02-01", until="2014-02-20")["contracts"]
    assert [contract["last_trading_day"] for contract in contracts] == ["2014-02-06", "2014-02-18"]


@pytest.mark.parametrize(
    "change",
    [
        lambda: Record.objects.update(number="x"),
        lambda: Entry.objects.update(reason="x"),
        lambda: Amendment.objects.update(effective_date="2001-01-01"),
        lambda: Amendment.objects.update(status="draft"),
        lambda: connection.cursor().execute("DELETE FROM products_record"),
    ],
)
def test_the_database_refuses_to_change_what_is_published(change):
    with pytest.raises(IntegrityError, match="append-only"), transaction.atomic():
        change()


def test_replacing_a_row_does_not_slip_past_the_triggers():
    statement = (
        "TRUNCATE products_record"
        if connection.vendor == "postgresql"
        else "INSERT OR REPLACE INTO products_record SELECT * FROM products_record"
    )
    with pytest.raises(IntegrityError, match="append-only"), transaction.atomic():
        connection.cursor().execute(statement)
