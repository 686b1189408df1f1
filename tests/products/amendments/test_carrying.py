"""An amendment is what it changed, whatever happens to the amendments before it."""

import pytest
from django.test import Client
from django.utils import timezone

from products.amendments.drafting import editing
from products.amendments.ledger import append, next_entry
from products.audit.verify import verify
from products.models import Amendment, Entry, Record
from tests.drafts import closures, ladders, published, reach, rule, step, submitted, weekly_strikes
from tests.pages import filled, words
from tests.support import result

pytestmark = pytest.mark.usefixtures("filed_book")
FIRST, SECOND, THIRD = "2014-01-27", "2015-03-02", "2016-05-02"
WHY = {"reason": "Not filed."}


def figures_changed(client, pk):
    changes = client.get(f"/api/v1/amendments/{pk}/").json()["changes"]
    return [(term["old"], term["new"]) for change in changes for term in change["terms"]]


def found(text, date):
    return [hit["number"] for hit in Client().get("/api/v1/search/", {"q": text, "date": date}).json()["results"]]


def test_a_withdrawn_figure_does_not_come_back_with_a_later_amendment(editor, admin):
    summary = rule("358A01.E")["summary"]
    first = published(editor, admin, weekly_strikes(100) | {"summary": summary.replace("10 strikes", "100 quokkas")})
    second = published(editor, admin, ladders(SECOND, quarterly=60), effective=SECOND, reference="15-001")
    before, entries = timezone.now().isoformat(), Entry.objects.count()
    preview = step(admin, first, "withdraw", preview=True)
    (later,) = preview["later"]
    assert (later["reference"], later["change"]["terms"][0]["new"], later["conflicts"]) == ("15-001", "10 strikes", [])
    assert {effect["date"] for effect in preview["effects"]} == {FIRST, SECOND}
    assert (preview["status"], found("quokkas", SECOND)) == ("published", ["358A01.E"])

    assert step(admin, first, "withdraw", **WHY, stamp=preview["stamp"])["status"] == "withdrawn"
    assert (reach(SECOND), reach(SECOND, known_at=before)) == (("10", "60"), ("100", "60"))
    assert (rule("358A01.E", date=SECOND)["summary"], found("quokkas", SECOND)) == (summary, [])
    assert (Entry.objects.count(), Entry.objects.last().self_approved, verify().faults) == (entries + 1, True, [])
    assert figures_changed(editor, second) == [("50%", "60%")]
    assert figures_changed(editor, first) == [("10 strikes", "100 strikes")]
    for path in (f"/amendments/{second}/", f"/amendments/{second}/marked/", f"/compare/cme/358A/?amendment={second}"):
        assert not editor.get(path).content.count(b"<del>100") + editor.get(path).content.count(b"<ins>100")


