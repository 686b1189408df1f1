"""The editing pages, without scripts."""

import pytest
from django.core.files.uploadedfile import SimpleUploadedFile
from django.http import QueryDict
from django.template.loader import render_to_string
from django.test import Client
from lxml import html

from products.bundled.files import read_bundled
from products.models import Amendment, Change, Entry
from products.pages.editing.controls import controls
from products.pages.editing.forms import content_of, state_in, state_of
from products.terms import KINDS
from products.terms.contents import stored
from tests.drafts import draft, published, rule, step, submitted, weekly_strikes
from tests.pages import filled, tree, words
from tests.support import PASSWORD, notices, result

pytestmark = pytest.mark.usefixtures("filed_book")
TITLE, FORM = {"rule": "358A01.G", "title": "New"}, "//form[@id='change']"


@pytest.fixture
def url(editor):
    return f"/amendments/{draft(editor, TITLE)}/rule/358A01.G/"


def test_every_bundled_content_comes_back_from_its_form_unchanged():
    contents = {str(getattr(c, "terms", c)): c for bundled in read_bundled() for c in bundled.contents}
    for content in contents.values():
        model, sent = type(content), QueryDict(mutable=True)
        page = render_to_string(
            "parts/controls.html", {"controls": controls(model, state_of(model, stored(content)), {})}
        )
        for name, value in html.fromstring(f"<form>{page}</form>").form_values():
            sent.appendlist(name, value)
        assert (
            content_of(model, state_in(model, sent), {n: v for n, v in content if not model.model_fields[n].title})
            == content
        )


@pytest.mark.parametrize("kind", KINDS)
def test_a_term_of_any_kind_can_be_added_and_removed(editor, url, kind):
    added = editor.post(url, filled(editor.get(url), FORM) | {"add": "terms", "new_kind": kind, "summary": "Typed."})
    assert (filled(added, FORM)["terms"], filled(added, FORM)["summary"][0].strip()) == ([kind], "Typed.")
    assert editor.post(url, filled(added, FORM)).status_code == (
        302 if kind in ("exemption", "flex_standard", "flex_expiry") else 400
    )
    assert "terms" not in filled(editor.post(url, filled(added, FORM) | {"remove": "terms.0"}), FORM)


def test_an_error_stands_beside_its_field_and_keeps_what_was_typed(editor, url):
    url = url.replace("01.G", "01.E")
    response = editor.post(url, filled(editor.get(url), FORM) | {"terms.0.tiers.1.range": "lots", "summary": "Typed."})
    assert tree(response).xpath("//*[@aria-invalid]/@value") == ["lots"]
    assert words(response, "//*[@id='id-terms.0.tiers.1.range-help']") == "That is not a number."
    assert filled(response, FORM)["summary"][0].strip() == "Typed."


def test_a_stale_save_shows_both_versions_and_can_then_be_made(editor, admin, url):
    mine, theirs = filled(editor.get(url), FORM), filled(admin.get(url), FORM)
    admin.post(url, theirs | {"summary": "Their words."})
    conflict = editor.post(url, mine | {"summary": "My words."})
    assert (conflict.status_code, Change.objects.get().content["summary"]) == (409, "Their words.")
    assert "Their words." in words(conflict, "//section[h2='Their version']")
    assert editor.post(url, filled(conflict, FORM)).status_code == 302
    assert Change.objects.get().content["summary"] == "My words."


def test_stale_details_show_both_too(editor, admin):
    url, form = f"/amendments/{draft(editor, TITLE)}/details/", "//main//form"
    mine = filled(editor.get(url), form)
    admin.post(url, filled(admin.get(url), form) | {"title": "Theirs"})
    conflict = editor.post(url, mine | {"title": "Mine"})
    assert (conflict.status_code, filled(conflict, form)["title"], "Theirs" in words(conflict)) == (409, ["Mine"], True)


def test_an_expired_sign_in_loses_nothing(editor, url):
    typed, browser = (
        filled(editor.get(url), FORM) | {"summary": "Long work."},
        Client(headers={"Origin": "http://testserver"}),
    )
    sign_in = filled(browser.post(url, typed), "//main//form") | {"username": "edith", "password": PASSWORD}
    again = browser.post("/accounts/sign-in/", sign_in)
    assert browser.post(tree(again).xpath("//main//form/@action")[0], filled(again, "//main//form")).status_code == 302
    assert Change.objects.get().content["summary"] == "Long work."


def test_an_expired_form_is_offered_again_only_if_it_came_from_here(url):
    for origin, kept in (("http://testserver", True), ("http://localhost:9", False)):
        response = Client(enforce_csrf_checks=True).post(url, {"summary": "Long work."}, headers={"Origin": origin})
        assert (response.status_code, b"Long work." in response.content) == (403, kept)


def test_an_expired_sign_in_is_never_swapped_into_the_target(client, url):
    response = client.post(url, headers={"HX-Request": "true"})
    assert (response.status_code, response["HX-Retarget"], b"<form" in response.content) == (401, "#alerts", False)


