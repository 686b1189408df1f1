import re
from urllib.parse import urlsplit

import pytest
from lxml import etree

from products.book.edition import current_edition
from products.models import Amendment
from tests.drafts import published
from tests.pages import tree, words
from tests.support import FOURTH_WEEKLY

pytestmark = pytest.mark.django_db
DAY = "date=2010-07-06"


@pytest.mark.parametrize(
    ("path", "queries"),
    [
        ("/healthz", 1),
        ("/", 3),
        ("/products/358A/", 1),
        ("/chapters/", 1),
        ("/chapters/cme/351A/", 1),
        ("/chapters/cme/8/", 1),
        ("/rules/cme/358A01.E/", 2),
        ("/compare/cme/358A/", 1),
        ("/search/?q=fixing&", 4),
        ("/amendments/", 4),
        ("/calculators/strikes/", 1),
        ("/api/v1/chapters/cme/351A/", 1),
        ("/api/v1/products/", 1),
        ("/api/v1/calculators/expiries/?product=358A&", 1),
    ],
)
def test_query_counts_are_fixed(client, django_assert_num_queries, path, queries):
    url = f"{path}{'?' * ('?' not in path)}{DAY}"
    client.get(url)
    with django_assert_num_queries(queries):
        assert client.get(url).status_code == 200


@pytest.mark.parametrize("date", ["2004-01-01", "2005-01-03", "2005-10-03", "2008-06-02", "2026-06-01", "2099-12-31"])
def test_every_product_and_chapter_has_a_page_on_any_date(client, date):
    edition = current_edition()
    paths = [f"/products/{code}/" for code in edition.products] + [f"/chapters/{e}/{n}/" for e, n in edition.chapters]
    assert {client.get(path, {"date": date}).status_code for path in paths} <= {200, 422}


@pytest.mark.parametrize(
    "start", ["/", "/products/358A/", "/chapters/eurex-us/9/", "/rules/cme/351A31.F/", f"/amendments/{FOURTH_WEEKLY}/"]
)
def test_links_work_and_keep_the_date(client, start):
    links = {link.partition("#")[0] for link in tree(client.get(f"{start}?date=7/6/2010")).xpath("//main//a/@href")} - {
        ""
    }
    for link in links:
        assert client.get(link if urlsplit(link).path else start + link).status_code in (200, 422), link
        assert re.search(r"date=|from=|feed/|marked", link), link


def test_cross_references_are_links_or_say_that_they_are_not_on_file(client):
    assert "559 (not on file)" in words(client.get(f"/rules/cme/358A01.H/?{DAY}"))
    assert f"/rules/cme/351A01.F/?{DAY}" in tree(client.get(f"/rules/cme/351A31.F/?{DAY}")).xpath(
        "//*[@class='wording']//a/@href"
    )


def test_a_refer_to_rule_shows_its_target_which_lists_it_in_turn(client):
    assert "20,000" in words(client.get(f"/rules/cme/351A31.F/?{DAY}"), "//blockquote")
    assert "351A31.F" in words(
        client.get(f"/rules/cme/351A01.F/?{DAY}"), "//section[h2='Rules that refer to this one']"
    )


def test_a_rule_not_in_force_says_why_and_links_to_when_it_was(client):
    response = client.get(f"/rules/cme/355A01.E/?{DAY}")
    assert "repealed on 2005-12-17" in words(response)
    assert "/rules/cme/355A01.E/?date=2005-11-28" in tree(response).xpath("//main//a/@href")


def test_a_page_says_which_wording_it_shows_and_what_is_pending(client):
    text = words(client.get("/rules/cme/358A01.E/?date=2010-07-05"))
    assert "Our restatement, not the official wording" in text
    assert "Pending: changes from 6 July 2010" in text


def test_today_says_how_old_the_book_is(client):
    assert re.search(r"through 6 July 2010, \d+ years before", words(client.get("/products/es/")))


def test_what_is_not_on_file_never_hides_the_rest(client, filed_book):
    text = words(client.get("/products/357A/?date=2006-01-03"))
    assert (text.count("Not on file."), "strikes for Serial, January 2006" in text) == (2, True)


def test_a_bad_date_is_kept_beside_its_error(client):
    response = client.get("/products/358A/?date=2010-02-30")
    assert (response.status_code, tree(response).xpath("//*[@id='header-date']/@value")) == (400, ["2010-02-30"])
    assert "February 2010 has no day 30" in words(response, "//header")


def test_htmx_gets_a_fragment_and_caches_are_told(client):
    whole, part = (client.get("/calculators/strikes/", headers=headers) for headers in ({}, {"HX-Request": "true"}))
    assert (b"<html" in whole.content, b"<html" in part.content) == (True, False)
    assert "HX-Request" in whole["Vary"]


def test_users_text_stays_text(client, editor, admin):
    evil = "<script>alert(1)</script>"
    change = {"rule": "358A01.E", "title": evil, "summary": f"{evil}\n\n| {evil} |\n| a |", "text": evil}
    pk = published(editor, admin, change, reference=evil, title=evil, reason=evil)
    paths = [
        "/",
        "/products/358A/",
        "/chapters/cme/358A/",
        "/rules/cme/358A01.E/",
        "/compare/cme/358A/",
        "/search/?q=alert",
        "/amendments/",
        f"/amendments/{pk}/",
        f"/amendments/{pk}/marked/",
        "/audit/",
        "/amendments/feed/",
    ]
    for path in paths:
        content = admin.get(path).content.decode()
        assert "alert" in content and "<script>alert" not in content, path


def test_references_of_our_own_making_are_shown_in_words(admin, filed_book):
    opening, revision = (Amendment.objects.get(reference=name).pk for name in ("cme-opening", "revision-2009-08"))
    for path in (
        *(f"/amendments/{opening}/", f"/amendments/{revision}/", f"/amendments/{revision}/marked/"),
        *("/search/?q=revision+august+2009", "/audit/?rule=358A01.I", "/?date=2009-08-03"),
    ):
        assert not re.search(r"cme-opening|revision-20\d\d", words(admin.get(path))), path


def test_the_amendment_list_and_feeds_filter_by_chapter(client, filed_book):
    assert words(client.get("/amendments/?chapter=353a&from=2008-01-01"), "//tbody/tr/td[3]") == "353A-2008-09"
    titles = [
        etree.fromstring(client.get(path).content).xpath("//*[local-name()='entry']/*[local-name()='title']/text()")
        for path in ("/amendments/feed/", "/chapters/eurex-us/9/feed/")
    ]
    assert (len(titles[0]), titles[0][0][:6], len(titles[1])) == (12, "10-165", 1)
