import pytest

from products.models import Entry
from tests.drafts import published, rule, step
from tests.pages import filled, words

pytestmark = pytest.mark.usefixtures("no_trials")
DAY, LATER = "2030-01-02", "2030-02-01"


@pytest.fixture
def pk(editor, admin, settings):
    settings.TWO_PERSON_WITHDRAWAL = True
    return published(editor, admin, {"rule": "353A01.G", "title": "New"}, effective=DAY)


def is_in_force(date=DAY):
    return rule("353A01.G", date=date)["title"] == "New"


def test_a_withdrawal_waits_for_another_admin(pk, admin, account):
    assert step(admin, pk, "withdraw", reason="Not filed.")["awaiting"]
    assert (step(admin, pk, "withdraw", reason="Again.")["http"], is_in_force()) == (403, True)
    assert step(account("alma", "admin"), pk, "withdraw", reason="Agreed.")["status"] == "withdrawn"
    entry = Entry.objects.last()
    assert (entry.username, entry.self_approved, is_in_force()) == ("alma", False, False)
    assert entry.reason == "Asked for by adam: Not filed.\n\nConfirmed: Agreed."


def test_it_is_asked_for_and_declined_on_the_page_and_outsiders_do_not_hear_of_it(pk, admin, account, client):
    path, other = f"/amendments/{pk}/withdraw/", account("alma", "admin")
    confirmation = admin.post(path, {"reason": "Not filed.", "preview": "merged"})
    admin.post(path, filled(confirmation, f"//form[@action='{path}']"))
    assert ["adam has asked" in words(who.get(f"/amendments/{pk}/")) for who in (other, client)] == [True, False]
    assert not client.get(f"/api/v1/amendments/{pk}/").json()["awaiting"]
    other.post(f"/amendments/{pk}/return/", {"reason": "It was filed."})
    assert (step(other, pk, "withdraw", reason="Then again.")["awaiting"], is_in_force()) == (True, True)


@pytest.mark.parametrize("agreeing", ["postpone", "publish"])
def test_so_does_a_postponement(pk, admin, account, agreeing):
    asked = {"effective": LATER, "reason": "Late."}
    reissue = step(admin, pk, "postpone", **asked)
    assert (reissue["status"], step(admin, reissue["id"], "publish")["http"], is_in_force()) == ("submitted", 403, True)
    done = step(account("alma", "admin"), pk if agreeing == "postpone" else reissue["id"], agreeing, **asked)
    assert (done["id"], is_in_force(), is_in_force(LATER)) == (reissue["id"], False, True)
    assert (Entry.objects.last().action, Entry.objects.last().self_approved) == ("postpone", False)
