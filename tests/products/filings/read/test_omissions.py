import pytest

from products.filings.read.omissions import merge
from products.filings.read.reader import read_filing

A, B, C = "(a) Oats are weighed at the gate.", "(b) Rye is weighed in the barn.", "(c) Fees fall due each month."
NEW_B, D = "(b) Rye is weighed in the yard.", "(d) Oats are weighed at the dock."


def whole(*paragraphs):
    return "\n\n".join(paragraphs)


@pytest.mark.parametrize(
    ("partial", "merged", "doubts"),
    [
        (["* * *"], [A, B, C], 0),
        (["* * *", NEW_B, "* * *"], [A, NEW_B, C], 0),
        (["(a) No change.", NEW_B, "(c) * * *"], [A, NEW_B, C], 0),
        (["* * *", NEW_B], [A, NEW_B, C], 1),
        (["Paragraphs (a) - (c) are unchanged.", D], [A, B, C, D], 1),
        (["* * *", "(b) Barley is barred.", "* * *"], [A, "(b) Barley is barred.", C], 1),
        (["* * *", "(c) Hulls count.", "(d)" + C[3:]], [A, B, "(c) Hulls count.", "(d)" + C[3:]], 1),
        (["* * *", "(c) Fees fall * * * each month. Pay cash."], [A, B, C + " Pay cash."], 0),
        (["* * *", "(c) Dues * * * yearly."], [A, B, C], 1),
    ],
)
def test_omitted_wording_is_kept(partial, merged, doubts):
    text, listed = merge(whole(A, B, C), whole(*partial))
    assert (text, len(listed)) == (whole(*merged), doubts)


def test_omitted_rows_are_kept():
    current = "| Crop | Lots |\n| Oats | 5 |\n| Rye | 6 |"
    assert merge(current, "| Crop | Lots |\n| * * * | |\n| Rye | 7 |") == (current.replace("6", "7"), [])


def test_a_deleted_paragraph_does_not_come_back():
    [rule] = read_filing(whole("501. ONE", "* * *", f"[{B}]", "* * *").encode()).rules
    assert merge(whole(A, B, C), rule.text, rule.deleted) == (whole(A, C), [])


def test_wording_that_is_not_on_file_stays_marked_as_omitted():
    partial = whole("(a) No change.", NEW_B)
    assert merge("", partial) == (partial, ["The wording that “(a) No change.” stands for is not on file."])
