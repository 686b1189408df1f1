"""Edits made in the database to what is not a published record. Each is made alone, and then undone."""

import pytest
from django.core.files.uploadedfile import SimpleUploadedFile
from django.db import connection, transaction

from products.amendments.ledger import sha256
from products.audit import verify as verifying
from products.audit.recording import sealed_value
from products.models import Amendment, Change, Document, Entry, Record, Token, Topic, TrailEvent, User
from products.models.database import unguarded
from tests.drafts import published, step, submitted

pytestmark = pytest.mark.usefixtures("filed_book")
TITLE = {"rule": "358A01.G", "title": "New"}
Authors = Amendment.editors.through


@pytest.fixture(autouse=True)
def only_these_checks(monkeypatch):
    """The bundled records and the index are the slow part, and have tests of their own."""
    monkeypatch.setattr(verifying.indexed, "faults", list)
    monkeypatch.setattr(verifying, "_contents", lambda *entry: ())


def assert_named(*cases):
    assert not verifying.verify().faults
    connection.check_constraints()
    with unguarded():
        for tamper, fault in cases:
            with transaction.atomic():
                tamper()
                assert fault in " ".join(verifying.verify().faults)
                transaction.set_rollback(True)


def copy(rows, **changed):
    rows.model.objects.create(**rows.values().last() | {"id": None} | changed)


def test_the_authors_and_changes_of_a_published_amendment(editor, admin):
    pk = published(editor, admin, TITLE)
    changes, bundled = Change.objects.filter(amendment=pk), Amendment.objects.get(reference="10-165")
    assert_named(
        (lambda: Authors.objects.update(user=admin.user), "It was written by edith, but names adam."),
        (lambda: Authors.objects.all().delete(), f"Altered: the authors of amendment {pk} (14-012)"),
        (lambda: bundled.editors.add(admin.user), "It was written by nobody, but names adam."),
        (lambda: User.objects.filter(username="edith").update(username="edna"), "by edith, but names edna."),
        (lambda: changes._raw_delete("default"), "Removed: the draft of rule cme 358A01.G, in 14-012."),
        (lambda: changes.update(chapter="351A"), "Altered: the draft of rule cme 358A01.G, in 14-012."),
        (lambda: changes.update(based_on=1), "Altered: the draft of the changes in 14-012."),
        (lambda: copy(changes, number="358A01.F"), "Inserted: the draft of rule cme 358A01.F, in 14-012."),
        (lambda: copy(changes, amendment_id=bundled.pk), "Inserted: the draft of rule cme 358A01.G, in 10-165."),
    )


def test_the_trail(editor, admin):
    pk = published(editor, admin, TITLE)
    submitted(editor, TITLE, reference="Unsealed")
    sealed, unsealed = (TrailEvent.objects.filter(action="submit", subject=name) for name in ("14-012", "Unsealed"))

    def with_its_digest_made_afresh():
        sealed.update(user="adam")
        sealed.update(digest=sha256(sealed_value(sealed.get())))

    assert_named(
        (with_its_digest_made_afresh, "of the trail (submit, 14-012)"),
        (lambda: sealed.delete(), f"Removed: event {sealed.get().pk} of the trail."),
        (lambda: copy(sealed, id=0), "Inserted: event 0 of the trail"),
        (lambda: unsealed.update(reason="Forged"), "of the trail (submit, Unsealed)"),
        (lambda: unsealed.delete(), "of the amendment history and the trail no longer agree"),
        (lambda: Topic.objects.filter(name="rule 358A01.G").delete(), "under which event"),
        (lambda: Change.history.filter(amendment=pk).delete(), "of the change history and the trail no longer agree"),
        (lambda: Entry.objects.filter(publishes=pk).update(manifest=[]), "can no longer be read"),
        (lambda: Record.objects.filter(amendment=pk).update(number="358A01.G from 2014-02-03"), "the number of rule"),
    )


def test_drafts_accounts_and_who_asked_for_a_withdrawal(editor, admin, account, settings):
    settings.TWO_PERSON_WITHDRAWAL, other = True, account("alice", "admin").user
    step(admin, waiting := published(editor, admin, TITLE), "withdraw", reason="Not filed.")
    pk = submitted(admin, TITLE, reference="Draft")
    admin.post(f"/amendments/{pk}/documents/", {"documents": SimpleUploadedFile("filing.txt", b"As filed")})
    asked, edith = Amendment.objects.get(pk=waiting).awaiting, User.objects.filter(username="edith")
    assert_named(
        (lambda: Authors.objects.filter(amendment=pk).delete(), "It was written by adam, but names nobody."),
        (lambda: Change.objects.filter(amendment=pk).update(content={}), "in the trail: content of change"),
        (lambda: Amendment.objects.filter(pk=pk).update(status="submitted"), f"status of amendment {pk} (Draft)"),
        (lambda: Document.objects.update(data=b"Forged"), "the contents of document"),
        (lambda: Document.objects.update(amendment=waiting), "Inserted: the document filing.txt."),
        (lambda: edith.update(role="admin"), f"role of user {editor.user.pk} (edith)"),
        (lambda: (edith.update(role="admin"), User.history.update(role="admin")), "role of user"),
        (lambda: User.objects.bulk_create([User(username="eve", role="admin")]), "Inserted, with no event"),
        (lambda: Token.objects.filter(user=editor.user).update(user=other), "user_id of token"),
        (lambda: Amendment.objects.filter(pk=waiting).update(awaiting=asked | {"user": other.pk}), "who asked to"),
    )


def test_an_author_who_hides_before_publication_is_still_named(account, admin):
    account("alice", "admin")
    pk = submitted(admin, TITLE)
    Authors.objects.all().delete()
    step(admin, pk, "publish")
    assert Entry.objects.get(publishes=pk).event.authors == ["adam"]
    assert "written by adam, but names nobody" in " ".join(verifying.verify().faults)
