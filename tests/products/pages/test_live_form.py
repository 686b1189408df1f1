"""The editor's fields, sentences and previews, and adding a product from nothing. All without scripts."""

import pytest

from products.models import Amendment, Change
from products.pages.editing.forms import editable, shape_of
from products.terms import KINDS
from tests.drafts import draft, rule, step
from tests.pages import filled, tree, words
from tests.products.amendments.test_opening import DAYS, opening
from tests.support import result

pytestmark = [pytest.mark.usefixtures("filed_book"), pytest.mark.either_database]
FORM, PRODUCT = "//form[@id='change']", "//form[@id='product']"
CRUDE = {
    "terms.0.day": "day_of_month",
    "terms.0.day_of_month": "25",
    "terms.0.months_before": "1",
    "terms.0.days_before": "3",
    "terms.1.point_value": "$1,000",
    "terms.2.tick": "0.01",
}
NYMEX = {"exchange": "new-exchange", "exchange_name": "NY Merc", "time_zone": "new york", "holidays": "nyse"}
DETAILS = {"reference": "20-1", "title": "Crude oil", "effective": "2020-03-02", "reason": "Asked."}


@pytest.fixture
def form(editor):
    """Opens a rule in a draft. Calling what that gives sends the form as it stands, with these changes."""

    def open_rule(number, effective="2010-07-06", **details):
        pk = draft(editor, {"rule": "358A01.G", "title": "New"}, effective=effective, **details)
        pages = [editor.get(url := f"/amendments/{pk}/rule/{number}/")]

        def send(changes):
            pages.append(editor.post(url, filled(pages[-1], FORM) | changes))
            return pages[-1]

        return send

    return open_rule


def shown(page, term):
    found = tree(page).xpath(f"//*[@id='id-terms.{term}']//*[self::input or self::select][not(@type='hidden')]")
    return {field.name.rpartition(".")[2] for field in found if not field.xpath("ancestor::details[@class='more']")}


def preview(page, term):
    return words(page, f"//*[@id='id-terms.{term}-preview']")


def test_only_the_fields_of_the_choices_so_far_are_shown_and_saved(form):
    send = form("358A01.G")
    day_fields = {"nth", "weekday", "day_of_month", "other_product", "clear_days"}
    assert not shown(send({"add": "terms", "new_kind": "series"}), 0) & day_fields
    assert shown(send({"terms.0.day": "nth_weekday", "update": "terms.0"}), 0) & day_fields == {"nth", "weekday"}
    named = {"terms.0.series": "mid", "terms.0.name": "Mid", "terms.0.family": "eom", "terms.0.months": "h m"}
    page = send(named | {"terms.0.nth": "2", "terms.0.day": "day_of_month", "update": "terms.0"})
    assert shown(page, 0) & day_fields == {"day_of_month"} and filled(page, FORM)["terms.0.nth"] == ["2"]
    assert send({"terms.0.day_of_month": "9"}).status_code == 302
    (term,) = Change.objects.get().content["terms"]
    assert (term["months"], term["day_of_month"], "nth" in term) == ([3, 6], 9, False)


def test_a_stored_figure_is_kept_though_no_choice_calls_for_it(editor):
    terms = [{"kind": "ticks", "tick": "0.25", "bands": [{"tick": "0.05", "net_premium_up_to": "5"}]}]
    url = f"/amendments/{draft(editor, {'rule': '358A01.G', 'terms': terms})}/rule/358A01.G/"
    assert editor.post(url, filled(editor.get(url), FORM)).status_code == 302
    assert Change.objects.get().content["terms"] == terms


def test_a_copy_of_a_term_is_open_and_says_that_it_repeats(form):
    page = form("358A01.E")({"copy": "terms.0"})
    typed, last = filled(page, FORM), len(filled(page, FORM)["terms"]) - 1
    assert typed[f"terms.{last}.tiers.2.range"] == typed["terms.0.tiers.2.range"]
    assert tree(page).xpath("//details[@class='editor-term'][@open]/summary/@id") == [f"id-terms.{last}-summary"]
    assert "It repeats an earlier term." in preview(page, last)


def test_a_ladder_is_previewed_while_another_term_is_half_typed(form):
    page = form("358A01.E")({"terms.0.tiers.0.range": "25", "add": "terms", "new_kind": "ladder"})
    assert "every 25 points, for 25% of the referencing index" in words(page, "//*[@id='id-terms.0-summary']")
    assert "Every 25 · 775 to 1,275" in preview(page, 0)
    assert not tree(page).xpath("//*[@aria-invalid]")


def test_the_valid_prices_are_shown_around_each_bands_edge(form):
    send = form("358A01.G")
    for added in ("terms", "terms.0.bands", "terms.0.bands"):
        send({"add": added, "new_kind": "ticks"})
    bands = {"0.tick": "0.05", "0.up_to": "5", "1.tick": "0.10", "1.up_to": "20"}
    page = send(
        {f"terms.0.bands.{name}": value for name, value in bands.items()} | {"terms.0.tick": ".25", "update": ""}
    )
    assert "4.90 4.95 5.00 5.10 5.20 5.30" in preview(page, 0)
    assert "19.80 19.90 20.00 20.25 20.50 20.75" in preview(page, 0)


