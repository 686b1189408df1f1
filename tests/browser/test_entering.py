"""Real later rules, entered through the pages alone."""

from playwright.sync_api import expect

from tests.browser.checks import assert_accessible_as
from tests.browser.typing_in import fill, press

LOOKS = [(375, "dark"), (1280, "light")]


def publish(page):
    press(page, "Submit for review")
    if (acknowledge := page.locator("[name=acknowledge]")).count():
        acknowledge.check()
    press(page, "Publish")


def test_monday_weeklies_in_ten_fields(sign_in):
    details = {"Reference": "17-074", "Title": "Monday weeklies", "Effective date": "3 Apr 2017", "Reason": "Asked."}
    kind = {"Kind of term to add": "Run of weeklies"}
    run = {"Every": "Monday", "Symbol": "S#A", "Stops at": "3 pm", "On a holiday": "Later", "Listed at a time": "4"}
    assert len(details | kind | run) <= 10

    page = sign_in("adam", "admin")
    page.goto("/rules/cme/351A01.I/?date=2017-04-03")
    page.get_by_role("link", name="Amend this rule").click()
    fill(page, details)
    press(page, "Start the draft")
    fill(page, kind)
    press(page, "Add a term")
    term = page.locator(".editor-term[open]")
    expect(term.locator("summary").first).to_contain_text("Still to fill in: Every.")
    fill(term, run)
    expect(term.locator(".sentence")).to_contain_text("On a holiday it is the next business day.")
    expect(term.get_by_role("row", name="Tue 30 May 2017")).to_contain_text("Later: Memorial Day")
    expect(term.get_by_role("row")).to_have_count(12)
    assert page.locator("main :is(input, select, textarea):visible").count() <= 20
    assert_accessible_as(page, LOOKS)
    press(page, "Save to the draft")
    publish(page)
    page.goto("/calculators/expiries/?product=351A&date=2017-05-23&until=2017-06-02")
    expect(page.get_by_role("row", name="Fifth Monday weekly")).to_contain_text("Tue 30 May 2017")


def test_a_new_exchange_and_corn_in_twenty_fields(sign_in):
    fields = {
        "Exchange": "A new exchange…",
        "Exchange's name": "CBOT",
        "Time zone": "Chicago",
        "Holidays": "New York Stock Exchange",
        "New code": "ZC",
        "Name": "Corn futures",
        "Example price": "380",
        "Chapter": "10",
        "Reference": "20-001",
        "Title": "List corn",
        "Effective date": "2020-01-02",
        "Reason": "We now clear it.",
        "Months": "H K N U",
        "Day": "Day of the month",
        "Day of the month": "15",
        "If that is no business day": "Later",
        "Business days earlier": "1",
        "Value of a point": "50",
        "Tick": "0.25",
    }
    assert len(fields) + 1 <= 20  # with the tick for December

    page = sign_in("adam", "admin")
    page.goto("/amendments/")
    page.get_by_role("link", name="Add a product").click()
    expect(page.get_by_label("Day of the month", exact=True)).to_have_count(0)
    fill(page, fields)
    expect(page.get_by_role("checkbox", name="Sep")).to_be_checked()
    page.get_by_role("checkbox", name="Dec").check()
    expect(page.locator(".sentence").first).to_contain_text("March, May, July, September and December")
    expect(page.get_by_role("row", name="December 2020")).to_contain_text("Mon 14 Dec 2020")
    expect(page.get_by_text("A full tick is worth $12.50")).to_be_visible()
    assert_accessible_as(page, LOOKS)
    press(page, "Make the draft")
    publish(page)
    page.goto("/products/ZC/?date=2020-01-02")
    for day in ("Fri 13 Mar 2020", "Thu 14 May 2020", "Tue 14 Jul 2020", "Mon 14 Sep 2020"):
        expect(page.locator("#expiries")).to_contain_text(day)
