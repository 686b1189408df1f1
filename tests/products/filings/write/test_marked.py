from datetime import date
from io import BytesIO

import docx
from hypothesis import given, settings
from hypothesis import strategies as st

from products.filings.read.reader import read_filing
from products.filings.write.marked import MarkedAmendment, MarkedRule, word_document


def amendment(*rules, month_only=False):
    filed, effective = date(2014, 3, 3), date(2014, 4, 1)
    return MarkedAmendment(
        "Oat Exchange", "draft 7/b", "Smaller lots", filed, effective, month_only, "Asked for.", rules
    )


SMALLER = MarkedRule("700", "Oat Futures", "70001", "Lots", "Lots", "A lot is 40 tons.", "A lot is 50 tons.")


def test_deletions_are_bracketed_and_struck_and_additions_underlined():
    paragraphs = docx.Document(BytesIO(word_document(amendment(SMALLER)))).paragraphs
    runs = [run for paragraph in paragraphs for run in paragraph.runs]
    assert [run.text for run in runs if run.font.strike] == ["[40]"]
    assert [run.text for run in runs if run.font.underline] == ["50"]
    assert paragraphs[-1].text == "A lot is 50 tons."


def test_an_edit_to_one_copy_is_reported():
    document = docx.Document(BytesIO(word_document(amendment(SMALLER))))
    document.paragraphs[-1].runs[0].text = "A lot is 60 tons."
    document.save(file := BytesIO())
    filing = read_filing(file.getvalue())
    assert (filing.rules[0].text, [found.code for found in filing.findings]) == ("A lot is 60 tons.", ["copies-differ"])


AWKWARD = [
    "[Reserved]",
    "[a] b]",
    "* * *",
    "502. TWO",
    "Chapter 9",
    "Revised May 2001.",
    "Page 2 of 3",
    "7",
    "Clean copy",
]
AWKWARD += ["and so on", "~~x~~ <u>y</u> **z**", "(a)\tTab  and\nbreak", "| not a row", "Sincerely,", "$1,500", "m²"]
letters = st.text(st.characters(exclude_categories=["C", "Z"]), min_size=1, max_size=8)
prose = (
    st.lists(st.sampled_from(AWKWARD) | letters, min_size=1, max_size=3).map(" ".join).filter(lambda t: t[-1] != "|")
)
row = st.lists(st.sampled_from(["", "Oats", "[5]", "1,500"]), min_size=1, max_size=3).map(
    lambda cells: " ".join(f"| {' | '.join(cells)} |".split())
)
wordings = st.lists(prose | st.lists(row, min_size=1, max_size=3).map("\n".join), max_size=4).map("\n\n".join)
numbers = st.sampled_from(["business-days", "358-conventions", "358A-notices", "358A01.E", "813", "901.A"])
rules = st.builds(
    MarkedRule,
    st.sampled_from(["8", "358A", "general"]),
    st.just("Oats"),
    numbers,
    prose,
    prose,
    wordings,
    wordings,
    st.booleans(),
)


@settings(derandomize=True, max_examples=40, deadline=None)
@given(st.lists(rules, max_size=4, unique_by=lambda rule: rule.number), st.booleans())
def test_any_wording_comes_back_as_it_went(rules, month_only):
    sent = amendment(*rules, month_only=month_only)
    back = read_filing(word_document(sent))
    for fact in ("exchange_name", "reference", "title", "filed", "effective", "month_only"):
        assert getattr(back, fact) == getattr(sent, fact)
    assert [(r.chapter, r.number, r.title, r.text, r.repealed, r.partial) for r in back.rules] == [
        (r.chapter, r.number, r.title, "" if r.repealed else r.new, r.repealed, False) for r in rules
    ]
    assert back.findings == ()
