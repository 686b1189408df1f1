"""One filing, several effective dates."""

import pytest

from products.audit.verify import verify
from products.book.edition import current_edition
from products.models import Entry
from tests.drafts import body, draft, ladders, post, published, reach, rule, step
from tests.pages import filled, tree, words
from tests.support import notices

pytestmark = pytest.mark.usefixtures("filed_book", "no_trials")
FIRST, SECOND, THIRD = "2014-01-27", "2014-03-03", "2014-06-02"
TITLE = {"rule": "358A01.G", "title": "New"}


def test_each_change_takes_effect_on_its_date_and_all_are_one_entry(editor, admin):
    entries = Entry.objects.count()
    pk = published(editor, admin, TITLE | {"effective": SECOND}, ladders(FIRST, weekly=75))
    assert [rule("358A01.G", date=date)["title"] == "New" for date in ("2014-03-02", SECOND)] == [False, True]
    assert (reach(FIRST)[0], Entry.objects.count()) == ("75", entries + 1)
    assert [c["effective"] for c in editor.get(f"/api/v1/amendments/{pk}/").json()["changes"]] == [FIRST, SECOND]
    assert str(current_edition().change_dates[-1]) == SECOND
    assert "From 3 March 2014" in words(editor.get(f"/amendments/{pk}/"))
    assert "358A01.G on 3 March 2014" in words(editor.get(f"/amendments/{pk}/marked/"))
    step(admin, pk, "withdraw", reason="Not filed.")
    assert rule("358A01.G", date=SECOND)["title"] != "New"


def test_the_home_page_gives_a_change_its_own_date(editor, admin):
    published(editor, admin, TITLE | {"effective": SECOND}, ladders(FIRST, weekly=75))

    def listed(date, heading):
        return words(editor.get(f"/?date={date}"), f"//*[h2='{heading}' or h3='{heading}']/ul")

    assert "3 March 2014, in part" in listed("2014-03-02", "Upcoming amendments")
    assert "3 March 2014, in part" in listed("2014-03-02", "Holidays and rule changes")
    assert "3 March 2014" not in listed("2014-03-02", "Recent amendments")
    assert "3 March 2014, in part" in listed(SECOND, "Recent amendments")


def test_one_rule_changes_twice_around_another_amendment_and_is_postponed(editor, admin):
    published(editor, admin, ladders(SECOND, quarterly=60), effective=SECOND)
    pk = published(editor, admin, {"rule": "358A01.E", "title": "New", "effective": THIRD}, ladders(FIRST, weekly=75))
    assert [reach(date) for date in (FIRST, SECOND, THIRD)] == [("75", "50"), ("75", "60"), ("75", "60")]
    reissue = step(admin, pk, "postpone", effective="2014-07-01", reason="Late.", acknowledge=True)
    assert [reach(date) for date in (THIRD, "2014-07-01")] == [("10", "60"), ("75", "60")]
    assert [rule("358A01.E", date=date)["title"] == "New" for date in (THIRD, "2014-07-01")] == [False, True]
    assert (len(editor.get(f"/api/v1/amendments/{reissue['id']}/").json()["changes"]), verify().faults) == (1, [])


@pytest.mark.parametrize(("date", "field"), [("2001-01-01", "effective"), ("soon", "changes.0.effective")])
def test_a_bad_date_is_named(editor, date, field):
    assert list(post(editor, "amendments/", **body(TITLE | {"effective": date, "rule": "358A09"}))["fields"]) == [field]


def test_a_change_is_given_its_date_on_its_page_and_keeps_only_what_it_changes(editor, admin):
    published(editor, admin, ladders(SECOND, quarterly=60), effective=SECOND)
    pk = draft(editor, ladders(FIRST, weekly=75))

    def save(query="", **typed):
        path = f"/amendments/{pk}/rule/358A01.E/{query}"
        return editor.post(path, filled(editor.get(path), "//form[@id='change']") | typed)

    assert "2014-13-01" in str(filled(save(effective="2014-13-01"), "//form[@id='change']")["effective"])
    assert save(effective="June 2014").status_code == save("?on=2014-09-02", title="New").status_code == 302
    assert f"/amendments/{pk}/rule/358A01.E/?on=2014-06-01" in tree(editor.get(f"/amendments/{pk}/")).xpath("//a/@href")
    step(editor, pk, "submit")
    assert step(admin, pk, "publish")["status"] == "published"
    assert [reach(date) for date in (SECOND, THIRD, "2014-09-02")] == [("10", "60"), ("75", "60"), ("75", "60")]
    assert "approximate_date" in notices(rule("358A01.E", date=THIRD))
