import pytest

from products.book.edition import current_edition
from products.book.slips import Slips
from products.filings import attach
from products.filings.earlier import Additions, additions_of, digest_of, earlier_wording, marked_copy
from products.filings.read.reader import read_filing
from products.models import Amendment, Entry
from tests.drafts import published, rule
from tests.pages import tree, words
from tests.support import notices, shared

pytestmark = pytest.mark.either_database
LABEL = "worked out from the marked copy of 10-165"
MARKED = """Text of Rule Amendments

(Additions are underlined, deletions are bracketed.)

358A01.F. Position Limits

For now, [N]nobody’s limit is above 300 [200], net.

A whole new paragraph.

[A paragraph that has gone.]
"""


def copy_of(text, encoding="utf-8"):
    filing = read_filing(text.encode(encoding))
    return list(marked_copy(filing, filing.rules[0]))


def attach_one(name):
    (path,) = shared("filings").glob(f"{name}*")
    return attach.attach(read_filing(path.read_bytes()), path.name, path.read_bytes(), None)


def test_positions_cut_only_the_text_that_they_were_taken_from():
    additions = Additions(digest=digest_of(copy_of(MARKED)), cuts=[(0, 8), (28, 31), (39, 58)])
    resaved = MARKED.replace("’", "'").replace("limit is", "limit  is").replace("\n", "\r\n")
    for copy in (copy_of(MARKED), copy_of(resaved, "utf-16")):
        earlier = earlier_wording(copy, additions).replace("’", "'")
        assert earlier == "Nobody's limit is above 200, net.\n\nA paragraph that has gone."
    for other in (MARKED.replace("above", "below"), MARKED.replace("now,", "now"), MARKED.replace("[200]", "")):
        assert earlier_wording(copy_of(other), additions) == ""


@pytest.mark.django_db
def test_10_165_is_a_labelled_redline_of_official_wording(client):
    attach_one("001")
    asked = "compare/cme/358A/?from=2010-07-05&to=2010-07-06"
    changes = client.get(f"/api/v1/{asked}").json()["changes"]
    assert [(c["compared"], notices(c)) for c in changes] == [("text", {"recovered_wording"})] * 3
    assert [[block["kind"] for block in c["redline"]].count("same") for c in changes] == [7, 13, 10]
    assert words(client.get(f"/{asked}")).count(LABEL) == 3

    earlier = rule("358A01.I", date="2010-07-05")
    assert "first two weeks of" in earlier["text"]
    assert "fourth" not in earlier["text"]
    assert (earlier["recovered_from"], "recovered_wording" in notices(earlier)) == ("10-165", True)
    assert rule("358A01.I", date="2009-07-31")["text"] is None
    assert rule("358A01.I", date="2010-07-06")["recovered_from"] is None
    for page, pane in (("rules/cme/358A01.I", ""), ("rules/cme/358A01.I", "true"), ("chapters/cme/358A", "")):
        assert LABEL in words(client.get(f"/{page}/?date=2010-07-05", headers={"HX-Request": pane}), "//p")

    pk = Amendment.objects.get(reference="10-165").pk
    page, marked = (words(client.get(f"/amendments/{pk}/{tail}")) for tail in ("", "marked/"))
    assert (page.count(LABEL), "before it lacks" in page) == (6, False)
    assert (LABEL in marked, "added whole" in marked) == (True, False)


@pytest.mark.django_db
def test_attaching_again_adds_it_once(client, monkeypatch):
    with monkeypatch.context() as patch:
        misread = {"358A01.D": additions_of("10-165")["358A01.E"]}
        patch.setattr(attach, "additions_of", lambda reference: misread)
        assert "reads differently from ours: 358A01.D" in attach_one("001")
    entries = Entry.objects.count()
    assert rule("358A01.D", date="2010-07-05")["text"] is None
    assert attach_one("001").startswith("Attached earlier wording")
    assert rule("358A01.D", date="2010-07-05")["text"]
    assert attach_one("001") == "Already attached from 10-165."
    assert Entry.objects.count() == entries + 1
    page = client.get(Amendment.objects.get(reference="10-165").get_absolute_url())
    assert len(tree(page).xpath("//a[starts-with(., '001_')]")) == 1


@pytest.mark.parametrize("attached_first", [True, False])
def test_it_never_passes_to_an_amendment_made_here(filed_book, editor, admin, attached_first):
    if attached_first:
        attach_one("001")
    published(editor, admin, {"rule": "358A01.D", "title": "Underlying"}, effective="2010-01-04")
    attach_one("001")
    assert [rule("358A01.D", date=day)["recovered_from"] for day in ("2010-01-03", "2010-01-04")] == ["10-165", None]
    assert rule("358A01.D", date="2010-01-04")["text"] is None


@pytest.mark.django_db
def test_the_other_filings_and_the_places_of_their_slips(client):
    said = " ".join(attach.attach_folder(shared("filings")))
    assert "reads differently" not in said
    # 05-84 says that its Growth chapter is the Barra one under another name, and prints it whole.
    barra, filed = (rule(number, date="2005-11-27")["text"] for number in ("355A01.E", "355C01.E"))
    assert barra.replace("BARRA", "CITIGROUP").replace("-", " ").split() == filed.replace("-", " ").split()
    assert "Midcap" not in rule("813", date="2005-11-27")["text"]
    swaps = [rule("417", "eurex-us", date=day)["text"].splitlines() for day in ("2005-01-04", "2005-01-05")]
    assert swaps[0] == [line for line in swaps[1] if "FTN2" not in line and "FTN3" not in line]

    edition = current_edition()
    for version in (v for key in edition.chapters for line in edition.rules(*key).values() for v in line if v.text):
        slips = Slips(version.text, version.content.notes)
        assert not slips.unplaced, version.content.number
        assert all(note.words in version.text for note in version.content.notes), version.content.number

    def slip_after(number, anchor):
        page = client.get(f"/rules/eurex-us/{number}/?date=2005-01-05")
        return words(page, f"//*[@id='{anchor}']//mark | //*[@id='{anchor}']/following-sibling::*[position() < 3]/p")

    assert slip_after("905", "p-e-ii").startswith("$102,000 Slip in the filing. Paragraph (e)(ii) runs")
    assert "one scale for every option" in slip_after("408", "p-b-ii_1")
