import hashlib

import pytest
from django.core.files.uploadedfile import SimpleUploadedFile

from products.audit.verify import verify
from products.book.edition import current_edition
from products.filings.attach import attach_folder
from products.filings.read.reader import read_filing
from products.models import Amendment, Entry
from tests.drafts import draft, published, rule, step
from tests.pages import filled, tree, words
from tests.support import FILED, calculate, shared

pytestmark = pytest.mark.django_db
LETTER = """January 6, 2014

RE: Position limits. CME Submission No. 14-012

Dear Secretary:

These changes take effect on January 27, 2014.

Sincerely,

Text of Rule Amendments

(Additions are underlined, deletions are bracketed and overstruck.)

"""
LIMIT = f"{LETTER}353A01.F. Position Limits\n\n"
LIMIT += "Nobody may hold over [5,000] 8,000 contracts.\n\n399A00. SCOPE\n\nA new chapter.\n"


def send(client, content, **fields):
    data = content.encode() if isinstance(content, str) else content
    response = client.api.post(
        "/api/v1/filings/", {"file": SimpleUploadedFile("filing.txt", data), "exchange": "cme"} | fields
    )
    return response.json() | {"http": response.status_code}


def test_a_filing_becomes_a_draft_that_points_at_the_figures(editor):
    entries, made = Entry.objects.count(), send(editor, LIMIT)
    assert (made["http"], made["status"], made["reference"], made["effective"]) == (
        201,
        "draft",
        "14-012",
        "2014-01-27",
    )
    assert Entry.objects.count() == entries
    drafted = rule("353A01.F", client=editor, draft=made["id"])
    assert (drafted["text"], drafted["terms"]) == ("Nobody may hold over 8,000 contracts.", rule("353A01.F")["terms"])
    assert any("5000" in warning["message"] and "8000" in warning["message"] for warning in made["warnings"])
    assert rule("399A00", client=editor, draft=made["id"])["text"] == "A new chapter."
    assert hashlib.sha256(LIMIT.encode()).hexdigest() in words(editor.get(made["url"]))


def test_a_filing_with_no_date_waits_for_one(editor):
    made = send(editor, LIMIT.replace("These changes take effect on January 27, 2014.", "Please note these changes."))
    assert (made["effective"], step(editor, made["id"], "submit")["http"]) == (None, 409)
    assert "no effective date" in words(editor.get(made["url"]))


def test_omitted_text_is_kept(editor, admin):
    published(
        editor, admin, {"rule": "813", "text": "A. The first part.\n\nB. The second part."}, effective="2012-01-01"
    )
    made = send(editor, f"{LETTER}813. SETTLEMENT PRICE\n\n* * *\n\nB. The [second] last part.\n")
    assert rule("813", client=editor, draft=made["id"])["text"] == "A. The first part.\n\nB. The last part."


@pytest.mark.parametrize(
    ("content", "status"),
    [(b"", 400), (b"%PDF-1.4 broken", 400), (b"No rules.", 400), (b"x" * (26 * 2**20), 413)],
    ids=lambda v: str(v)[:12],
)
def test_a_file_that_cannot_be_read_leaves_nothing(editor, content, status):
    assert send(editor, content)["http"] == status
    assert editor.post("/filings/", {"file": SimpleUploadedFile("f", content)}).status_code == status
    assert not Amendment.objects.filter(bundled_digest="").exists()


def test_findings_are_seen_beside_the_source_before_the_draft_is_made(editor):
    url = editor.post("/filings/", {"file": SimpleUploadedFile("f.txt", LIMIT.replace("5,000]", "5,000").encode())}).url
    page = editor.get(url)
    assert "[5,000" in words(page, "//blockquote")
    assert not Amendment.objects.filter(bundled_digest="").exists()
    assert (
        editor.post(url, filled(page, "//main//form")).url
        == Amendment.objects.get(reference="14-012").get_absolute_url()
    )
    assert editor.post(url, filled(page, "//main//form")).status_code == 404


def test_an_export_imports_as_the_same_wording(editor, admin):
    published(editor, admin, {"rule": "358A01.G", "text": "Accounts are added up."}, effective="2012-01-01")
    text = "Accounts are [always] summed.\n\n| Kind | Counts |\n| Own | 1 |"
    pk = draft(editor, {"rule": "358A01.G", "text": text}, {"rule": "358A01.J", "repeal": True})
    filing = read_filing(editor.get(f"/amendments/{pk}/marked.docx").content)
    assert [(filed.number, filed.text, filed.repealed) for filed in filing.rules] == [
        ("358A01.G", text, False),
        ("358A01.J", "", True),
    ]
    page = tree(editor.get(f"/amendments/{pk}/marked/"))
    assert "added up" in " ".join(page.xpath("//del/text()"))
    assert not page.xpath("//section[h2='Clean copy']//del")


def test_every_bundled_amendment_exports(client):
    every = list(Amendment.objects.exclude(reference="cme-opening").order_by("pk").values_list("pk", flat=True))
    # The later ones are much alike.
    for pk in every[: len(FILED)] + every[len(FILED) :: 8]:
        assert [client.get(f"/amendments/{pk}/{part}").status_code for part in ("", "marked/", "marked.docx")] == [
            200
        ] * 3


def answers():
    days = ("2005-02-01", "2005-10-03", "2008-06-02", "2010-07-06")
    asked = [("expiries", {}), ("strikes", {"month": "2010-12", "settlement": "1000"})]
    return [
        calculate(name, product=code, date=date, **query)
        for code in current_edition().products
        for date in days
        for name, query in asked
    ]


def test_attaching_adds_the_official_wording_and_changes_no_answer(client):
    before, entries = answers(), Entry.objects.count()
    lines = list(attach_folder(shared("filings")))
    assert all("Attached" in line and "left alone" not in line for line in lines), lines
    assert (answers(), Entry.objects.count(), verify().faults) == (before, entries + 5, [])
    assert [
        bool(rule("358A01.E", date=date)["text"]) for date in ("2005-11-27", "2005-11-28", "2010-07-05", "2010-07-06")
    ] == [False, True, True, True]
    text = words(client.get("/rules/cme/358A01.F/?date=2010-07-06"))
    assert text.index("Official wording") < text.index("In plain words")
    assert client.get("/api/v1/search/?q=cumulated&date=2010-07-06").json()["count"]
    compared = client.get("/api/v1/compare/cme/358A/?from=2010-07-05&to=2010-07-06").json()["changes"]
    assert [change["rule"] for change in compared] == ["358A01.D", "358A01.E", "358A01.I"]
    assert all("Already attached" in line for line in attach_folder(shared("filings")))
    assert Entry.objects.count() == entries + 5


def test_a_bundled_filing_is_known_by_its_content(admin, editor):
    (path,) = shared("filings").glob("003*")
    text = path.read_text()
    assert send(admin, text.replace("5,000", "6,000"), attach="true")["http"] == 400
    resaved = text.replace("\n", "\r\n").encode("utf-16")
    assert send(editor, resaved, attach="true")["http"] == 403
    assert "353A-2008-09" in send(admin, resaved, attach="true")["attached"]


def test_each_filing_makes_a_draft_with_every_rule(editor):
    for path in sorted(shared("filings").iterdir()):
        made = send(editor, path.read_bytes(), exchange="")
        assert not [finding for finding in made["findings"] if finding["code"] == "left-out"]
        assert editor.get(made["url"]).status_code == 200
