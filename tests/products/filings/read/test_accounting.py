"""Every word of the source has one fate, and a word that is said to be in a rule is there."""

import re
from collections import Counter
from io import BytesIO
from itertools import count

import docx
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from products.filings.read.reader import read_filing
from tests.products.filings.read.test_pdf import typeset
from tests.support import shared

pytestmark = pytest.mark.either_database
# Each @ becomes a word that occurs nowhere else.
PARTS = [
    *[
        "The @ shall be @ and @.",
        "(a) The @ is @ ~~@ @~~ @.",
        "~~The @ is @.~~",
        "It runs on to the @",
        "@ and ends @.",
    ],
    *["Chapter 700 Oat @", "70001. LOTS", "70002.A. Size @", "70002.A.1 Part @", "70003. @ Title. The @ is @."],
    *["~~70004. Gone @~~", "Rule 118.B Seat @", "Text of Rule 547", "Head @", "HEADING", "* * *", "- Item @"],
    *["Crop @\tLots @", "Oats @    5 @\nRye @     6 @\n@", "Page 2 of 3", "on any @ day SER 4417 Page 2 of 9 @ too."],
    *["Sincerely,", "If you have @ questions, call.", "Exhibit A", "Clean Copy", "(End Chapter 700)", "Re: The @"],
    *["The @ counts.<sup>1</sup>", "<sup>1</sup> The @ is ~~@~~ noted.", "Revised May 2001. See @.", "\fTop @"],
    "[Rest of the Rule is unchanged.]",
]
documents = st.lists(st.sampled_from(PARTS), max_size=25)
TOKEN = re.compile(r"zq\d+x")


def as_word(paragraphs):
    document = docx.Document()
    for text in paragraphs:
        paragraph = document.add_paragraph()
        for index, piece in enumerate(text.replace("\f", "").split("~~")):
            paragraph.add_run(piece).font.strike = index % 2 == 1
    document.save(file := BytesIO())
    return file.getvalue()


def as_pdf(paragraphs):
    return typeset(*(re.sub("~~(.*?)~~", r"<strike>\1</strike>", text) for text in paragraphs))


def check(parts, save):
    numbers = count()
    paragraphs = [re.sub("@", lambda _: f"zq{next(numbers)}x", part) for part in [*parts, "70009. LAST", "It is @."]]
    filing, source = read_filing(save(paragraphs)), " ".join(paragraphs)
    fates = [(word, fate) for passage in filing.source for fate, text in passage.pieces for word in TOKEN.findall(text)]
    assert Counter(word for word, _ in fates) == Counter(TOKEN.findall(source))
    struck = set(TOKEN.findall("".join(source.split("~~")[1::2])))
    assert {word for word, fate in fates if fate == "deleted"} == struck
    # A repealed rule is still known by its struck title.
    titles = set(TOKEN.findall(" ".join(one.title for one in (*filing.rules, *filing.chapters)))) - struck
    worded = set(TOKEN.findall(" ".join(rule.text for rule in filing.rules)))
    assert {word for word, fate in fates if fate == "rule"} == titles | worded


@settings(max_examples=300)
@given(documents)
def test_in_text(parts):
    check(parts, lambda paragraphs: "\n\n".join(paragraphs).encode())


@settings(max_examples=15)
@given(documents, st.sampled_from([as_word, as_pdf]))
def test_in_word_and_pdf(parts, save):
    check(parts, save)


def test_each_fate():
    text = "Dear Sir,\n\n501. ONE\n\nTake [four] five.\n\nPage 1 of 2\n\n(End Chapter 5)\n\nA stray remark."
    assert read_filing(text.encode()).words == {"rule": 4, "deleted": 1, "cover": 5, "furniture": 4, "unplaced": 3}


def test_the_real_filings_leave_almost_nothing_unplaced():
    for path in shared("filings").iterdir():
        words = read_filing(path.read_bytes()).words
        assert words["unplaced"] < sum(words.values()) / 100
        assert sum(words.values()) == pytest.approx(len(re.findall(r"\S*[^\W_]\S*", path.read_text())), rel=0.01)
