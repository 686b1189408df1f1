import textwrap
from datetime import date

import pytest

from products.filings.read.reader import read_filing

HEAD = "Chapter 700\nOat Futures\n\n"
PROSE = "Each lot of oats is weighed at the gate and the weight is written in the"
LETTER = """March 3, 2014

Re: Oat Futures: smaller lots.
CBOT Submission No. 14-077R

Dear Secretary:

The Board of Trade of the City of Chicago, Inc. (“CBOT”) is making oat lots smaller, {when}.

Sincerely,

141 West Jackson Boulevard

Exhibit A
(additions underscored; deletions bracketed)

"""


def read(text):
    return read_filing(text.encode())


def texts(text):
    return {rule.number: rule.text for rule in read(text).rules}


def codes(text):
    return [found.code for found in read(text).findings if found.code not in ("effective-date", "brackets-assumed")]


@pytest.mark.parametrize(
    ("when", "effective"),
    [
        ("effective March 17, 2014", date(2014, 3, 17)),
        ("effective on Sunday, March 16, 2014, for trade date Monday, March 17, 2014", date(2014, 3, 17)),
        ("to take effect at 5:00 p.m. on 3/17/2014", date(2014, 3, 17)),
        ("as it said on January 6, 2014", None),
    ],
)
def test_the_cover_is_read_and_skipped(when, effective):
    filing = read(LETTER.format(when=when) + HEAD + "70001. LOTS\n\nA lot is 50 tons.")
    assert (filing.reference, filing.filed, filing.effective) == ("14-077R", date(2014, 3, 3), effective)
    assert (filing.title, filing.exchange_name) == (
        "Oat Futures: smaller lots",
        "Board of Trade of the City of Chicago",
    )
    assert [(chapter.number, chapter.title) for chapter in filing.chapters] == [("700", "Oat Futures")]
    assert [(rule.number, rule.text) for rule in filing.rules] == [("70001", "A lot is 50 tons.")]


def test_rules_quoted_inside_the_letter_end_where_it_resumes():
    text = "Dear Sir:\n\n588. TRADE BUSTS\n\nBusts are rare.\n\nIf you have questions, call us.\n\nSincerely,\n\nAnn"
    assert texts(text) == {"588": "Busts are rare."}


@pytest.mark.parametrize(
    ("heading", "chapter", "number", "title"),
    [
        ("**70002.B. Lot Size**", "700", "70002.B", "Lot Size"),
        ("Rule 588.H Quiet Ranges", "5", "588.H", "Quiet Ranges"),
        ("700.05\tLot Size", "700", "700.05", "Lot Size"),
        ("700102.E. Last Day", "700", "700102.E", "Last Day"),
        ("Chapter 10 Corn\n\n10102.E. Last Day", "10", "10102.E", "Last Day"),
        ("1100102.E. Last Day", "1100", "1100102.E", "Last Day"),
        ("### 901A. Jumbo Oats.", "9", "901.A", "Jumbo Oats"),
        ("70002.B.\n\nLot Size", "700", "70002.B", "Lot Size"),
        ("559 POSITION CAPS", "5", "559", "POSITION CAPS"),
    ],
)
def test_numbering_styles(heading, chapter, number, title):
    [rule] = read(f"{HEAD}{heading}\n\nA lot is 50 tons.").rules
    assert (rule.chapter, rule.number, rule.title, rule.text) == (chapter, number, title, "A lot is 50 tons.")


@pytest.mark.parametrize(
    "line",
    [
        "500 Tons make a barge load.",
        "Rule 701 applies to floods.",
        "Chapter 7 governs delivery.",
        "10.50 Dollars",
        "2010. Not before.",
    ],
)
def test_wording_that_starts_like_a_heading_stays_wording(line):
    assert texts(f"{HEAD}70001. LOTS\n\nA lot is 50 tons.\n\n{line}") == {"70001": f"A lot is 50 tons.\n\n{line}"}


@pytest.mark.parametrize(
    ("marked", "amended", "found"),
    [
        ("A lot is [40] <u>50</u> tons[, dry].", "A lot is 50 tons.", []),
        ("A lot is ~~40~~ 50 <del>long</del> tons.", "A lot is 50 tons.", []),
        ("Take ~~one~~ two [dry] lots.", "Take two [dry] lots.", ["brackets-kept"]),
        ("(a) [Reserved]\n\n(b) ~~[Reserved]~~ Rye counts.", "(a) [Reserved]\n\n(b) Rye counts.", []),
        ("Oats count.\n\n[Rye counts.\n\nSo does [wet] corn.]", "Oats count.", ["long-deletion"]),
        ("Oats count. [Rye counts!", "Oats count.", ["unbalanced-bracket"]),
        ("Oats [and rye count.", "Oats [and rye count.", ["unbalanced-bracket"]),
        ("Oats ~~and rye count.", "Oats and rye count.", ["unbalanced-bracket"]),
        ("The fee is \\$1,0001,500.", "The fee is $1,0001,500.", ["run-together"]),
        ("Pay $5 or $6 on the $2^{\\text{nd}}$ *day* &amp; go.", "Pay $5 or $6 on the 2nd day & go.", []),
        ("Pay $5 on day ( $1^{st}$ ), not later.", "Pay $5 on day (1st), not later.", []),
        ("See [the list](https://example.org/a).", "See the list.", []),
        ("| Crop | Lots |\n|--|--|\n| Oats | [4] 5 |\n| [Rye | 6] |", "| Crop | Lots |\n| Oats | 5 |", []),
        ("<table><tr><th>A</th><th>B</th></tr><tr><td>1</td><td>2</td></tr></table>", "| A | B |\n| 1 | 2 |", []),
        ("Crop\tLots\nOats\t5\n\nPage 2 of 3\n\nCrop\tLots\nRye\t6", "| Crop | Lots |\n| Oats | 5 |\n| Rye | 6 |", []),
        ("(a)\tOats count.\n(b)\tRye counts.", "(a) Oats count.\n\n(b) Rye counts.", []),
    ],
)
def test_wording_as_amended(marked, amended, found):
    text = f"{HEAD}70001. LOTS\n\n{marked}"
    assert (texts(text), codes(text)) == ({"70001": amended}, found)


