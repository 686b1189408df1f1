import pytest

from products.basics.weaving import weave

pytestmark = pytest.mark.either_database
ONE, TWO = "1. Quarterlies have strikes within 50% of the index.", "2. Weeklies have 10 strikes at 5 points."
TABLE = "| Limit | Halt |\n| 10% | 30 minutes |\n| 20% | 60 minutes |"


def text(*paragraphs):
    return "\n\n".join(paragraphs)


@pytest.mark.parametrize(
    ("base", "earlier", "later", "woven"),
    [
        (TWO, TWO.replace("10", "75"), TWO.replace("5 p", "2.5 p"), "2. Weeklies have 75 strikes at 2.5 points."),
        ("Fridays and Wednesdays.", "Fridays.", "Fridays and Wednesdays and Mondays.", "Fridays and Mondays."),
        (ONE, f"{ONE} Added one.", f"{ONE} Added two.", f"{ONE} Added one. Added two."),
        (ONE, text(ONE, "Mondays too."), text(ONE, "Fridays too."), text(ONE, "Mondays too.", "Fridays too.")),
        (ONE, text(ONE, TWO), text(ONE.replace("50", "60"), TWO), text(ONE.replace("50", "60"), TWO)),
        (ONE, text(ONE, TWO), text(ONE, TWO, "More."), text(ONE, TWO, "More.")),
        (text(ONE, TWO), TWO, text(ONE, TWO.replace("10", "75")), TWO.replace("10", "75")),
        (text(ONE, TWO), text(TWO, ONE), text(ONE.replace("50", "60"), TWO), text(TWO, ONE.replace("50", "60"))),
        (text(ONE, TWO), text(ONE.replace("50", "60"), TWO), text(TWO, ONE), text(TWO, ONE.replace("50", "60"))),
        (
            TWO,
            text("2. New.", f"3{TWO[1:]}"),
            TWO.replace("10", "75"),
            text("2. New.", f"3{TWO[1:]}".replace("10", "75")),
        ),
        (
            TABLE,
            TABLE.replace("30", "45"),
            f"{TABLE}\n| 30% | all day |",
            f"{TABLE.replace('30', '45')}\n| 30% | all day |",
        ),
    ],
)
def test_separate_edits_are_both_kept(base, earlier, later, woven):
    assert weave(base, earlier, later) == (woven, [])


def test_the_later_prevails_only_in_the_words_that_both_changed():
    earlier, later = "2. Weeklies have 75 strikes at 1 points.", TWO.replace("10", "100")
    assert weave(TWO, earlier, later) == ("2. Weeklies have 100 strikes at 1 points.", [("75", "100")])


@pytest.mark.parametrize(
    ("base", "earlier", "later"),
    [
        ("Rewritten once.", text(ONE, TWO), "Put another way."),
        (text(ONE, TWO), "Rewritten once.", "Put another way."),
        (TWO, "The exchange lists 75 as it sees fit.", TWO.replace("10", "100")),
        (text(ONE, TWO), "", text(ONE, TWO.replace("10", "75"))),
        (text(ONE, TWO), ONE, text(ONE, TWO.replace("10", "75"))),
    ],
)
def test_rewritten_wording_is_never_made_into_scraps(base, earlier, later):
    woven, clashes = weave(base, earlier, later)
    assert (woven, len(clashes)) == (later, 1)


def test_a_paragraph_that_keeps_its_words_keeps_its_line_breaks():
    base, later = "List 10 strikes on each side of\nthe price.", "List 50 strikes on each side of the price."
    assert weave(base, base.replace("10", "75"), later) == (later, [("75", "50")])
