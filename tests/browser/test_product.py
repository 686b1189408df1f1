import re

from playwright.sync_api import expect


def test_the_fourth_weekly_appears_and_the_strikes_change(page):
    page.goto("/")
    page.get_by_label("Product", exact=True).select_option("358A")
    page.get_by_label("Date", exact=True).fill("7/5/2010")
    page.get_by_role("button", name="Show").click()
    expiries, ladder, pane = (page.locator(selector) for selector in ("#expiries", "#ladder", "#rule-pane"))
    expect(page.locator(".when")).to_contain_text("Monday 5 July 2010")
    expect(expiries).not_to_contain_text("Fourth weekly,")
    expect(ladder.locator("svg .strong")).to_have_count(3)

    page.get_by_role("link", name="Next change: 6 July 2010").click()
    expect(expiries).to_contain_text("Fourth weekly, July 2010")
    expect(ladder).to_contain_text("20 strikes for Second weekly")
    expect(pane).to_contain_text("10-165")
    expect(pane.locator(".cited-here")).to_contain_text("Weekly options")

    page.get_by_role("link", name="Fourth weekly, July 2010").click()
    expect(ladder).to_contain_text("20 strikes for Fourth weekly")
    settlement = page.get_by_label("Previous settlement")
    settlement.fill("-5")
    expect(page.locator("#settlement-says")).to_have_text("A price must be more than 0.")
    expect(settlement).to_have_value("-5")
    expect(settlement).to_be_focused()
    expect(settlement).to_have_attribute("aria-invalid", "true")
    settlement.fill("1,025")
    expect(ladder).to_contain_text("21 strikes for Fourth weekly")

    expiries.get_by_role("link", name="358A01.I.2").first.click()
    expect(pane).to_contain_text("Termination of Trading")
    expect(pane.locator(".cited-here")).to_contain_text("Serial")

    page.go_back()
    expect(ladder).to_contain_text("20 strikes for Second weekly")
    page.go_back()
    expect(page.locator(".when")).to_contain_text("Monday 5 July 2010")
    expect(page.get_by_role("heading", level=1)).to_be_visible()


def test_a_calculator_updates_as_you_type_and_keeps_the_address_current(page):
    page.goto("/calculators/strikes/?date=2010-07-05")
    page.get_by_label("Date", exact=True).fill("6 Jul 2010")
    expect(page.locator(".when")).to_contain_text("Tuesday 6 July 2010")
    page.get_by_label("Series").select_option("Fourth weekly")
    expect(page.locator("#answer")).to_contain_text("20 strikes for Fourth weekly")
    expect(page).to_have_url(re.compile("series=weekly4"))
    page.reload()
    expect(page.locator("#answer")).to_contain_text("20 strikes for Fourth weekly")
    page.get_by_label("Product", exact=True).select_option("OTN2")
    expect(page.locator("#answer")).to_contain_text("13 strikes")


def test_a_slow_old_answer_never_overwrites_a_new_one(page):
    held = []
    page.goto("/calculators/strikes/?date=2010-07-06")
    page.route(re.compile("settlement=900"), lambda route: held.append(route))
    with page.expect_request(re.compile("settlement=900")):
        page.get_by_label("Previous settlement").fill("900")
    with page.expect_event("requestfailed"):
        page.get_by_label("Previous settlement").fill("1100")
    expect(page.locator("#answer")).to_contain_text("Settlement 1,100")


def test_on_a_phone_the_rule_opens_over_the_page(new_page, site):
    page = new_page(site, 375)
    page.goto("/products/358A/?date=2010-07-06")
    page.get_by_role("link", name="358A01.C").click()
    expect(page.get_by_role("heading", name="Minimum Fluctuations")).to_be_in_viewport()
    page.keyboard.press("Escape")
    expect(page.get_by_role("link", name="358A01.C", exact=True)).to_be_focused()


def test_it_works_without_scripts(new_page, site):
    page = new_page(site, java_script_enabled=False)
    page.goto("/products/358A/?date=2010-07-06")
    page.get_by_role("link", name="Fourth weekly, July 2010").click()
    page.get_by_label("Previous settlement").fill("1025")
    page.get_by_role("button", name="Update").click()
    expect(page.locator("#ladder")).to_contain_text("21 strikes for Fourth weekly")
