"""Invented wording in the layouts of real notices. `notices/expected.json` has the right reading of each file."""

import json
from pathlib import Path

import pytest

from products.filings.read.reader import read_filing

pytestmark = pytest.mark.either_database
FOLDER = Path(__file__).with_name("notices")
EXPECTED = json.loads((FOLDER / "expected.json").read_text())
DATED = "The change is effective on March 3, 2031.\n\n"
TIN = "Chapter 777 Tin Futures\n\n"
LATE = "77706. LATE TRADES\n\nA late trade must be reported.\n\n"
PINE = "Chapter 780 Pine Futures\n\n78003.A. Notice\n\nA seller gives notice."


def read(text):
    return read_filing(text.encode())


def texts(text):
    return {rule.number: rule.text for rule in read(text).rules}


def codes(text):
    return [found.code for found in read(text).findings if found.code != "effective-date"]


@pytest.mark.parametrize("name", EXPECTED)
def test_each_kind_of_file(name):
    filing, want = read_filing((FOLDER / name).read_bytes()), EXPECTED[name]
    rules = {rule.number: rule for rule in filing.rules}
    assert list(rules) == want["rules"]
    for kind in ("has", "lacks"):
        for number, phrases in want.get(kind, {}).items():
            assert [phrase for phrase in phrases if phrase in rules[number].text] == phrases * (kind == "has")
    assert all(rules[number].title == title for number, title in want.get("titles", {}).items())
    assert all(str(getattr(filing, fact)) == want[fact] for fact in ("reference", "filed", "effective") if fact in want)
    chapters = {chapter.number: chapter.title for chapter in filing.chapters}
    assert chapters == want.get("chapters", chapters)
    assert ("warns" in want) == any(found.code == "marks-lost" for found in filing.findings)


@pytest.mark.parametrize(
    ("head", "reference"),
    [
        ("Special Executive Report\n\nS-5432             February 10, 2031\n\nSee also SER 4000.", "S-5432"),
        ("| DATE: | February 10, 2031 |\n| SER#: | 8812RR |", "8812RR"),
        ("**DATE:** Monday, February 10, 2031\n**SER #:** SER-9001", "9001"),
        ("DATE:\n\nSER#:\n\nFebruary 10, 2031\n\n4417", "4417"),
        ("DATE: 10 February 2031   SER#: 4417", "4417"),
        ("Advisory Date     February 10, 2031\nAdvisory Number   CME Group RA3101-5", "RA3101-5"),
        ("February 10, 2031\n\nRe: Tin. Submission No. 31-007\n\nThis follows SER 4000.", "31-007"),
    ],
)
def test_a_notice_gives_its_number_and_date(head, reference):
    filing = read(f"{head}\n\n{DATED}{TIN}{LATE}")
    assert (filing.reference, str(filing.filed), str(filing.effective)) == (reference, "2031-02-10", "2031-03-03")


@pytest.mark.parametrize(
    "heading",
    [
        "Appendix B: Amendments to NYMEX Rulebook Chapter 64 (“Millet Futures”)",
        "Exhibit A - Revisions to Chapter 64, Millet Futures",
        "Proposed Changes to the CBOT Rulebook, Chapter 64\n(Additions are underlined.)\nMillet Futures",
        "Chicago Board of Trade Rulebook Chapter 64\nMillet\nFutures",
    ],
)
def test_chapter_headings(heading):
    filing = read(f"{DATED}{heading}\n\n64106. CLOSING\n\nIt is priced.")
    assert [(one.number, one.title) for one in filing.chapters] == [("64", "Millet Futures")]


@pytest.mark.parametrize(
    "false",
    [
        "106.D Lessees\n$0.40\n106.F Employees\n$0.50",
        "Rule 118.B Seat Renters\n\nRule 118.K Branch Offices\n\nAll fees are per side.",
        "# Wider Bands for the Harbour Freight\n\n# 250 Futures and Related Options",
        "WIDER BANDS FOR THE HARBOUR FREIGHT\n250 FUTURES AND OPTIONS",
        "Amended Rule 547",
    ],
)
def test_a_number_that_fits_nothing_starts_no_rule(false):
    assert list(texts(f"{false}\n\n{DATED}{TIN}{LATE}")) == ["77706"]


def test_a_stray_number_among_a_chapters_rules():
    around = f"{TIN}{LATE}{{}}\n\nThey are large.\n\n77707. MORE\n\nIt ends."
    assert texts(around.format("**500 Tonne Lots**"))["77706"].endswith("500 Tonne Lots\n\nThey are large.")
    assert codes(around.format("**500 Tonne Lots**")) == ["not-a-rule"]
    assert codes(around.format("588.H. Ranges")) == ["misfit"]


