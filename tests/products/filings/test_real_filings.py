"""The five filings that the bundled book was made from. They are not distributed with the project."""

import re
from datetime import date
from functools import cache
from pathlib import Path

import pytest

from products.filings.read.reader import read_filing

FOLDER = Path(__file__).resolve().parents[4] / "shared" / "filings"
pytestmark = pytest.mark.skipif(not FOLDER.is_dir(), reason="the real filings are not in ../shared/filings")


def source(index):
    return sorted(FOLDER.glob("*.txt"))[index].read_bytes()


@cache
def filing(index):
    return read_filing(source(index))


def rule(index, number):
    return next(rule for rule in filing(index).rules if rule.number == number)


def flagged(index, code):
    return [finding.rule for finding in filing(index).findings if finding.code == code]


@pytest.mark.parametrize(
    ("index", "reference", "filed", "effective", "chapters", "rules"),
    [
        (0, "05-84", date(2005, 9, 12), date(2005, 9, 16), 4, 116),
        (1, "10-165", date(2010, 6, 10), date(2010, 7, 6), 2, 56),
        (2, "05-129", date(2005, 11, 28), None, 13, 13),
        (3, None, None, None, 1, 40),
        (4, None, date(2005, 1, 5), None, 2, 9),
    ],
)
def test_each_filing_is_read_whole(index, reference, filed, effective, chapters, rules):
    read = filing(index)
    assert (read.reference, read.filed, read.effective) == (reference, filed, effective)
    assert (len(read.chapters), len(read.rules)) == (chapters, rules)
    residue = re.compile(
        r"Page \d|Revised \w+ \d|Adopted|End (of )?Chapter|[<^{#]|\\[a-z$]|\*\*|~~|, 2005\n|\n\n[a-z]+ "
    )
    assert [rule.number for rule in read.rules if residue.search(f"{rule.title} {rule.text}")] == []
    assert [rule.title for rule in read.rules if rule.title[-1].isdigit()] == []


@pytest.mark.parametrize(
    ("index", "number", "first", "last"),
    [
        (1, "358A01.A", "2000-11", "2001-12"),
        (1, "358A01.E", "1998-10", "2009-08"),
        (1, "358A01.F", "1998-12", "1998-12"),
        (1, "358A02.A", "2004-08", "2004-08"),
        (1, "351A01.A", "1988-03", "2001-12"),
        (1, "351A01.C", "1983-08", "2007-01"),
        (1, "351A01.E", "1989-03", "2009-08"),
        (1, "351A01.F", "1984-06", "1997-10"),
        (1, "351A30", "1995-04", "1995-04"),
        (1, "351A31.B", "1997-10", "1999-04"),
        (1, "351A31.E", "1997-06", "1997-10"),
        (1, "351A34", "1997-10", "1997-10"),
        (3, "353A01.E", "2000-12", "2008-09"),
        (3, "353A02.A", "1995-08", "2004-08"),
        (3, "353A36", "2007-12", "2007-12"),
    ],
)
def test_footnotes_reach_their_rules(index, number, first, last):
    revised = rule(index, number).revised
    assert (revised[0], revised[-1]) == (first, last)


def test_the_slips_are_found():
    assert flagged(0, "misnumbered") == ["355B05", "356C33"]
    assert flagged(1, "misnumbered") == ["351A01.I"]
    assert flagged(1, "unbalanced-bracket") == ["351A01.E"]
    assert "358A01.I" in flagged(1, "unfinished")
    assert flagged(2, "copies-differ") == ["353A01.E", "357A01.E", "361A01.E"]
    assert flagged(2, "partial") == ["813"]
    assert flagged(3, "cross-reference") == ["353A01.A"]
    assert flagged(4, "run-together") == ["905"]


def test_deletions_are_applied():
    assert "first two weeks" not in rule(1, "358A01.I").text
    assert "is 200 in any one" in rule(4, "905").text
    assert rule(4, "416").text.count("[RESERVED]") == 2


@pytest.mark.parametrize("encoding", ["utf-16", "cp1252", "mac_roman"])
def test_another_encoding_reads_the_same(encoding):
    again = read_filing(source(4).decode().replace("\n", "\r\n").encode(encoding))
    assert (again.fingerprint, again.rules) == (filing(4).fingerprint, filing(4).rules)
