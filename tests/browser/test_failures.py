import pytest
from playwright.sync_api import expect

from tests.browser.checks import assert_accessible
from tests.drafts import body
from tests.support import PASSWORD

pytestmark = pytest.mark.either_database


def test_any_failed_update_marks_the_answer_as_out_of_date_and_says_why(page):
    page.goto("/calculators/strikes/?date=2010-07-06")
    note, replies = page.locator("#answer .out-of-date"), []
    page.route("**/calculators/strikes/?*", lambda route: replies.pop()(route) if replies else route.continue_())
    for price, (why, reply) in enumerate(
        {
            "not answering (502)": lambda route: route.fulfill(status=502, body="<h1>Bad gateway</h1>"),
            "took too long": lambda route: route.fulfill(status=504),
            "too large": lambda route: route.fulfill(status=413),
            "cannot be reached": lambda route: route.abort(),
        }.items(),
        1000,
    ):
        replies.append(reply)
        page.locator("#settlement").fill(str(price))
        expect(note).to_contain_text(why)
    assert_accessible(page)
    note.get_by_role("button", name="Try again").click()
    expect(page.locator(".out-of-date, #alerts *")).to_have_count(0)
    assert "settlement=1003" in page.url


def test_a_calculator_tries_a_busy_server_again_by_itself(page):
    page.goto("/calculators/positions/?date=2010-07-06")
    busy = {"HX-Retarget": "#alerts", "HX-Reswap": "innerHTML", "Retry-After": "1"}
    page.route("**/positions/", lambda route: route.fulfill(status=429, headers=busy, body="<p>Busy</p>"), times=1)
    page.get_by_label("Or paste rows").fill("owner,product,month,type,quantity\nZenith,358,2010-09,future,5")
    expect(page.locator("#answer")).to_contain_text("Trying again")
    expect(page.locator("#answer")).to_contain_text("Zenith")
    expect(page.locator(".out-of-date")).to_have_count(0)


def test_back_does_not_show_a_draft_after_signing_out(new_site, new_page):
    site = new_site().start()
    site.run("add_user", "edith", "--role", "editor", input=PASSWORD)
    secret = body({"rule": "358A01.G", "title": "New"}, title="Not yet announced")
    pk = site.request("/api/v1/amendments/", secret, site.token("adam", "admin"))[1]["id"]
    page = new_page(site)
    page.goto(f"/amendments/{pk}/")
    page.get_by_label("Username").fill("edith")
    page.get_by_label("Password").fill(PASSWORD)
    page.get_by_label("Password").press("Enter")
    expect(page.locator("main")).to_contain_text("Not yet announced")
    page.locator("a.account").click()
    page.get_by_role("button", name="Sign out").click()
    expect(page.locator("a.account")).to_have_text("Sign in")
    page.go_back()
    page.go_back()
    expect(page.locator("h1")).to_have_text("Sign in")
    assert f"amendments%2F{pk}" in page.url