def test_an_unclosed_bracket_cannot_swallow_later_rules():
    text = "501. ONE\n\nOats [count.\n\n502. TWO\n\nRye counts.\n\n503. THREE\n\nCorn] counts."
    assert texts(text)["502"] == "Rye counts."
    assert codes(text) == ["unbalanced-bracket"] * 2


@pytest.mark.parametrize("gone", ["[502. TWO\n\nRye counts.]", "~~502. TWO~~\n\n~~Rye counts.~~", "502. TWO\n\n[Rye.]"])
def test_a_rule_deleted_whole_is_repealed(gone):
    rules = read(f"501. ONE\n\nOats count.\n\n{gone}\n\n503. THREE\n\nCorn counts.").rules
    assert [(rule.number, rule.title, rule.repealed) for rule in rules] == [
        ("501", "ONE", False),
        ("502", "TWO", True),
        ("503", "THREE", False),
    ]


@pytest.mark.parametrize(
    "omitted", ["* * *", "\\* \\* \\*", "*****", "[Paragraphs (a) - (c) are unchanged.]", "(a) No change."]
)
def test_omitted_text_makes_a_rule_partial(omitted):
    [rule] = read(f"501. ONE\n\n{omitted}\n\n(d) Oats count.").rules
    assert rule.partial
    assert rule.text.endswith("\n\n(d) Oats count.")


@pytest.mark.parametrize("omitted", ["[No change]", "* * *"])
def test_an_omission_on_the_heading_does_not_empty_the_rule(omitted):
    [rule] = read(f"501. ONE {omitted}").rules
    assert (rule.title, rule.text, rule.partial) == ("ONE", omitted, True)


def test_a_note_that_other_rules_are_unchanged_is_no_part_of_this_one():
    [rule] = read("70001.A. Lots\n\nOats count.\n\n[Rules 70001.B. - 70001.D. are unchanged.]").rules
    assert (rule.text, rule.partial) == ("Oats count.", False)


def test_a_sentence_is_rejoined_across_footnotes_and_a_running_head():
    foot = "Revised May 2001; June 2003.\n\n<sup>2</sup> Hulls count.\n\nOat changes\n\nMay 5, 2014\n\nPage 2 of 2"
    one, two = read(f"501. ONE 1\n\nOats count.<sup>2</sup>\n\n502. TWO\n\n{PROSE}\n\n{foot}\n\nGate Book.").rules
    assert (one.title, one.revised, one.text) == ("ONE", ("2001-05", "2003-06"), "Oats count.\n\nNote: Hulls count.")
    assert (two.revised, two.text) == ((), f"{PROSE} Gate Book.")


def test_a_figure_in_a_title_is_no_footnote_mark():
    assert read("501. TIER 2\n\nOats count.").rules[0].title == "TIER 2"


@pytest.mark.parametrize("between", ["\n\n", "\n"])
def test_lines_wrapped_at_a_margin_are_unwrapped(between):
    paragraphs = [f"{PROSE} Gate Book. {PROSE[:-4]} ink under Rule 70002.A. Nothing Else counts.", f"(a) {PROSE} book."]
    for width in range(60, 100):
        text = between.join(["501. ONE", *(textwrap.fill(paragraph, width) for paragraph in paragraphs)])
        assert texts(text) == {"501": "\n\n".join(paragraphs)}, width


def test_a_misprinted_number_is_mended_but_one_merely_out_of_order_is_not():
    assert list(texts("531. ONE\n\n502. TWO\n\n533. THREE")) == ["531", "532", "533"]
    assert list(texts("508. ONE\n\n515. TWO\n\n510. THREE")) == ["508", "515", "510"]


def test_two_rules_with_one_number_lose_no_wording():
    text = "501. ONE\n\nOats count.\n\n501. TWO\n\nRye counts."
    assert (texts(text), codes(text)) == ({"501": "Oats count.\n\nTWO\n\nRye counts."}, ["repeated"])


def test_the_clean_copy_wins_and_the_difference_is_shown():
    filing = read("501. ONE\n\nTake [4] 5 lots.\n\nAppendix B (Clean Copy)\n\n501. ONE\n\nTake 6 lots.")
    [difference] = [finding for finding in filing.findings if finding.code == "copies-differ"]
    assert filing.rules[0].text == "Take 6 lots."
    assert "[marked copy: 5] [clean copy: 6]" in difference.source


def test_text_outside_any_rule_is_reported():
    [finding] = read("501. ONE\n\nOats count.\n\n(End Chapter 5)\n\nRye is stray.").findings[1:]
    assert (finding.code, finding.line, finding.source) == ("unplaced-text", 7, "Rye is stray.")
