import datetime as dt
import re

import pytest

from products.book.edition import current_edition
from products.terms.contents import stored
from tests.drafts import body, post, rule, step, weekly_strikes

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
