"""Whatever it is given, the reader ends quickly with a result or a refusal."""

import time

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from products.basics.refusals import Invalid, TooLarge
from products.filings.read.omissions import merge
from products.filings.read.reader import read_filing
from products.filings.read.stream import SIGNS

BITS = [
    "\n",
    "\n\n",
    "\n\n",
    " ",
    "\t",
    "\f",
    "[",
    "]",
    "~~",
    "**",
    "|",
    "$",
    "#",
    "- ",
    "<u>",
    "</u>",
    "<s>",
    "1",
    ".",
]
BITS += [
    "<sup>1</sup>",
    "501. ONE",
    "70001.A.2 Two",
    "70002. - 05.",
    "Chapter 700",
    "Revised May 2001.",
    "* * *",
    "(a) ",
]
BITS += [
    "Page 1 of 2",
    "Clean Copy",
    "Sincerely,",
    "Re: ",
    "oats are",
    "(End Chapter 7)",
    "effective May 44, 2001",
    "²",
]
mangled = st.lists(st.sampled_from(BITS) | st.text(max_size=3), max_size=40).map("".join)


def outcome(data):
    try:
        return read_filing(data)
    except (Invalid, TooLarge) as refusal:
        return refusal


@settings(derandomize=True, max_examples=500, deadline=None)
@given(mangled, mangled)
def test_mangled_text_gives_tidy_rules(before, after):
    for rule in getattr(outcome(f"{before}\n\n502. TWO\n\n{after}".encode()), "rules", ()):
        assert not SIGNS.search(rule.title + rule.text)
        assert rule.text == rule.text.strip()
        assert "\n\n\n" not in rule.text
        assert isinstance(merge(before, rule.text, rule.deleted)[0], str)


@settings(derandomize=True, max_examples=100, deadline=None)
@given(st.sampled_from([b"", b"%PDF-1.4\n", b"PK\x03\x04", b"\xff\xfe"]), st.binary())
def test_arbitrary_bytes_are_refused(start, rest):
    assert isinstance(outcome(start + rest), Invalid)


@pytest.mark.parametrize(
    "bit", ["[", "[a] ", "* ", "**a ", "$", "1,", " ", "<u>", "~~a", "_a ", "a\n", "[\n\n", "A. ", "-|"]
)
def test_repetition_is_quick(bit):
    started = time.process_time()
    assert outcome(f"501. ONE\n\n{bit * (min(100_000, 10_000 if bit[-1] == chr(10) else 10**6) // len(bit))}x".encode())
    assert time.process_time() - started < 3


def test_a_long_list_of_labels_is_quick():
    started = time.process_time()
    assert not read_filing(f"501. ONE\n\n{'i, ' * 40}change it".encode()).rules[0].partial
    assert time.process_time() - started < 1


@pytest.mark.parametrize(
    ("data", "cause"),
    [
        (b" \n", "empty"),
        (b"Dear Sir, thank you.", "No rules"),
        (b"\x89PNG\r\n", "scan"),
        (b"{\\rtf1 501. ONE}", "Save it as .docx"),
        (b"\xd0\xcf\x11\xe0" + "EncryptedPackage".encode("utf-16-le"), "password"),
        (b"a" * (25 * 2**20 + 1), "25 MB"),
        (b"a\n" * 200_000, "500 pages"),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_a_refusal_names_its_cause(data, cause):
    assert cause in outcome(data).message
