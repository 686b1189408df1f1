"""`carry: false` leaves a book as release 1.0.0 would have."""

import pytest

from products.amendments.leftovers import leftovers
from tests.drafts import ladders, published, reach, step
from tests.pages import words

pytestmark = pytest.mark.usefixtures("filed_book", "no_trials")
FIRST, SECOND, THIRD = "2014-01-27", "2015-03-02", "2016-05-02"


def test_a_figure_that_outlived_its_withdrawal_stays_until_a_draft_mends_it(editor, admin, auditor):
    first = published(editor, admin, ladders(FIRST, weekly=100))
    published(editor, admin, ladders(SECOND, quarterly=60), effective=SECOND, reference="15-001")
    published(editor, admin, ladders(THIRD, quarterly=70), effective=THIRD)
    step(admin, first, "withdraw", reason="Not filed.", carry=False)
    earlier = published(editor, admin, {"rule": "358A01.E", "title": "Strikes"}, effective="2013-01-02")
    correction = step(editor, earlier, "correct", reason="Nothing of substance.")["id"]
    step(editor, correction, "submit")
    step(admin, correction, "publish", acknowledge=True)
    assert [left.withdrawn.pk for left in leftovers()] == [first]
    assert [reach(date) for date in (FIRST, SECOND, THIRD)] == [("10", "50"), ("100", "60"), ("100", "70")]
    listed = words(auditor.get("/audit/integrity/"))
    assert ("15-001" in listed, "100 strikes → 10 strikes" in listed, "Start a draft" in listed) == (True, True, False)

    mending = int(editor.post(f"/amendments/{first}/mend/").url.split("/")[-2])
    step(editor, mending, "submit")
    assert step(admin, mending, "publish", acknowledge=True)["status"] == "published"
    assert [reach(date) for date in (SECOND, THIRD)] == [("10", "60"), ("10", "70")]
    assert (leftovers(), step(editor, first, "mend")["http"]) == ([], 409)


def test_a_figure_that_was_enacted_again_is_no_leftover(editor, admin):
    step(admin, published(editor, admin, ladders(FIRST, weekly=100)), "withdraw", reason="Not filed.")
    published(editor, admin, ladders(SECOND, weekly=100), effective=SECOND)
    assert leftovers() == []


def test_a_postponement_does_not_take_a_leftover_with_it(editor, admin):
    first = published(editor, admin, ladders(FIRST, weekly=100))
    second = published(editor, admin, ladders(SECOND, quarterly=60), effective=SECOND)
    step(admin, first, "withdraw", reason="Not filed.", carry=False)
    step(admin, second, "postpone", effective=THIRD, reason="Late.")
    assert (reach(THIRD), leftovers()) == (("10", "60"), [])