@pytest.mark.usefixtures("no_trials")
class TestChains:
    def test_the_later_prevails_and_keeps_its_change_through_every_merge(self, editor, admin):
        first = published(editor, admin, ladders(FIRST, weekly=100))
        third = published(editor, admin, ladders(THIRD, weekly=120), effective=THIRD)
        second = published(editor, admin, ladders(SECOND, weekly=120, quarterly=60), effective=SECOND)
        assert reach(THIRD) == ("120", "60")
        (later,) = step(admin, second, "withdraw", preview=True)["later"]
        assert later["amendment"] == third
        step(admin, second, "withdraw", **WHY)
        assert reach(THIRD) == ("120", "50")
        (later,) = step(admin, first, "withdraw", preview=True)["later"]
        assert [(c["earlier"], c["later"]) for c in later["conflicts"]] == [("10 strikes", "120 strikes")]
        step(admin, first, "withdraw", **WHY)
        assert (reach(SECOND), reach(THIRD)) == (("10", "50"), ("120", "50"))

    def test_a_holiday_entered_under_a_later_closure_lasts(self, editor, admin):
        published(editor, admin, closures(SECOND, "2015-03-13"), effective=SECOND)
        pk = submitted(editor, closures(FIRST, "2015-03-06", status="holiday"))
        (previewed,) = rule("business-days", client=editor.api, date=SECOND, draft=pk)["terms"]
        assert [day["date"] for day in previewed["days"]][-2:] == ["2015-03-06", "2015-03-13"]
        step(admin, pk, "publish", acknowledge=True)
        contracts = result("expiries", product="358A", date=SECOND, until="2015-03-17")["contracts"]
        assert [contract["last_trading_day"] for contract in contracts] == ["2015-03-05", "2015-03-16"]

    def test_a_postponement_passes_several_and_takes_only_its_own_change(self, editor, admin):
        def run(day, date):
            terms = [*rule("358A01.I", date=date)["terms"], {"kind": "weeklies", "weekday": day}]
            return published(editor, admin, {"rule": "358A01.I", "terms": terms}, effective=date)

        def runs(date):
            return [term["weekday"] for term in rule("358A01.I", date=date)["terms"] if term["kind"] == "weeklies"]

        wednesday, _, _ = run("wednesday", FIRST), run("monday", SECOND), run("tuesday", THIRD)
        asked = {"effective": "2017-01-03", "reason": "Systems were late."}
        count = Amendment.objects.count()
        assert len(step(admin, wednesday, "postpone", **asked, preview=True)["later"]) == 2
        assert (step(admin, wednesday, "postpone", **asked)["http"], Amendment.objects.count()) == (409, count)
        reissue = step(admin, wednesday, "postpone", **asked, acknowledge=True)
        assert [runs(date) for date in (FIRST, SECOND, THIRD, "2017-01-03")] == [
            [],
            ["monday"],
            ["monday", "tuesday"],
            ["monday", "tuesday", "wednesday"],
        ]
        assert reissue["reason"] == "Members asked.\n\nPostponed: Systems were late."
        assert (Entry.objects.last().reason, len(figures_changed(editor, reissue["id"]))) == ("Systems were late.", 1)

    def test_a_correction_of_a_merged_amendment_starts_from_what_it_changed(self, editor, admin):
        first = published(editor, admin, ladders(FIRST, weekly=100))
        second = published(editor, admin, ladders(FIRST, quarterly=60))
        published(editor, admin, {"rule": "358A01.E", "title": "Strikes"})
        step(admin, first, "withdraw", **WHY)
        correction = step(editor, second, "correct", reason="A slip.")
        assert (figures_changed(editor, correction["id"]), correction["reason"]) == (
            [("50%", "60%")],
            "Members asked.\n\nCorrected: A slip.",
        )
        with editing(correction["id"], editor.user) as draft:
            draft.amend("rule", "358A", "358A01.E", {"terms": ladders(FIRST, quarterly=70)["terms"]})
        step(editor, correction["id"], "submit")
        assert step(admin, correction["id"], "publish", acknowledge=True)["status"] == "published"
        assert (reach(FIRST), rule("358A01.E", date=FIRST)["title"]) == (("10", "70"), "Strikes")

    def test_a_draft_does_not_bring_back_what_was_merged_away_under_it(self, editor, admin):
        first = published(editor, admin, ladders(FIRST, weekly=100))
        published(editor, admin, {"rule": "358A01.E", "title": "Strikes"}, effective=SECOND)
        pk = submitted(editor, ladders(THIRD, quarterly=60), effective=THIRD)
        step(admin, first, "withdraw", **WHY)
        assert "has changed since" in step(admin, pk, "publish", acknowledge=True)["message"]
        path = f"/amendments/{pk}/rule/358A01.E/"
        assert editor.post(path, filled(editor.get(path), "//form[@id='change']")).status_code == 302
        step(editor, pk, "submit")
        step(admin, pk, "publish")
        assert reach(THIRD) == ("10", "60")

    def test_products_and_chapters_are_merged_too(self, editor, admin):
        symbols = [{"root": "ZZ"}]
        chapter = {"number": "353A", "title": "Renamed"}
        first = published(editor, admin, products=[{"code": "353A", "symbols": symbols}], chapters=[chapter])
        later = {
            "products": [{"code": "353A", "name": "Later"}],
            "chapters": [{"number": "353A", "last_month": "2020-01"}],
        }
        published(editor, admin, **later, effective=SECOND)
        assert "Symbols: not set → ZZ" in words(editor.get(f"/amendments/{first}/"))
        assert editor.get("/api/v1/products/ZZ/", {"date": SECOND}).json()["name"] == "Later"
        step(admin, first, "withdraw", **WHY)
        assert editor.get("/api/v1/products/ZZ/", {"date": SECOND}).status_code == 404
        assert "Renamed" not in editor.get("/api/v1/chapters/cme/353A/", {"date": SECOND}).json()["title"]

    def test_a_rule_cannot_be_taken_from_under_an_amendment_of_it(self, editor, admin):
        first = published(editor, admin, {"rule": "358A09", "title": "New", "summary": "As added."})
        published(editor, admin, {"rule": "358A09", "title": "Newer"}, effective=SECOND, reference="15-001")
        refusal = step(admin, first, "withdraw", **WHY)
        assert (refusal["http"], "Rule 358A09 in 15-001" in refusal["message"]) == (409, True)
        assert step(admin, first, "withdraw", **WHY, carry=False)["status"] == "withdrawn"

    def test_later_changes_end_with_a_repealed_chapter_and_return_with_it(self, editor, admin):
        published(editor, admin, {"rule": "353A09", "title": "Quokkas"}, effective=SECOND)
        repeal = published(editor, admin, chapters=[{"number": "353A", "repealed": True}])
        reuse = published(editor, admin, chapters=[{"number": "353A", "title": "Other"}], effective=THIRD)
        assert (rule("353A09", date=THIRD)["code"], found("quokkas", SECOND)) == ("not_in_force", [])
        assert "uses the number afresh" in step(admin, repeal, "withdraw", **WHY)["message"]
        assert [step(admin, pk, "withdraw", **WHY)["http"] for pk in (reuse, repeal)] == [200, 200]
        assert found("quokkas", THIRD) == ["353A09"]

    def test_later_changes_do_not_pass_to_a_new_owner_slipped_in_under_them(self, editor, admin):
        later = {"products": [{"code": "353A", "index": "Old"}], "chapters": [{"number": "353A", "title": "Old"}]}
        published(editor, admin, {"rule": "353A01.G", "title": "Old"}, **later, effective=THIRD)
        product = {"code": "353A", "chapter": "353A", "name": "New", "kind": "future", "index": "New"}
        chapters = [{"number": "353A", "repealed": True}, {"number": "353A", "title": "New", "effective": SECOND}]
        published(editor, admin, chapters=chapters, products=[product | {"example_price": "9", "effective": SECOND}])
        chapter = editor.get("/api/v1/chapters/cme/353A/", {"date": THIRD}).json()
        assert (chapter["title"], chapter["rules"]) == ("New", [])
        assert editor.get("/api/v1/products/353A/", {"date": THIRD}).json()["index"] == "New"

    def test_a_merge_that_is_not_valid_is_refused_and_stores_nothing(self, editor, admin):
        published(editor, admin, chapters=[{"number": "353A", "last_month": "2016-12"}], effective=SECOND)
        pk, entries = submitted(editor, chapters=[{"number": "353A", "first_month": "2018-03"}]), Entry.objects.count()
        refusal = step(admin, pk, "publish", acknowledge=True)
        assert (refusal["http"], Entry.objects.count()) == (409, entries)
        assert "The last contract month is before the first" in refusal["message"]

    def test_what_was_confirmed_must_be_what_was_seen(self, editor, admin):
        first = published(editor, admin, ladders(FIRST, weekly=100))
        stamp = step(admin, first, "withdraw", preview=True)["stamp"]
        published(editor, admin, ladders(SECOND, quarterly=60), effective=SECOND)
        assert step(admin, first, "withdraw", **WHY, stamp=stamp)["http"] == 409

    def test_attached_wording_survives_a_merge(self, editor, admin):
        place = Amendment.objects.get(reference="10-165").place
        wording = Record(subject="wording", exchange="cme", chapter="358A", number="358A01.E")
        wording.content = {"place": place, "text": "The official words."}
        append(next_entry("attach", None, "Attached."), [wording])
        published(
            editor, admin, {"rule": "358A01.E", "title": "Back-dated", "text": "Older words."}, effective="2010-01-04"
        )
        merged = rule("358A01.E", date="2010-07-06")
        assert (merged["title"], merged["text"], merged["amendment"]) == ("Back-dated", "The official words.", "10-165")


def test_a_withdrawal_that_would_break_a_later_amendment_is_refused(editor, admin):
    def extended(number, kinds):
        terms = rule(number)["terms"]
        for term in (term for term in terms if term["kind"] in kinds and "serial" in term["families"]):
            term["families"].append("eom")
        return {"rule": number, "terms": terms}

    ladder = extended("353A01.E", ["shared_ladder"])
    others = [extended(n, ["underlying", "exercise_style"]) for n in ("353A01.D", "353A02.A")]
    first = published(editor, admin, ladder, *others)
    month_end = {"kind": "series", "series": "eom", "name": "Month-end", "family": "eom", "day": "last_business_day"}
    published(editor, admin, {"rule": "353A01.I", "terms": [*rule("353A01.I")["terms"], month_end]}, effective=SECOND)
    refusal = step(admin, first, "withdraw", **WHY)
    assert (refusal["http"], f"353A from {SECOND} would give no answer" in refusal["message"]) == (409, True)