@pytest.mark.parametrize(
    "opening",
    [
        "Rule 547\n\nBell Trades",
        "Text of Rule 547 (“Bell Trades”)",
        "5. Text of NYMEX/COMEX Rule 547 – Bell Trades",
        "The text of Rule 547 is set out below.\n\nBell Trades",
        "3. Text of Rule 547\n\n547. Bell Trades",
    ],
)
def test_a_rule_that_a_notice_quotes(opening):
    rule, _ = read(f"{opening}\n\nThe Exchange names the products.\n\n547.A. Screen\n\nIt is open.").rules
    assert (rule.number, rule.title, rule.text) == ("547", "Bell Trades", "The Exchange names the products.")


@pytest.mark.parametrize(
    "prose",
    [
        "Metals:\n\nThe Exchange will amend the notice period of Pine futures as follows:",
        "Lumber\n\nIn addition, CME is shortening the notice period.\n\nThe new period is two days.",
        "Please refer questions on this subject to:\n\nAnn Lee",
    ],
)
def test_a_notices_own_prose_is_in_no_rule(prose):
    text = f"{TIN}{LATE}{prose}\n\n{PINE}"
    assert (texts(text)["77706"], codes(text)) == ("A late trade must be reported.", ["unplaced-text"])


@pytest.mark.parametrize(
    "wording",
    [
        "The Exchange will change the limit under Rule 559 each May.",
        "See Page 2 of 3 of the form.",
        "The cap is:\n\n50\n\nIt is firm.\n\n200",
        "Additions of strike prices are made under Regulation 40.6.1 for 1000 days.",
        "| Rule | Subject |\n| 77703 | Tender |\n| 77704 | Storage |",
    ],
)
def test_wording_that_only_resembles_something_else(wording):
    text = f"{TIN}{LATE}{wording}\n\n77707. MORE\n\nIt ends."
    assert (texts(text)["77706"], codes(text)) == (f"A late trade must be reported.\n\n{wording}", [])


@pytest.mark.parametrize(
    "cut",
    [
        "but the\n\nSER 4417 Page 2 of 3 final day.",
        "but the CME Group RA3101-5 March 3, 2031 Page 2 of 3 final day.",
        "but the © Copyright Grain Exchange, Inc. All rights reserved. Page 2 of 3\n\nfinal day.",
        "but the final day. Notice 31-114 | 3 March 2031 | Page 4",
    ],
)
def test_a_page_foot_inside_a_line(cut):
    text = f"{TIN}77706. LATE\n\nIt is open on any day {cut}"
    assert (texts(text), codes(text)) == ({"77706": "It is open on any day but the final day."}, ["furniture"])


@pytest.mark.parametrize(
    "table",
    [
        [
            "Product              Screen   Band",
            "                     Code",
            "Walnut and           WNX      80",
            "Pecan",
        ],
        ["Product              Screen Code   Band", "Walnut and", "Pecan                WNX           80"],
    ],
)
def test_wrapped_cells_are_put_together(table):
    [text] = texts("\n".join(["77706. BANDS", "", *table])).values()
    assert text == "| Product | Screen Code | Band |\n| Walnut and Pecan | WNX | 80 |"


def test_an_empty_cell_keeps_its_column():
    [text] = texts(
        "77706. BANDS\n\nMonth     Low     High\nMarch     5       10\n          6       11\nMay               12"
    ).values()
    assert text == "| Month | Low | High |\n| March | 5 | 10 |\n| | 6 | 11 |\n| May | | 12 |"


def test_headings_laid_out_in_a_table():
    text = f"{TIN}| 77703 | TENDER |\n| | Tin comes in crates. |\n| 77704 | [RESERVED] |"
    assert texts(text) == {"77703": "Tin comes in crates.", "77704": ""}


def test_raised_marks_come_down_to_their_places():
    lines = ["77701. LOT", "                       ®       th", "   It is fifty ClearPane , on 4  day", " " * 20 + "1"]
    [rule] = read("\n".join([*lines, "   of the long week.", "", "1 Revised May 2001."])).rules
    assert (rule.text, rule.revised) == ("It is fifty ClearPane®, on 4th day of the long week.", ("2001-05",))


@pytest.mark.parametrize(
    ("says", "marked", "lost"),
    [
        ("(new text underlined; deleted text shown in strikethrough)", "two", True),
        ("Deletions are bracketed and overstruck.", "two", True),
        ("Deletions are bracketed and overstruck.", "[one] two", False),
        ("Deletions are struck through.", "~~one~~ two", False),
    ],
)
def test_strikes_that_were_promised(says, marked, lost):
    assert codes(f"{says}\n\n{TIN}77706. LOTS\n\nTake {marked} lots.") == ["marks-lost"] * lost


@pytest.mark.parametrize("figure", ["9045 days", "6.54.5 percent", "10%15%", "3:003:15 p.m.", "March 20302031"])
def test_figures_run_together(figure):
    assert codes(f"{TIN}77706. LOTS\n\nIt is {figure} here.") == ["run-together"]
