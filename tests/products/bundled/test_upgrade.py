"""A book that holds the filings and a firm's own amendments meets the later bundled ones."""

import shutil

import pytest

from products.amendments.held import held_back
from products.audit.verify import verify
from products.bundled.files import HERE
from products.bundled.load import load_bundled
from products.models import Amendment
from tests.drafts import published, rule, step, submitted, weekly_strikes
from tests.pages import words
from tests.support import calculate, result

pytestmark = pytest.mark.usefixtures("filed_book")
WEEKLY = {"product": "358A", "series": "weekly1", "settlement": "1801"}


def strikes_each_side(date, month):
    return len(result("strikes", **WEEKLY, date=date, month=month)["strikes"]) // 2


def accept(admin, amendment):
    step(admin, amendment.pk, "submit")
    return step(admin, amendment.pk, "publish", acknowledge=True)


def test_a_firms_figures_stay_and_only_what_meets_them_is_held(editor, admin):
    published(editor, admin, weekly_strikes(33), effective="2011-01-03")
    load_bundled()
    assert [strikes_each_side(f"{year}-01-20", f"{year}-02") for year in (2011, 2015, 2026)] == [33] * 3
    assert {chapter for draft in held_back() for (chapter,) in draft.changes.values_list("chapter")} >= {"351A", "358A"}
    assert result("ticks", product="358", price="1000.25", date="2015-01-20")["valid"]
    assert len(result("expiries", product="359A", date="2026-01-20")["contracts"]) > 200
    count = Amendment.objects.count()
    assert (load_bundled(), Amendment.objects.count(), verify().faults) == (0, count, [])
    assert ["waiting for an admin" in words(client.get("/")) for client in (admin, editor)] == [True, False]


def test_held_drafts_go_in_order_and_keep_what_the_firm_changed(editor, admin):
    terms = rule("358A01.E", date="2010-07-06")["terms"]
    terms[0]["tiers"][0]["range"] = "60"
    published(editor, admin, {"rule": "358A01.E", "terms": terms, "text": "Ours."}, effective="2011-01-03")
    load_bundled()
    assert "Publish or discard that draft first" in accept(admin, held_back().get(reference="SER-6959"))["message"]
    step(admin, held_back().get(reference="SER-6959").pk, "return", reason="Too soon.")
    for draft in held_back().filter(effective_date__lte="2014-01-27"):
        assert accept(admin, draft).get("status") == "published", draft.title
    assert [strikes_each_side(f"2014-01-{day}", "2014-02") for day in (26, 27)] == [50, 75]
    now = rule("358A01.E", date="2014-01-27")
    assert (now["terms"][0]["tiers"][0]["range"], now["basis"], now["text"]) == ("60", "reported", None)
    assert not verify().faults


def test_what_builds_on_a_withdrawn_or_discarded_amendment_is_held(admin):
    step(admin, Amendment.objects.get(reference="10-165").pk, "withdraw", reason="Not ours.")
    load_bundled()
    step(admin, held_back().first().pk, "discard", reason="Not ours.")
    assert load_bundled() == 0
    assert calculate("strikes", **WEEKLY | {"series": "weekly4"}, date="2015-01-05", month="2015-01")["status"] == 422


@pytest.fixture
def corrected(tmp_path):
    root = shutil.copytree(HERE, tmp_path / "bundled", ignore=shutil.ignore_patterns("later"))
    path = root / "2010-07-06-10-165" / "358A.yaml"
    path.write_text(path.read_text().replace("range: 10, measure: strikes", "range: 11, measure: strikes"))
    return root


def test_a_correction_of_figures_waits_in_a_chapter_with_local_amendments(editor, admin, corrected):
    published(editor, admin, {"rule": "358A01.G", "title": "Ours"})
    assert (load_bundled(corrected), strikes_each_side("2011-01-20", "2011-02")) == (0, 10)
    assert accept(admin, held_back().get())["status"] == "published"
    assert (load_bundled(corrected), strikes_each_side("2011-01-20", "2011-02")) == (0, 11)


def test_a_draft_can_still_be_published_after_its_base_is_corrected(editor, admin, corrected):
    pk = submitted(editor, {"rule": "358A01.E", "title": "Ours"})
    assert load_bundled(corrected) == 1
    assert step(admin, pk, "publish")["status"] == "published"
    assert strikes_each_side("2014-01-27", "2014-02") == 11