def test_editing_a_submitted_draft_returns_it_and_makes_the_editor_an_author(editor, admin, account):
    pk = submitted(editor, TITLE)
    url = f"/amendments/{pk}/rule/358A01.G/"
    admin.post(url, filled(admin.get(url), FORM) | {"title": "Mine"})
    assert Amendment.objects.get(pk=pk).status == "draft"
    account("alma", "admin")
    step(editor, pk, "submit")
    assert step(admin, pk, "publish")["http"] == 403


def test_only_what_was_reviewed_is_published_and_a_second_click_is_harmless(editor, admin):
    pk = submitted(editor, TITLE)
    page, url, form = f"/amendments/{pk}/", f"/amendments/{pk}/rule/358A01.G/", "//form[contains(@action, 'publish')]"
    reviewed = filled(admin.get(page), form)
    editor.post(url, filled(editor.get(url), FORM) | {"title": "Slipped in"})
    step(editor, pk, "submit")
    assert admin.post(f"{page}publish/", reviewed).status_code == 409
    reviewed, entries = filled(admin.get(page), form), Entry.objects.count()
    assert [admin.post(f"{page}publish/", reviewed).status_code for _ in "12"] == [302, 302]
    assert Entry.objects.count() == entries + 1


def test_moving_the_date_builds_on_the_version_of_the_new_date(editor, admin):
    pk = draft(editor, {"rule": "358A01.E", "title": "Strikes"}, effective="2010-01-04")
    url = f"/amendments/{pk}/details/"
    editor.post(url, filled(editor.get(url), "//main//form") | {"effective": "27 Jan 2014"})
    drafted = rule("358A01.E", client=editor, draft=pk)
    assert (drafted["title"], drafted["terms"]) == ("Strikes", rule("358A01.E")["terms"])


def test_a_correction_takes_the_place_of_the_original(editor, admin):
    first = published(editor, admin, TITLE, weekly_strikes(57))
    published(editor, admin, {"rule": "358A01.G", "title": "Later that day"})
    page = editor.post(f"/amendments/{first}/correct/", {"reason": "A slip."}).url
    url = f"{page}rule/358A01.E/"
    typed = filled(editor.get(url), FORM)
    editor.post(url, {name: "75" if value == ["57"] else value for name, value in typed.items()})
    editor.post(f"{page}submit/")
    assert admin.post(f"{page}publish/", {"acknowledge": "true"}).status_code == 302
    assert (rule("358A01.E")["terms"], rule("358A01.G")["title"]) == (weekly_strikes(75)["terms"], "Later that day")
    assert "Replaced by a correction" in words(editor.get(f"/amendments/{first}/"))


def test_a_future_and_its_option_are_added_from_siblings(editor, admin):
    pk = draft(editor, TITLE)
    for product in (
        {"sibling": "358", "code": "380", "name": "Micro futures"},
        {"sibling": "358A", "code": "380A", "name": "Micro options", "underlying": "380"},
    ):
        assert editor.post(f"/amendments/{pk}/new-product/", product).status_code == 302
    step(editor, pk, "submit")
    assert step(admin, pk, "publish")["status"] == "published"
    old, new = (result("expiries", product=code, date="2014-01-27") for code in ("358A", "380A"))
    assert [contract | {"root": None} for contract in old["contracts"]] == new["contracts"]
    assert "It counts Micro futures (380), Micro options (380A)." in words(editor.get("/products/380A/"))
    assert "380" not in words(editor.get("/products/358A/"))


def test_a_product_that_shares_a_chapter_can_be_copied(editor, admin):
    pk = draft(editor, {"rule": "408", "title": "New"}, exchange="eurex-us")
    editor.post(f"/amendments/{pk}/new-product/", {"sibling": "FTN3", "code": "FTN7", "name": "Seven-year futures"})
    step(editor, pk, "submit")
    assert step(admin, pk, "publish")["status"] == "published"
    assert result("expiries", product="FTN7") == result("expiries", product="FTN3")


def test_source_documents_are_private_until_published_and_never_rendered(client, editor, admin):
    pk = draft(editor, TITLE)
    editor.post(f"/amendments/{pk}/documents/", {"documents": SimpleUploadedFile("é.html", b"<script>1</script>")})
    (link,) = tree(editor.get(f"/amendments/{pk}/")).xpath("//a[contains(@href, 'documents')]/@href")
    assert client.get(link).status_code == 302
    step(editor, pk, "submit"), step(admin, pk, "publish")
    file = client.get(link)
    assert (file.content, file["Content-Type"], file["Content-Disposition"][:10]) == (
        b"<script>1</script>",
        "application/octet-stream",
        "attachment",
    )


def test_the_checked_through_date_moves(admin):
    url = "/chapters/cme/358A/checked/"
    admin.post(url, {"through": "1/31/2014", "reason": "Read them."})
    assert [notices(rule("358A01.E", date=date)) for date in ("2014-01-31", "2014-02-01")] == [
        set(),
        {"may_be_outdated"},
    ]
    admin.post(url, {"kept_current": "true", "reason": "We follow it."})
    assert not notices(rule("358A01.E"))
