import datetime as dt
import re

import pytest

from products.amendments.numerals import figures_in
from products.book.edition import current_edition
from products.terms.contents import stored
from tests.drafts import body, closures, post, published, rule, step, weekly_strikes

pytestmark = pytest.mark.usefixtures("filed_book")


def reworded(old="10 strikes", new="75 strikes"):
    return {"rule": "358A01.E", "summary": rule("358A01.E")["summary"].replace(old, new)}


def renoted():
    notes = current_edition().rule("cme", "358A01.E").at(dt.date(2014, 1, 27)).content.notes
    return {"notes": [stored(note) | {"text": re.sub(r"\b10\b", "75", note.text)} for note in notes]}


def warnings(editor, *changes, **details):
    return {warning["code"] for warning in post(editor, "amendments/", **body(*changes, **details))["warnings"]}


def test_wording_and_figures_that_agree_get_no_warning(editor):
    assert warnings(editor, weekly_strikes(75) | reworded() | renoted()) == set()


def test_wording_and_figures_that_disagree(editor):
    assert warnings(editor, weekly_strikes(75) | renoted()) == {"wording_unchanged", "figure_not_in_wording"}
    assert warnings(editor, reworded()) == {"figures_unchanged"}
    assert warnings(editor, weekly_strikes(57) | reworded() | renoted()) == {"figure_not_in_wording"}
    assert warnings(editor, reworded("50%", "60%")) == {"figures_unchanged", "figures_differ"}


def test_broken_cross_references(editor):
    assert warnings(editor, {"rule": "358A01.G", "summary": "See Rule 358A01.Z."}) == {"broken_reference"}
    assert warnings(editor, {"rule": "358A01.G", "summary": "See Rule 813.F."}) == set()
    assert warnings(editor, {"rule": "351A01.G", "repeal": True}) == {"broken_reference"}


@pytest.mark.parametrize(("filed", "expected"), [("2014-01-10", set()), ("2014-01-13", {"short_notice"})])
def test_ten_federal_business_days_pass_over_martin_luther_king_day(editor, filed, expected):
    assert warnings(editor, {"rule": "358A01.G", "title": "New"}, filed=filed) == expected


@pytest.mark.parametrize(
    "change",
    [
        lambda: weekly_strikes(6000),
        lambda: {"rule": "358A01.E", "terms": []},
        lambda: {"rule": "358A01.D", "terms": rule("358A01.D")["terms"][:1]},
        lambda: {"rule": "358A01.B", "terms": [{"kind": "borrowed", "rule": "99901", "kinds": ["trading_unit"]}]},
        lambda: {
            "rule": "351A01.E",
            "terms": [t for t in rule("351A01.E")["terms"] if t["kind"] != "referencing_index"],
        },
    ],
)
def test_terms_that_would_break_a_calculator_block_publishing(editor, admin, change):
    pk = post(editor, "amendments/", **body(change()))["id"]
    step(editor, pk, "submit")
    assert step(admin, pk, "publish", acknowledge=True)["http"] == 409


def test_a_repeal_may_take_answers_away(editor, admin):
    pk = post(editor, "amendments/", **body({"rule": "358A01.E", "repeal": True}))["id"]
    step(editor, pk, "submit")
    assert step(admin, pk, "publish")["status"] == "published"


def test_a_note_that_still_has_the_old_figure(editor):
    made = post(editor, "amendments/", **body(weekly_strikes(50) | reworded(new="50 strikes")))
    assert [w["message"].partition(": “")[0] for w in made["warnings"]] == [
        "Rule 358A01.E: a note still says 10 strikes, which is now 50 strikes"
    ]


def test_wording_that_has_the_new_figure_by_chance_and_still_the_old(editor):
    assert warnings(editor, weekly_strikes(50) | renoted() | reworded("50%", "50 %")) == {"figure_not_in_wording"}


@pytest.mark.usefixtures("no_trials")
def test_a_closure_raises_no_warning_and_leaves_the_calendar_assumed(editor, admin):
    assert warnings(editor, closures("2014-01-27", "2014-02-14")) == set()
    published(editor, admin, closures("2014-01-27", "2014-02-14"))
    assert rule("business-days", date="2014-01-27")["basis"] == "assumed"


@pytest.mark.parametrize("date", ["2014-02-14", "14 February 2014", "February 14, 2014", "Feb. 14", "2/14/2014"])
def test_the_digits_of_a_date_are_no_figures(date):
    assert figures_in(f"From {date} there may be 75 strikes.") == {"75"}


@pytest.mark.parametrize(("name", "value", "shown"), [("overnight", "10", "overnight"), ("resets", "monthly", "reset")])
def test_every_changed_figure_shows_among_the_effects(editor, name, value, shown):
    terms = [term | {name: value} if term["kind"] == "price_limits" else term for term in rule("355B02.I")["terms"]]
    effects = post(editor, "amendments/", **body({"rule": "355B02.I", "terms": terms}))["effects"]
    assert shown in str(next(effect for effect in effects if effect["product"] == "355B")).lower()
