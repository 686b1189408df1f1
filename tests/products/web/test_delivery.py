"""How responses travel: compressed, cached where they may be, and never where they may not."""

import gzip
import io
import re

import pytest
from django.core.handlers.wsgi import WSGIRequest
from django.http import StreamingHttpResponse
from django.test import Client

from products.basics.refusals import Invalid, TooLarge
from products.web import limits
from products.web.compression import CompressionMiddleware
from tests.drafts import draft
from tests.pages import tree

pytestmark = [pytest.mark.django_db, pytest.mark.either_database]
GZIP = {"Accept-Encoding": "gzip, br"}
CHAPTER = "/chapters/cme/358A/?date=2010-07-06"


def test_a_page_is_compressed_for_those_who_ask(client):
    plain, packed = client.get(CHAPTER), client.get(CHAPTER, headers=GZIP)
    assert gzip.decompress(packed.content) == plain.content
    assert (len(packed.content) < len(plain.content) / 3, "Accept-Encoding" in plain["Vary"]) == (True, True)
    assert "Content-Encoding" not in client.get(CHAPTER, headers={"Accept-Encoding": "gzip;q=0"})


def test_a_compressed_pages_length_gives_no_secret_away(admin):
    pages = [admin.get("/accounts/me/", headers=GZIP).content for _ in range(8)]
    tokens = {re.search(rb'csrfmiddlewaretoken" value="(\w+)', gzip.decompress(page))[1] for page in pages}
    assert (len(tokens), max(map(len, pages)) - min(map(len, pages)) > 10) == (8, True)
    assert "Content-Encoding" not in admin.get("/audit/", headers=GZIP | {"Sec-Fetch-Site": "cross-site"})


@pytest.mark.parametrize(("kind", "unpack"), [("text/csv", gzip.decompress), ("application/zip", bytes)])
def test_a_streamed_download_stays_streamed(rf, kind, unpack):
    rows = iter([b"a,b\n"] * 3)
    response = CompressionMiddleware(lambda _: StreamingHttpResponse(rows, kind))(rf.get("/", headers=GZIP))
    assert rows.__length_hint__() == 3
    assert unpack(b"".join(response)) == b"a,b\n" * 3


def test_static_files_have_hashed_names_and_a_long_life(client):
    addresses = tree(client.get("/")).xpath("//script/@src | //link[@rel='stylesheet' or @rel='icon']/@href")
    assert len(addresses) >= 4
    for address in addresses:
        plain = re.sub(r"\.[0-9a-f]{12}\.", ".", address)
        hashed, unhashed = client.get(address, headers=GZIP), client.get(plain)
        assert ("immutable" in hashed["Cache-Control"], unhashed["Cache-Control"]) == (True, "max-age=60, public")
        assert gzip.decompress(hashed.getvalue()) == unhashed.getvalue()
        assert client.get(address, headers=GZIP | {"If-None-Match": hashed["ETag"]}).status_code == 304


def test_a_name_from_another_release_is_not_kept_for_long(client):
    assert client.get("/static/rulebook.0123456789ab.css")["Cache-Control"] == "max-age=60, public"
    assert client.get("/static/nothing.0123456789ab.css").status_code == 404


def test_what_needs_a_sign_in_is_never_stored(editor, client):
    pk = draft(editor, {"rule": "358A01.G", "title": "Secret"})
    for path in (f"/amendments/{pk}/", f"{CHAPTER}&draft={pk}", "/audit/"):
        assert "no-store" in editor.get(path)["Cache-Control"]
    assert "no-store" in editor.api.get(f"/api/v1/amendments/{pk}/")["Cache-Control"]
    assert client.get(CHAPTER)["Cache-Control"] == "private, no-cache"


def test_only_healthz_answers_to_any_address(settings, django_assert_num_queries):
    settings.SECURE_SSL_REDIRECT, settings.SECURE_REDIRECT_EXEMPT = True, ["^healthz$"]
    balancer = Client(headers={"Host": "10.0.3.7:8000"})
    with django_assert_num_queries(1):
        assert balancer.get("/healthz").json() == {"status": "ok"}
    assert balancer.get("/", secure=True).status_code == 400


def test_under_another_server_a_chunked_body_is_read_or_refused(monkeypatch):
    def received(**more):
        environ = {"REQUEST_METHOD": "POST", "HTTP_TRANSFER_ENCODING": "chunked", "wsgi.input": io.BytesIO(b"12345")}
        limits.limit_upload(request := WSGIRequest(environ | more))
        return request.body

    assert received(**{"wsgi.input_terminated": True}) == b"12345"
    with pytest.raises(Invalid):
        received()
    monkeypatch.setattr(limits, "MAX_BODY", 4)
    with pytest.raises(TooLarge):
        received(**{"wsgi.input_terminated": True})