@pytest.mark.parametrize(("was", "now"), [({}, {}), ({"multiple": "0.5"}, {"multiple": "0.7"})])
def test_a_limit_is_typed_once_as_a_percentage(editor, was, now):
    term = {"kind": "price_limits", "resets": "monthly", "base_percent": "10", "limits": [{"percent": "5"} | was]}
    url = f"/amendments/{draft(editor, {'rule': '356B02.I', 'terms': [term]})}/rule/356B02.I/"
    page = editor.post(url, filled(editor.get(url), FORM) | {"terms.0.limits.0.percent": "7%", "update": ""})
    assert "multiple" not in shown(page, 0) and "7%" in preview(page, 0)
    editor.post(url, filled(page, FORM))
    assert Change.objects.get().content["terms"][0]["limits"] == [{"percent": "7"} | now]


def test_a_weight_names_the_future_that_it_is_a_share_of(form):
    page = form("358A01.F")({"update": ""})
    assert "Each 358 counts as 0.2 of an S&P 500 future." in words(page)
    assert words(page, "//*[@id='id-terms.0.counts.0.weight-unit']") == "of an S&P 500 future"


def test_every_figure_has_a_unit():
    models = {*KINDS.values()}
    models |= {shape.base for model in models for name in editable(model) if (shape := shape_of(model, name)).has_rows}
    bare = {
        name
        for model in models
        for name in editable(model)
        if shape_of(model, name).is_number and not model.unit_in_form(name, {"measure": "points"})
    }
    assert bare == {"nth", "day_of_month", "weeks", "months"}  # which are places, not amounts


def test_crude_oil_on_a_new_exchange_from_one_page(editor, admin):
    url = "/amendments/new-product/"
    typed = filled(editor.get(url), PRODUCT) | CRUDE
    assert "Future" in preview(editor.post(url, typed | {"update": ""}), 0)
    typed |= NYMEX | DETAILS | {"code": "cl", "name": "Crude oil futures", "chapter": "200", "rule": "200102"}
    refused = editor.post(url, typed)
    assert tree(refused).xpath("//*[@aria-invalid]/@name") == ["example_price"]
    assert "Tue 21 Apr 2020 Future, May 2020" in preview(refused, 0)
    assert not Amendment.objects.filter(reference="20-1")

    pk = editor.post(url, typed | {"example_price": "50"}).url.split("/")[2]
    option = {"code": "LO", "name": "Crude options", "kind": "option", "underlying": "CL", "example_price": "50"}
    option |= CRUDE | {"terms.0.day": "with_its_future", "terms.0.months_before": "0", "future": "same_month"}
    url = f"/amendments/{pk}/new-product/"
    assert editor.post(url, filled(editor.get(url), PRODUCT) | option).status_code == 302
    step(editor, pk, "submit")
    assert step(admin, pk, "publish")["status"] == "published"
    for code, day in (("CL", "2020-04-21"), ("LO", "2020-04-16")):
        first = result("expiries", product=code, date="2020-04-01")["contracts"][0]
        assert (first["month"], first["last_trading_day"]) == ("2020-05", day)
    assert "3 business days before the 25th of the month before" in rule("200102", "ny-merc")["summary"]


@pytest.mark.parametrize(
    ("typed", "field"),
    [
        ({"code": "358"}, "code"),
        ({"code": "FTN3"}, "code"),
        ({"chapter": "358"}, "chapter"),
        ({"rule": "358A01.E"}, "rule"),
        ({"kind": "option", "underlying": "358A"}, "underlying"),
        (NYMEX | {"exchange_name": "CME"}, "exchange_name"),
        (NYMEX | {"holidays": ""}, "holidays"),
        ({"terms.0.months": "Mar, Juno"}, "terms.0.months"),
    ],
)
def test_a_product_that_cannot_be_added_says_where(editor, typed, field):
    url, product = "/amendments/new-product/", {"code": "CL", "name": "Crude", "example_price": "50"}
    refused = editor.post(url, filled(editor.get(url), PRODUCT) | CRUDE | DETAILS | product | typed)
    assert (refused.status_code, tree(refused).xpath("//*[@aria-invalid]/@name")) == (400, [field])
    assert not Amendment.objects.filter(reference="20-1")


def test_a_draft_opens_an_exchange_and_places_a_rule_in_the_chapter_given(editor):
    page = editor.post("/amendments/new/", NYMEX | DETAILS).url
    assert "NY Merc" in words(editor.get(page))
    url = editor.get(f"{page}choose/", {"subject": "rule", "number": "5.1", "chapter": "calendar"}).url
    assert editor.post(url, filled(editor.get(url), FORM) | {"title": "Hours"}).status_code == 302
    assert Change.objects.get(number="5.1").chapter == "calendar"
    assert "Fri 10 Apr 2020 Good Friday" in preview(editor.get(f"{page}rule/business-days/"), 0)
    assert filled(editor.get(f"{page}exchange/ny-merc/"), FORM)["time_zone"] == ["America/New_York"]


def test_the_preview_follows_a_changes_own_date(form):
    assert "asked on 3 January 2011" in preview(form("358A01.C")({"effective": "2011-01-03", "update": ""}), 0)


def test_the_holiday_link_finds_the_rule_whatever_its_number(editor):
    page = editor.get(f"/amendments/{draft(editor, DAYS, **opening())}/rule/business-days/")
    assert words(page, "//h1") == "Add rule days"
