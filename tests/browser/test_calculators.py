import pytest
from playwright.sync_api import expect

from calculators.declared import CALCULATORS
from tests.browser.checks import assert_accessible, assert_accessible_as
from tests.support import ROOT

INPUTS = ROOT / "tests/calculators/inputs"


def test_a_positions_file_is_uploaded_and_its_report_downloaded(page):
    page.goto("/calculators/positions/?date=2010-07-06")
    answer = page.locator("#answer")
    page.get_by_label("File", exact=True).set_input_files(INPUTS / "positions-no-delta.csv")
    expect(page.locator("#file-says")).to_contain_text("Row 3, column “delta”")

    page.get_by_label("File", exact=True).set_input_files(INPUTS / "positions-broker.csv")
    expect(answer).to_contain_text("20,001 of 20,000")
    expect(answer.get_by_role("img", name="100.0% of the level")).to_be_visible()
    answer.get_by_text("1 over: the rows behind it").click()
    expect(answer.get_by_role("row", name="358A Sep 2010 call")).to_contain_text("−290")
    answer.get_by_text("How the file was read").click()
    expect(answer).to_contain_text("Row 9 was skipped: a total")
    assert_accessible(page)

    with page.expect_download() as download:
        page.get_by_role("button", name="CSV report").click()
    assert "U100,over_limit,sp500,,20001,20000,-1" in download.value.path().read_text()


def test_a_file_takes_the_place_of_the_figure_that_it_gives(page):
    page.goto("/calculators/final-settlement/?date=2006-01-03")
    page.get_by_label("Or a file").set_input_files(INPUTS / "components.csv")
    expect(page.locator("#answer")).to_contain_text("610.44")
    page.get_by_label("Final settlement price").fill("600")
    expect(page.locator("#answer")).to_contain_text("The holder pays $3,250")


@pytest.mark.either_database
def test_every_calculator_is_accessible(page):
    for path in ("/calculators/", *(calculator.path for calculator in CALCULATORS.values())):
        page.goto(f"{path}?date=2010-07-06")
        assert_accessible_as(page, [(375, "dark"), (1280, "light")])
