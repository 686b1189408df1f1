import pytest
from django.core.files.uploadedfile import SimpleUploadedFile
from django.db import connection

from products.audit.verify import verify
from products.book.edition import current_edition
from products.models import Amendment, Change, Document, Entry, Record, Span
from products.models.database import unguarded
from products.search.index import reindex
from tests.drafts import draft, published, step
from tests.pages import words
from tests.support import FOURTH_WEEKLY

pytestmark = pytest.mark.usefixtures("filed_book")
STRIKES = Record.objects.filter(number="358A01.E", amendment__reference="10-165")


def copy_of_strikes(**changed):
    Record.objects.create(**STRIKES.values().get() | {"id": None} | changed)


def cut_off_the_last_entry():
    entry = Entry.objects.last()
    with connection.cursor() as cursor:
        cursor.execute("DELETE FROM products_record WHERE entry_id = %s", [entry.number])
        cursor.execute("DELETE FROM products_trailevent WHERE entry_id = %s", [entry.number])
        cursor.execute("DELETE FROM products_entry WHERE number = %s", [entry.number])
        cursor.execute("DELETE FROM products_amendment WHERE id = %s", [entry.publishes_id])
    reindex(edition := current_edition(), edition.chapters)


def faults_after(tamper, noted=""):
    connection.check_constraints()
    with unguarded():
        tamper()
    return verify(noted).faults


@pytest.mark.parametrize(
    ("tamper", "fault"),
    [
        (
            lambda: STRIKES.update(content={"title": "x"}),
            f"Altered: rule cme 358A01.E, in ledger entry {FOURTH_WEEKLY} (10-165)",
        ),
        (lambda: STRIKES.delete(), "Removed: rule cme 358A01.E"),
        (lambda: copy_of_strikes(number="358A01.Z"), "Inserted: rule cme 358A01.Z"),
        (lambda: copy_of_strikes(), "Inserted: rule cme 358A01.E"),
        (lambda: copy_of_strikes(content={}), "Inserted: rule cme 358A01.E"),
        (
            lambda: Amendment.objects.filter(reference="10-165").update(effective_date="2010-07-07"),
            "Altered: amendment",
        ),
        (
            lambda: Amendment.objects.filter(reference="10-165").update(status="withdrawn"),
            "but the ledger says published",
        ),
        (lambda: Entry.objects.filter(number=3).update(username="someone"), "entry 3 (cme-opening) does not match"),
    ],
)
def test_tampering_is_named(tamper, fault):
    assert not verify().faults
    (found,) = faults_after(tamper)
    assert fault in found


def test_an_altered_search_index_is_named_and_can_be_mended():
    (found,) = faults_after(lambda: Span.objects.filter(number="358A01.G").update(body="Forged"))
    assert "search index's copy of rule cme 358A01.G" in found
    reindex(edition := current_edition(), edition.chapters)
    assert not verify().faults


def test_an_altered_draft_of_a_published_amendment_is_named(editor, admin):
    published(editor, admin, {"rule": "358A01.G", "title": "New"})
    assert faults_after(lambda: Change.objects.update(content={})) == [
        "Altered: the draft of rule cme 358A01.G, in 14-012."
    ]


def test_an_altered_source_document_is_named(editor, admin):
    pk = draft(editor, {"rule": "358A01.G", "title": "New"})
    editor.post(f"/amendments/{pk}/documents/", {"documents": SimpleUploadedFile("filing.txt", b"As filed")})
    step(editor, pk, "submit"), step(admin, pk, "publish")
    (found,) = faults_after(lambda: Document.objects.update(data=b"Forged"))
    assert "Altered: document" in found


def test_only_a_noted_digest_shows_that_the_ledger_was_cut_short(auditor):
    noted = words(auditor.get("/audit/integrity/"), "//*[@id='digest']")
    assert f"that of entry {Entry.objects.count()}" in words(auditor.get("/audit/integrity/", {"head": noted[:12]}))
    assert faults_after(cut_off_the_last_entry) == []
    assert "cut short or rewritten" in words(auditor.get("/audit/integrity/", {"head": noted}))
