import random
import time

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from products.basics.redline import redline


def kinds(old, new):
    return [block.kind for block in redline(old, new)]


def marks(old, new):
    return [(p.kind, p.text) for block in redline(old, new) for p in block.pieces if p.kind != "same"]


@pytest.mark.parametrize(("old", "new"), [("1,500", "1,750"), ("0.25", "0.20"), ("$12.50", "$12.75"), (".05", ".10")])
def test_a_figure_is_one_word(old, new):
    assert marks(f"The step is {old}, no more.", f"The step is {new}, no more.") == [("removed", old), ("added", new)]


def test_whitespace_is_no_change():
    assert kinds("One  two\nthree.\r\n \r\n|a|b|", " One two three.\n\n\n| a | b |\n") == ["same", "same"]


def test_an_inserted_paragraph_marks_only_itself_and_the_labels_after_it():
    old = "(a) Bids are firm.\n\n(b) Offers lapse at noon."
    new = "(a) Bids are firm.\n\n(b) Fees fall due monthly.\n\n(c) Offers lapse at noon."
    assert kinds(old, new) == ["same", "added", "changed"]
    assert marks(old, new)[1:] == [("removed", "b"), ("added", "c")]


def test_an_edited_paragraph_is_found_past_an_inserted_one():
    assert kinds("Offers lapse at noon each day.", "Fees are due.\n\nOffers lapse at ten each day.") == [
        "added",
        "changed",
    ]


def test_a_heavy_rewrite_is_struck_whole():
    old, new = "The seller picks the day of delivery.", "Warehouses publish the stocks of oats weekly."
    assert kinds(old, new) == ["rewritten"]
    assert marks(old, new) == [("removed", old), ("added", new)]


def test_a_table_is_compared_row_by_row():
    old, new = "| Crop | Lots |\n| Oats | 50 |", "| Crop | Lots |\n| Rye | 10 |\n| Oats | 60 |"
    assert kinds(old, new) == ["same", "added", "changed"]


wordings = st.lists(st.sampled_from(["a", "the ", "lots ", " ", "1,500", ".", "\n\n", "(a) ", "é", "$"])).map("".join)


@settings(derandomize=True, max_examples=300, deadline=None)
@given(wordings, wordings)
def test_the_pieces_give_back_both_wordings(old, new):
    blocks = redline(old, new)
    for block in blocks:
        assert "".join(p.text for p in block.pieces if p.kind != "added") == block.old
        assert "".join(p.text for p in block.pieces if p.kind != "removed") == block.new
    assert " ".join(block.old for block in blocks).split() == old.split()
    assert " ".join(block.new for block in blocks).split() == new.split()


@pytest.mark.parametrize(("words", "joint"), [(2, " "), (5000, " "), (3, "\n\n"), (50_000, "\n\n"), (9, ",")])
def test_long_and_repetitive_wordings_are_quick(words, joint):
    chance = random.Random(1)
    old, new = (joint.join(str(chance.randrange(words)) for _ in range(100_000))[:200_000] for _ in range(2))
    started = time.process_time()
    assert redline(old, new)
    assert time.process_time() - started < 3


def test_one_change_in_a_very_long_paragraph_is_found():
    words = [f"w{n}" for n in range(30_000)]
    assert marks(" ".join(words), " ".join([*words[:9], "new", *words[9:]])) == [("added", " new")]
