"""What only a real server shows. They share one."""

import http.client
import json
import os
import socket
from concurrent.futures import ThreadPoolExecutor

import pytest

from products.web.gateway.application import THREADS
from tests.drafts import body
from tests.servers import Site, new_postgresql_database, postgresql
from tests.usage import connections_of
from tests.workbooks import rows_of, workbook

POSITIONS = "/api/v1/calculators/positions/"
ROWS = "owner,product,month,type,quantity\nAcme,358,2010-09,future,5"


@pytest.fixture(scope="module")
def site(request, tmp_path_factory):
    on_postgresql = os.environ.get("TEST_DATABASE") == "postgresql"
    url = new_postgresql_database(request.getfixturevalue("prepared_postgresql")) if on_postgresql else None
    site = Site(tmp_path_factory.mktemp("served"), url, program=None, RULEBOOK_STALL_SECONDS="2")
    yield (site if url else site.copy_of(request.getfixturevalue("prepared"))).start()
    site.stop()
    if url:
        postgresql(f"DROP DATABASE {site.database_name} WITH (FORCE)")


def chunked(site, method, path, pieces, kind="application/json", **headers):
    connection = http.client.HTTPConnection(site.url.removeprefix("http://"), timeout=60)
    connection.request(method, path, iter(pieces), {"Content-Type": kind} | headers)
    with connection.getresponse() as reply:
        return reply.status, reply.read().decode()


def test_a_chunked_publication_is_checked_against_what_was_reviewed(site):
    token = site.token("adam", "admin")

    def send(path, **given):
        data = json.dumps(given).encode()
        status, text = chunked(site, "POST", path, [data[:1], data[1:]], Authorization=f"Token {token}")
        return status, json.loads(text)

    pk = send("/api/v1/amendments/", **body({"rule": "358A01.G", "title": "New"}))[1]["id"]
    revision = send(f"/api/v1/amendments/{pk}/submit/")[1]["revision"]
    assert send(f"/api/v1/amendments/{pk}/publish/", revision=revision + 1)[0] == 409
    assert send(f"/api/v1/amendments/{pk}/publish/", revision=revision)[1]["status"] == "published"


def test_chunked_files_and_forms_are_read_under_the_same_limit(site):
    head = b'--e\r\nContent-Disposition: form-data; name="file"; filename="f"\r\n\r\n'
    day = b'\r\n--e\r\nContent-Disposition: form-data; name="date"\r\n\r\n2010-07-06\r\n--e--\r\n'
    multipart, token = "multipart/form-data; boundary=e", "t" * 32
    assert "Acme" in chunked(site, "POST", POSITIONS, [head, workbook(rows_of(ROWS)), day], multipart)[1]
    assert chunked(site, "POST", POSITIONS, [head, *[b"x" * 2**20] * 52, day], multipart)[0] == 413
    form = [f"csrfmiddlewaretoken={token}&username=".encode(), b"nobody-here&password=x"]
    page = chunked(
        site, "POST", "/accounts/sign-in/", form, "application/x-www-form-urlencoded", Cookie=f"csrftoken={token}"
    )
    assert 'value="nobody-here"' in page[1]


def test_paused_uploads_hold_nobody_up_and_are_timed_out(site):
    host, port = site.url.removeprefix("http://").split(":")
    paused = [socket.create_connection((host, port), timeout=60) for _ in range(12)]
    for upload in paused:
        upload.sendall(f"POST {POSITIONS} HTTP/1.1\r\nHost: {host}\r\nContent-Length: 9999\r\n\r\n--".encode())
    assert site.request("/healthz")[0] == 200
    assert site.request(POSITIONS, {"date": "2010-07-06"}, file=workbook(rows_of(ROWS)))[0] == 200
    for upload in paused:
        with upload, upload.makefile("rb") as reply:
            text = reply.read()
        assert (text.split()[1], b'"timed_out"' in text) == (b"408", True)


def test_bursts_of_readers_use_the_same_few_connections(site):
    def burst():
        with ThreadPoolExecutor(16) as readers:
            assert {status for status, _ in readers.map(site.request, ["/api/v1/products/"] * 32)} == {200}
        return connections_of(site)

    assert 0 < burst() == burst() <= sum(THREADS.values())
