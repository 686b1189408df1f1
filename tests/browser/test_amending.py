from playwright.sync_api import expect

from tests.browser.checks import assert_accessible
from tests.browser.typing_in import fill, press

WEEKLY = "/calculators/strikes/?product=358A&month=2011-02&series=weekly1&settlement=1801"


def start_a_draft(page):
    fill(page, {"Reference": "14-012", "Title": "A change", "Effective date": "1/24/2011", "Reason": "Members asked."})
    press(page, "Start the draft")


def test_seventy_five_strikes_each_side(sign_in):
    editor, admin, auditor = (
        sign_in("edith", "editor"),
        sign_in("adam", "admin", width=375),
        sign_in("audrey", "auditor", color_scheme="dark"),
    )
    editor.goto("/rules/cme/358A01.E/")
    editor.get_by_role("link", name="Amend this rule").click()
    expect(editor.get_by_label("Effective date")).to_be_empty()
    assert_accessible(editor)
    start_a_draft(editor)
    wording = editor.get_by_label("Our restatement")
    wording.fill(wording.input_value().replace("10 strikes", "75 strikes"))
    expect(editor.locator("#live ins").first).to_have_text("75")
    editor.locator("summary", has_text="Strike ladder, weekly").click()
    fill(editor.get_by_role("group", name="Strike ladder, weekly"), {"Range": "75"})
    expect(editor.locator("#live")).to_contain_text("range 10 strikes → 75 strikes")
    assert_accessible(editor)
    press(editor, "Save to the draft")
    expect(editor.get_by_role("heading", name="Later amendments")).to_be_visible()
    expect(editor.get_by_role("row", name="Strikes at 1,024.25: Fourth weekly").first).to_contain_text("150 strikes")
    draft = editor.url
    editor.get_by_role("link", name="Preview 358A").click()
    expect(editor.locator(".banner")).to_contain_text("as if the draft 14-012 were published")
    editor.get_by_role("link", name="First weekly, February 2011").click()
    expect(editor.locator("#ladder")).to_contain_text("150 strikes")
    editor.goto(draft)
    press(editor, "Submit for review")
    expect(editor.get_by_role("button", name="Publish")).to_have_count(0)

    admin.goto("/amendments/")
    admin.get_by_role("link", name="A change").click()
    assert_accessible(admin)
    admin.locator("[name=acknowledge]").check()
    press(admin, "Publish")
    for date, count in (("2011-01-23", 20), ("2011-01-24", 150)):
        admin.goto(f"{WEEKLY}&date={date}")
        expect(admin.locator("#answer .figure")).to_have_text(f"{count} strikes")
    for path in ("/accounts/", "/accounts/me/", "/audit/", "/filings/", f"{draft}marked/"):
        admin.goto(path)
        assert_accessible(admin)

    auditor.goto("/audit/?rule=358A01.E")
    publication = auditor.locator(".event").first
    for words in ("adam published 14-012", "written by edith", "Members asked.", "10 strikes → 75 strikes"):
        expect(publication).to_contain_text(words)
    assert_accessible(auditor)
    publication.get_by_role("link", name="Compared with now").click()
    fill(auditor, {"Page": WEEKLY, "Date asked about": "2011-01-24"})
    press(auditor, "Compare")
    assert_accessible(auditor)
    auditor.get_by_role("link", name="Open it as it was").click()
    expect(auditor.locator("#answer .figure")).to_have_text("20 strikes")
    auditor.goto("/audit/integrity/")
    expect(auditor.get_by_text("The book matches its ledger.")).to_be_visible()


def test_a_new_product_with_a_lopsided_four_tier_ladder(sign_in):
    page = sign_in("adam", "admin")
    page.goto("/amendments/new/")
    start_a_draft(page)
    page.get_by_role("link", name="Add a product").click()
    fill(page, {"Copy of": "358A", "New code": "390A", "Name": "Lopsided options"})
    press(page, "Add to the draft")
    page.get_by_role("link", name="Edit 390A01.E").click()
    page.locator("summary", has_text="Strike ladder, quarterly").click()
    ladder = page.get_by_role("group", name="Strike ladder, quarterly")
    press(ladder, "Add a tier")
    fill(
        ladder.get_by_role("group", name="Tier 4"),
        {"Interval": "1", "Range": "3", "Range below": "8", "Measured in": "Points", "From days to expiry": "60"},
    )
    fill(ladder.get_by_role("group", name="25-point strikes"), {"Range": "30", "Range below": "60"})
    press(page, "Save to the draft")
    press(page, "Submit for review")
    press(page, "Publish")
    expect(page.get_by_text("Self-approved")).to_be_visible()
    page.goto("/products/390A/?date=2011-01-24&month=2011-03&settlement=1000")
    expect(page.locator("#ladder svg text:has(.strong)")).to_have_text(
        ["Every 25 · 400 to 1,300", "Every 10 · 800 to 1,200", "Every 5 · 900 to 1,100", "Every 1 · 992 to 1,003"]
    )


def test_a_dropped_filing_becomes_a_draft(sign_in):
    page = sign_in("edith", "editor")
    page.goto("/filings/")
    page.get_by_label("Drop one file or many here").set_input_files(
        {"name": "a.txt", "mimeType": "text/plain", "buffer": b"Nothing."}
    )
    expect(page.locator("#file-says")).to_contain_text("No rules were found")
    dropped = page.evaluate_handle(
        "text => { const sent = new DataTransfer(); sent.items.add(new File([text], 'b.txt')); return sent }",
        "353A01.F. Position Limits\n\nNobody may hold over [5,000] 8,000 contracts.",
    )
    page.dispatch_event(".drop", "drop", {"dataTransfer": dropped})
    expect(page.get_by_role("heading", level=1)).to_contain_text("1 rule read")
    assert_accessible(page)
    fill(page, {"Effective date": "2011-01-24"})
    press(page, "Make the draft")
    expect(page.get_by_text("the terms have 5000")).to_be_visible()
