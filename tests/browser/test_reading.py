import re
from itertools import product

import pytest
from playwright.sync_api import expect

from tests.browser.checks import assert_accessible_as
from tests.support import FOURTH_WEEKLY

PAGES = [
    "/",
    "/products/358A/?date=2010-07-06",
    "/products/355B/?date=2030-01-02",
    "/chapters/",
    "/chapters/eurex-us/4/?date=2005-02-01",
    "/rules/cme/358A01.E/?date=2008-06-02",
    "/rules/cme/355A01.E/",
    "/compare/cme/358A/?from=2009-07-01&to=2010-07-06",
    "/compare/cme/355B/?with=356B",
    "/search/?q=fixing",
    "/amendments/",
    f"/amendments/{FOURTH_WEEKLY}/",
    "/glossary/",
    "/calculators/strikes/?product=358A&month=2010-09&settlement=x",
    "/nothing/",
]


@pytest.mark.either_database
@pytest.mark.parametrize("path", PAGES)
def test_pages_are_accessible(page, path):
    page.goto(path)
    assert_accessible_as(page, product([375, 1280], ["light", "dark"]))


def test_search_updates_as_you_type(page):
    page.goto("/?date=2010-07-06")
    page.keyboard.press("/")
    page.keyboard.type("bust\n")
    expect(page.locator(".hits li").first).to_contain_text("408")
    page.get_by_role("searchbox").fill("fourth weekly")
    expect(page.locator(".hits mark").first).to_have_text(re.compile("weekl|fourth", re.IGNORECASE))
    page.get_by_label("Chapter", exact=True).select_option("358A")
    expect(page.locator(".hits")).not_to_contain_text("chapter 351A")
    page.get_by_role("searchbox").fill("358a01.e")
    page.keyboard.press("Enter")
    expect(page).to_have_url(re.compile(r"/rules/cme/358A01\.E/\?date=2010-07-06"))


def test_a_citation_holds_the_paragraph_and_the_date(new_page, site):
    page = new_page(site, permissions=["clipboard-read", "clipboard-write"])
    page.goto("/rules/eurex-us/415/?date=2005-02-07")
    page.locator("#p-b-ii > .label").click()
    page.get_by_role("button", name="Copy citation").click()
    expect(page.get_by_role("button", name="Copied")).to_be_visible()
    assert page.evaluate("navigator.clipboard.readText()") == (
        "Eurex US Rule 415(b)(ii) (Block Trade Facility), as in force on 7 February 2005. "
        f"{site.url}/rules/eurex-us/415/?date=2005-02-07#p-b-ii"
    )


def test_a_timeline_leads_to_its_redline(page):
    page.goto("/rules/cme/353A01.E/?date=2008-09-30")
    page.get_by_role("link", name="Redline").first.click()
    expect(page.locator(".figures")).to_contain_text("5-point strikes: range 10% → 20%")


def test_a_chapter_prints_with_its_date_and_without_the_furniture(page):
    page.goto("/chapters/cme/358A/?date=2010-07-06")
    page.emulate_media(media="print")
    expect(page.get_by_text("as in force on 6 July 2010")).to_be_visible()
    expect(page.get_by_role("navigation")).to_have_count(0)


def test_the_api_docs_load_from_this_server(page):
    page.goto("/api/docs/")
    expect(page.get_by_text("Which strikes must be listed")).to_be_visible()
