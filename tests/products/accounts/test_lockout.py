import datetime as dt
import io

import pytest
from axes.models import AccessAttempt
from django.core.management import call_command
from django.db.models import F
from django.test import Client

from products.accounts.people import change_user
from products.basics.refusals import Conflict, Invalid, NotFound
from tests.pages import words
from tests.support import PASSWORD

pytestmark = pytest.mark.django_db
NEW = "another long phrase"


def sign_in(password, name="adam", **headers):
    return Client(headers=headers).post("/accounts/sign-in/", {"username": name, "password": password}).status_code


def lock():
    assert [sign_in("guess") for _ in range(5)][-1] == 429


def let_pass(minutes):
    AccessAttempt.objects.update(attempt_time=F("attempt_time") - dt.timedelta(minutes=minutes))


@pytest.fixture
def run(monkeypatch):
    def run(*command, password=NEW):
        monkeypatch.setattr("sys.stdin", io.StringIO(f"{password}\n"))
        call_command(*command, stdout=io.StringIO())

    return run


def test_attempts_during_a_lockout_do_not_lengthen_it(admin):
    lock()
    let_pass(14)
    assert [sign_in("guess"), sign_in(PASSWORD), sign_in("guess", **{"User-Agent": "other"})] == [429] * 3
    let_pass(2)
    assert sign_in(PASSWORD) == 302


@pytest.mark.parametrize("command", ["reset_password", "changepassword"])
def test_one_command_lets_a_sole_admin_back_in_and_shows_in_the_trail(admin, auditor, run, command):
    lock()
    run(command, "Adam")
    assert (sign_in(PASSWORD), sign_in(NEW), admin.get("/audit/").status_code) == (200, 302, 302)
    latest = auditor.api.get("/api/v1/audit/").json()["results"][0]
    assert (latest["action"], latest["reason"]) == ("change_password", "Reset on the server's command line.")
    assert "changed the password of" in words(auditor.get("/audit/"))


def test_a_deactivated_account_comes_back_only_when_that_is_asked_for(admin, editor, run):
    change_user(editor.user.pk, "editor", False, admin.user)
    with pytest.raises(Conflict, match="--activate"):
        run("reset_password", "edith")
    run("reset_password", "edith", "--activate")
    assert sign_in(NEW, "edith") == 302
    actions = [event["action"] for event in admin.api.get("/api/v1/audit/").json()["results"]]
    assert actions[:3] == ["change_user", "change_password", "change_user"]


def test_a_reset_that_is_refused_changes_nothing(admin, run):
    with pytest.raises(NotFound, match="Active admins: adam"):
        run("reset_password", "nobody")
    with pytest.raises(Invalid, match="too short"):
        run("reset_password", "adam", password="short")
    assert sign_in(PASSWORD) == 302


@pytest.mark.parametrize(
    ("forwarded", "address"),
    [
        ("203.0.113.7:51234", "203.0.113.7"),
        ("198.51.100.1, 203.0.113.7:80", "203.0.113.7"),
        ("[2001:DB8::1]:443", "2001:db8::1"),
        ("[2001:db8::1]", "2001:db8::1"),
        ("2001:db8::1", "2001:db8::1"),
        ("fe80::1%eth0", "fe80::1"),
        ("::ffff:203.0.113.7", "203.0.113.7"),
        ("unknown", "127.0.0.1"),
        (" ", "127.0.0.1"),
    ],
)
def test_a_forwarded_address_is_read_however_the_proxy_writes_it(admin, settings, forwarded, address):
    settings.PROXIES = 1
    assert sign_in("guess", **{"X-Forwarded-For": forwarded}) == 200
    assert AccessAttempt.objects.get().ip_address == address
    assert sign_in(PASSWORD, **{"X-Forwarded-For": forwarded}) == 302
