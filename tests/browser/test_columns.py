import pytest
from playwright.sync_api import expect

from tests.browser.checks import assert_accessible

pytestmark = pytest.mark.either_database
FILE = {"name": "book.csv", "mimeType": "text/csv", "buffer": b"Acct,Sym,Zahl\nAspen,SPU0,20001\nAspen,CLQ0,5\n"}


def test_a_column_is_mended_by_its_menu(page):
    page.goto("/calculators/positions/?date=2010-07-06")
    page.get_by_label("File", exact=True).set_input_files(FILE)
    expect(page.locator("#file-says")).to_contain_text("no column for: quantity")
    expect(page.locator("#file-columns")).to_contain_text("20001")
    assert_accessible(page)

    page.get_by_label("Read “Zahl” as").select_option(label="Quantity")
    expect(page.locator("#answer")).to_contain_text("20,001 of 20,000")
    expect(page.locator(".outcome")).to_contain_text("1 row not checked")
    expect(page.get_by_label("Columns", exact=True)).to_have_value("quantity:Zahl")

    page.reload()
    expect(page.locator("#answer")).to_contain_text("Answer for this example")
    page.get_by_label("File", exact=True).set_input_files(FILE)
    expect(page.locator("#answer")).to_contain_text("20,001 of 20,000")
