import subprocess
import sys
import zipfile

from playwright.sync_api import expect

from tests.browser.checks import assert_accessible_as
from tests.browser.test_amending import fill, press
from tests.drafts import publish_on
from tests.support import PASSWORD

RULE = "/api/v1/rules/cme/358A01.E/"
DAYS = ("2030-01-07", "2030-02-04", "2030-03-04")


def test_the_middle_of_three_amendments_is_withdrawn_and_its_evidence_downloaded(new_site, new_page, tmp_path):
    site = new_site().start()
    token = site.token("alma", "admin")

    def ranges(date):
        ladder = next(term for term in site.request(f"{RULE}?date={date}")[1]["terms"] if term["kind"] == "ladder")
        return [tier["range"] for tier in ladder["tiers"]]

    def amend(tier, wanted):
        terms = site.request(f"{RULE}?date={DAYS[tier]}")[1]["terms"]
        next(term for term in terms if term["kind"] == "ladder")["tiers"][tier]["range"] = wanted
        change = {"rule": "358A01.E", "terms": terms}
        return publish_on(site, token, change, effective=DAYS[tier], reference=f"30-00{tier + 1}")

    original = ranges(DAYS[0])
    _, middle, _ = amend(0, "61"), amend(1, "37"), amend(2, "13")
    site.run("add_user", "adam", "--role", "admin", input=PASSWORD)
    page = new_page(site)
    page.goto("/accounts/sign-in/")
    fill(page, {"Username": "adam", "Password": PASSWORD})
    press(page, "Sign in")
    page.goto(f"/amendments/{middle}/")
    page.get_by_text("Withdraw it", exact=True).click()
    fill(page.locator("details[open]"), {"Reason": "Never filed."})
    press(page, "Withdraw…")
    expect(page.locator("section.change", has_text="30-003")).to_contain_text("range 37")
    expect(page.get_by_role("heading", name="Effect on answers, on 4 March 2030")).to_be_visible()
    assert_accessible_as(page, [(375, "dark"), (1280, "light")])
    assert ranges(DAYS[2])[:3] == ["61", "37", "13"]
    press(page, "Withdraw")
    expect(page.get_by_text("Never filed.")).to_be_visible()
    assert ranges(DAYS[2])[:3] == ["61", original[1], "13"]

    with page.expect_download() as download:
        page.get_by_role("link", name="Evidence pack").click()
    with zipfile.ZipFile(download.value.path()) as pack:
        pack.extractall(tmp_path / "evidence")
    script = next((tmp_path / "evidence").rglob("verify.py"))
    subprocess.run([sys.executable, "-I", script.name], cwd=script.parent, check=True, capture_output=True)
