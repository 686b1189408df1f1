import pytest
from django.core.cache import cache
from django.core.files.uploadedfile import SimpleUploadedFile
from django.test import Client

from tests.pages import words

pytestmark = pytest.mark.django_db


def test_pages_carry_a_strict_content_policy(client):
    policy = client.get("/")["Content-Security-Policy"]
    assert ("default-src 'none'" in policy, "unsafe" in policy) == (True, False)


def test_a_session_cannot_write_without_a_csrf_token(admin):
    browser = Client(enforce_csrf_checks=True)
    browser.cookies = admin.cookies
    paths = ("/amendments/12/withdraw/", "/api/v1/amendments/12/withdraw/", "/accounts/sign-out/")
    assert [browser.post(path, {"reason": "Forged."}).status_code for path in paths] == [403] * 3


@pytest.mark.parametrize(
    ("path", "data"),
    [("/accounts/sign-in/", {}), ("/api/v1/calculators/positions/", {"file": SimpleUploadedFile("f", b"")})],
)
def test_sign_ins_and_uploads_are_rate_limited(client, settings, monkeypatch, path, data):
    settings.SIGN_INS_PER_MINUTE, settings.UPLOADS_PER_MINUTE = (2, 99) if "sign" in path else (99, 2)
    monkeypatch.setattr("products.web.limits._minute", lambda: 0)
    cache.clear()
    assert [client.post(path, data).status_code == 429 for _ in range(3)] == [False, False, True]


@pytest.mark.parametrize("sent", ["{", "[]", "null", "[" * 100_000, '{"title": "\\ud800"}'], ids=lambda sent: sent[:9])
def test_a_body_that_is_no_amendment_is_invalid(editor, sent):
    assert editor.api.post("/api/v1/amendments/", sent, content_type="application/json").json()["code"] == "invalid"


def test_errors_have_pages_and_the_api_has_json(client, auditor, monkeypatch):
    assert "Not found" in words(client.get("/nothing/"))
    assert client.get("/api/v1/nothing/").json()["code"] == "not_found"
    assert "Only an admin may do this" in words(auditor.get("/accounts/"))
    monkeypatch.setattr("products.pages.reading.book_of", lambda request: 1 / 0)
    failed = Client(raise_request_exception=False).get("/glossary/")
    assert (failed.status_code, "The fault is ours" in words(failed), b"ZeroDivision" in failed.content) == (
        500,
        True,
        False,
    )


def test_logs_hold_no_position_data(client, caplog):
    caplog.set_level("INFO", "rulebook")
    client.post(
        "/api/v1/calculators/positions/?text=Secret", {"file": SimpleUploadedFile("f", b"owner,product\nSecret,ES")}
    )
    assert ("/api/v1/calculators/positions/" in caplog.text, "Secret" in caplog.text) == (True, False)
