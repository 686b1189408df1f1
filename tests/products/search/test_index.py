import pytest
from django.test import Client
from django.utils import timezone

from products.models import Posting, Span
from products.search.engines import for_postgresql, for_sqlite, shortened
from products.search.index import misposted, rebuild
from products.search.query import parse
from tests.drafts import published, step

pytestmark = pytest.mark.django_db


def count(**query):
    return Client().get("/api/v1/search/", {"q": "quokka", "date": "2014-01-27"} | query).json()["count"]


def test_an_index_made_afresh_is_the_same_on_both_clocks(editor, admin):
    def spans():
        names = [field.name for field in Span._meta.fields if field.name != "id"]
        return list(Span.objects.order_by("pk").values_list(*names))

    pk = published(editor, admin, {"rule": "358A01.G", "summary": "A quokka may hold these."})
    during = timezone.now().isoformat()
    step(admin, pk, "withdraw", reason="No.")
    before = spans()
    assert (count(known_at=during), count()) == (1, 0)
    rebuild()
    assert (spans(), misposted()) == (before, [])
    assert (count(known_at=during), count()) == (1, 0)


def test_altered_postings_are_named():
    other = Posting.objects.get(key="text:fixing").members
    Posting.objects.filter(key="text:random").update(members=other)
    Posting.objects.filter(key="text:halt").update(members=b"not compressed")
    Posting.objects.filter(key="title:assignment").delete()
    Posting.objects.create(key="text:quokka", members=other)
    assert misposted() == ["text:halt", "text:quokka", "text:random", "title:assignment"]


@pytest.mark.either_database
def test_the_released_query_syntax_is_still_written():
    wanted = parse("the 20000 terminati")
    assert for_sqlite(wanted) == '("20000" OR "20 000") AND ("terminati"*)'
    assert for_postgresql(shortened(wanted)[1:]) == "('termi' | 'termin' | 'termina' | 'terminat')"
