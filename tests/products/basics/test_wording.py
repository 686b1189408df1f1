from products.basics.wording import paragraphs, references


def paths(*labels):
    return [paragraph.path for paragraph in paragraphs("\n\n".join(f"{label} Words." for label in labels))]


def test_paragraphs_nest_by_their_numbering():
    assert paths("(a)", "(i)", "(A)", "(ii)", "(b)") == ["(a)", "(a)(i)", "(a)(i)(A)", "(a)(ii)", "(b)"]


def test_i_is_a_letter_only_after_h_and_when_no_list_follows():
    assert paths("(h)", "(i)", "(j)") == ["(h)", "(i)", "(j)"]
    assert paths("(h)", "i.", "ii.", "(i)", "(i)", "(ii)") == ["(h)", "(h)(i)", "(h)(ii)", "(i)", "(i)(i)", "(i)(ii)"]


def test_every_paragraph_has_an_address_of_its_own():
    found = paragraphs("Opening.\n\n1. One\n\nMore.\n\n| a | b |\n| 1 | 2 |\n\n1. Again")
    assert [paragraph.anchor for paragraph in found] == ["p_1", "p-1", "p-1_1", "p-1_2", "p-1_3"]
    assert found[3].rows == (("a", "b"), ("1", "2"))


def test_cross_references():
    text = "See Rule 358A02.A.2, Rules 416 and 417, Rule 415(i), Rule 35802.I. and Chapter 358. Rule 813. Trading ends."
    assert [(found.number, found.paragraph) for found in references(text)] == [
        ("358A02.A", "2"), ("416", ""), ("417", ""), ("415", "(i)"), ("35802.I", ""), ("358", ""), ("813", ""),
    ]  # fmt: skip
