import pytest
from django.db import transaction
from django.db.models import F

from products.audit import indexed
from products.models import Mention, Posting, Span
from products.search.index import rebuild
from tests.drafts import published, step

pytestmark = pytest.mark.usefixtures("filed_book")


def spans(number):
    return Span.objects.filter(exchange="cme", number=number)


def invent(**where):
    Span.objects.create(**spans("358A01.H").values().last() | {"id": None, "body": "Invented wording."} | where)


def faults_after(tamper):
    with transaction.atomic():
        tamper()
        found = list(indexed.faults())
        transaction.set_rollback(True)
    return found


def test_each_edit_is_named_whether_todays_search_shows_it_or_only_known_at(editor, admin):
    step(admin, published(editor, admin, {"rule": "351A01.G", "title": "New"}), "withdraw", reason="Not filed.")

    def tamper():
        invent(number="358A77", until_entry=10**6)
        invent(chapter="999", number="99901")
        spans("353A01.G").update(from_entry=F("from_entry") + 1)
        spans("351A01.G").filter(title="New").update(body="Forged")
        spans("358A01.F").delete()
        Mention.objects.create(span=spans("358A01.G").first(), target="813")

    assert sorted(fault.removesuffix(f". {indexed.MEND}") for fault in faults_after(tamper)) == [
        "Altered: the ledger entries (from_entry, until_entry) of the search index's copy of rule cme 353A01.G",
        "Altered: the search index's copy of rule cme 351A01.G",
        "Altered: the search index's mentions of other rules by rule cme 358A01.G",
        "Inserted: the search index's copy of rule cme 358A77, rule cme 99901",
        "Removed: the search index's copy of rule cme 358A01.F",
    ]


def test_emptied_tables_are_named_and_can_be_mended():
    Mention.objects.all().delete(), Posting.objects.all().delete()
    mentions, words = indexed.faults()
    assert ("mentions of other rules" in mentions, "table of words" in words) == (True, True)
    rebuild()
    assert not list(indexed.faults())
