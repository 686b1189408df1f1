"""The bundled timeline: the day before, of and after each change."""

import datetime as dt
import shutil

import pytest

from products.audit.verify import verify
from products.basics.wording import paragraphs
from products.bundled.files import HERE, read_bundled
from products.bundled.load import load_bundled
from products.filings.read.reader import read_filing
from products.models import Entry
from products.terms.contents import RuleContent
from tests.drafts import published, rule, step
from tests.support import FOURTH_WEEKLY, notices, shared

pytestmark = pytest.mark.django_db


@pytest.mark.parametrize(
    ("exchange", "number", "day", "before", "after"),
    [
        ("eurex-us", "408", "2005-01-01", "not_on_file", "eurex-us-opening"),
        ("eurex-us", "408", "2005-01-05", "eurex-us-opening", "2005-01-05"),
        ("eurex-us", "905", "2005-01-05", "not_on_file", "2005-01-05"),
        ("eurex-us", "910", "2005-01-05", "not_in_force", "2005-01-05"),
        ("cme", "358A01.F", "2005-09-01", "not_on_file", "cme-opening"),
        ("cme", "355B02.I", "2005-09-16", "not_in_force", "05-84"),
        ("cme", "813", "2005-11-28", "cme-opening", "05-129"),
        ("cme", "355A01.E", "2005-12-17", "05-129", "not_in_force"),
        ("cme", "358A01.C", "2007-01-01", "not_on_file", "revision-2007-01"),
        ("cme", "353A35", "2007-12-01", "not_on_file", "revision-2007-12"),
        ("cme", "358A01.E", "2008-01-01", "05-129", "revision-2008-01"),
        ("cme", "353A01.E", "2008-09-01", "05-129", "353A-2008-09"),
        ("cme", "351A02.A", "2009-08-01", "cme-opening", "revision-2009-08"),
        ("cme", "358A01.I", "2010-07-06", "revision-2009-08", "10-165"),
    ],
)
def test_each_change_takes_effect_on_its_day(exchange, number, day, before, after):
    days = (dt.date.fromisoformat(day) + dt.timedelta(n) for n in (-1, 0, 1))
    found = [rule(number, exchange, date=date) for date in days]
    assert [answer.get("amendment") or answer["code"] for answer in found] == [before, after, after]


@pytest.mark.parametrize(
    ("number", "date", "expected"),
    [
        ("353A01.E", "2008-08-31", set()),
        ("353A01.E", "2008-09-30", {"approximate_date"}),
        ("353A01.E", "2008-10-01", {"may_be_outdated"}),
        ("358A01.E", "2007-12-31", set()),
        ("358A01.E", "2009-07-31", {"revision_not_on_file"}),
        ("358A01.E", "2010-07-06", set()),
        ("358A01.E", "2010-07-07", {"may_be_outdated"}),
        ("358A01.F", "2006-01-03", {"carried_back"}),
    ],
)
def test_notices(number, date, expected):
    assert notices(rule(number, date=date)) == expected


def test_refusals_name_the_dates_and_the_successor():
    assert "2005-09-01" in rule("358A01.F", date="2004-06-01")["message"]
    assert "2007-01-01" in rule("358A01.C", date="2006-06-01")["message"]
    assert "repealed on 2005-12-17. Its successor is Chapter 355C" in rule("355A01.E", date="2006-01-03")["message"]


def test_a_timeline_holds_the_footnoted_revisions(filed_book, client):
    versions = client.get("/api/v1/rules/cme/358a01.e/versions/").json()["results"]
    assert [(version["effective"][:7], version["on_file"]) for version in versions] == [
        ("1998-10", False), ("2001-12", False), ("2005-09", True), ("2005-11", True),
        ("2008-01", False), ("2009-08", True), ("2010-07", True),
    ]  # fmt: skip


@pytest.mark.parametrize(
    ("prefix", "exchange", "date"),
    [
        ("000", "cme", "2005-09-16"),
        ("001", "cme", "2010-07-06"),
        ("002", "cme", "2005-11-28"),
        ("003", "cme", "2008-09-01"),
        ("004", "eurex-us", "2005-01-05"),
    ],
)
def test_every_filed_rule_opens_on_its_date_with_its_footnotes(prefix, exchange, date):
    (path,) = shared("filings").glob(f"{prefix}*")
    for filed in read_filing(path.read_bytes()).rules:
        found = rule(filed.number, exchange, date=date)
        assert found["http"] == 200, filed.number
        assert set(filed.revised) <= set(found["revised"]), filed.number
        assert found["summary"] or not filed.text, filed.number


def test_each_term_points_to_a_paragraph_that_exists():
    rules = (c for bundled in read_bundled() for c in bundled.contents if isinstance(c, RuleContent))
    astray = [
        (content.number, term.paragraph)
        for content in rules
        for term in content.terms
        if term.paragraph and term.paragraph not in {p.path for p in paragraphs(content.summary)}
    ]
    assert not astray


def test_loading_again_changes_nothing():
    before = Entry.objects.count()
    assert (load_bundled(), Entry.objects.count()) == (0, before)


@pytest.fixture
def later_release(tmp_path):
    root = shutil.copytree(HERE, tmp_path / "bundled")
    header = root / "2010-07-06-10-165" / "amendment.yaml"
    header.write_text(header.read_text().replace("title: ", "title: Corrected ", 1))
    return root


def test_a_later_release_corrects_its_own_files_and_leaves_local_ones(editor, admin, later_release):
    published(editor, admin, {"rule": "358A01.D", "title": "Local"}, effective="2010-07-06")
    assert (load_bundled(later_release), load_bundled(later_release)) == (1, 0)
    entry = Entry.objects.last()
    assert (entry.action, entry.publishes.title[:9], entry.withdraws.status) == ("correct", "Corrected", "replaced")
    assert rule("358A01.D", date="2010-07-06")["title"] == "Local"
    assert not verify().faults


def test_a_bundled_amendment_withdrawn_here_stays_withdrawn(admin, later_release):
    step(admin, FOURTH_WEEKLY, "withdraw", reason="Not ours.")
    assert load_bundled(later_release) == 0
    assert rule("358A01.E", date="2010-07-06")["amendment"] == "revision-2009-08"


@pytest.mark.parametrize(
    ("number", "before", "of"),
    [
        *((number, "2010-07-05", "2010-07-06") for number in ("351A01.H", "351A03", "351A33", "358A01.H", "358A03")),
        *((number, "2008-08-31", "2008-09-01") for number in ("353A01.H", "353A03", "353A33")),
    ],
)
def test_references_to_559_and_701_are_inferred_before_the_copy_that_has_them(number, before, of):
    assert [rule(number, date=date)["basis"] for date in (before, of)] == ["inferred", "filed"]
