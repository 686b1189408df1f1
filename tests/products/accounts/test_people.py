import pytest
from django.test import Client

from products.accounts.people import first_admin_path
from products.models import Token, User
from tests.pages import words
from tests.support import PASSWORD

pytestmark = pytest.mark.django_db
NEW = {"username": "nadia", "password": PASSWORD, "again": PASSWORD}


def sign_in(name, password=PASSWORD, **more):
    return Client().post("/accounts/sign-in/", {"username": name, "password": password} | more)


def test_the_first_admins_link_works_once(client):
    link = first_admin_path()
    assert client.post(f"{link}0", NEW | {"form": "first"}).status_code == 404
    assert client.post(link, NEW | {"form": "first"}).status_code == 302
    assert Client().post(link, NEW | {"form": "first", "username": "second"}).status_code == 404
    assert list(User.objects.values_list("username", "role")) == [("nadia", "admin")]


@pytest.mark.parametrize(
    ("given", "cause"),
    [
        ({"username": "ADAM"}, "already an account"),
        ({"again": "other"}, "differ"),
        ({"password": "short", "again": "short"}, "too short"),
        ({"username": "a b"}, "valid username"),
    ],
)
def test_a_bad_account_is_refused(admin, given, cause):
    assert cause in words(admin.post("/accounts/", NEW | {"form": "add", "role": "editor"} | given))
    assert User.objects.count() == 1


def test_deactivating_ends_sessions_and_tokens_at_once(admin, editor):
    admin.post(f"/accounts/{editor.user.pk}/", {"form": "standing", "role": "editor"})
    assert (editor.get("/audit/").status_code, editor.api.get("/api/v1/audit/").status_code) == (302, 401)
    assert sign_in("edith").status_code == 200


def test_nobody_raises_their_own_role_and_one_admin_always_remains(admin, editor):
    assert editor.post("/accounts/me/", {"form": "standing", "role": "admin", "is_active": "on"}).status_code == 403
    assert "no active admin" in words(
        admin.post("/accounts/me/", {"form": "standing", "role": "editor", "is_active": "on"})
    )
    assert dict(User.objects.values_list("username", "role")) == {"adam": "admin", "edith": "editor"}


def test_changing_a_password_needs_the_current_one(editor):
    new = {"form": "password", "password": "another long phrase", "again": "another long phrase"}
    assert "not your current password" in words(editor.post("/accounts/me/", new | {"current": "guess"}))
    editor.post("/accounts/me/", new | {"current": PASSWORD})
    assert (
        sign_in("edith").status_code,
        sign_in("edith", new["password"]).status_code,
        editor.get("/audit/").status_code,
    ) == (200, 302, 200)


def test_a_token_is_shown_once_stored_hashed_and_revoked(auditor):
    key = words(auditor.post("/accounts/me/", {"form": "token", "name": "Script"}), "//*[@id='key']")
    script = Client(headers={"Authorization": f"Token {key}"})
    assert script.get("/api/v1/audit/").status_code == 200
    assert (
        key
        not in f"{list(Token.objects.values())} {list(Token.history.values())} {auditor.get('/accounts/me/').content}"
    )
    auditor.post("/accounts/me/", {"revoke": Token.objects.get(name="Script").pk})
    assert script.get("/api/v1/audit/").status_code == 401


def test_an_admin_cannot_issue_a_token_in_anothers_name(admin, editor):
    for form in ("token", "none"):
        admin.post(f"/accounts/{editor.user.pk}/", {"form": form, "name": "Borrowed"})
    assert not Token.objects.filter(name="Borrowed").exists()


def test_signing_in_is_no_change_to_the_account(editor):
    assert (sign_in("edith").status_code, User.history.count(), bool(User.objects.get().last_login)) == (302, 1, True)


def test_repeated_failures_lock_the_account(editor, admin):
    assert [sign_in("edith", "guess").status_code for _ in range(5)] == [200] * 4 + [429]
    assert (sign_in("edith").status_code, sign_in("adam").status_code) == (429, 302)


@pytest.mark.parametrize(
    ("onward", "expected"), [("/audit/?a=1", "/audit/?a=1"), ("//localhost:9/", "/"), ("http://localhost:9/", "/")]
)
def test_signing_in_leads_only_to_this_site(editor, onward, expected):
    assert sign_in("edith", next=onward).url == expected
