from playwright.sync_api import expect

from tests.browser.checks import assert_accessible, assert_accessible_as
from tests.browser.typing_in import press

PRODUCT = "/products/358A/?date=2010-07-06"
PRICES = b"Date,Settle\n2010-06-30,1026.50\n2010-07-01,1021.75\n2010-07-02,1114.25\n"


def test_an_uploaded_file_changes_the_ladder(sign_in):
    page = sign_in("edith", "editor")
    page.goto(PRODUCT)
    expect(page.locator("#ladder")).to_contain_text("Settlement 1,024.25")
    page.get_by_role("link", name="Add this future's prices").click()
    assert_accessible(page)
    page.get_by_label("Drop files").set_input_files({"name": "ESU2010.csv", "mimeType": "text/csv", "buffer": PRICES})
    expect(page.locator("main")).to_contain_text("3 new of 3")
    assert_accessible_as(page, [(375, "dark")])
    press(page, "Save these prices")
    page.goto(PRODUCT)
    expect(page.locator("#ladder")).to_contain_text("Settlement 1,114.25")
    expect(page.locator("#ladder mark").last).to_have_text("1160")
    assert_accessible(page)
    page.get_by_label("Previous settlement").fill("900")
    expect(page.locator("#ladder")).to_contain_text("Settlement 900")
    expect(page.locator("#ladder mark")).to_have_count(0)
