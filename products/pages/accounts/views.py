"""Signing in, and looking after accounts and tokens."""

from collections.abc import Callable
from typing import Any

from django.conf import settings
from django.contrib import messages
from django.contrib.auth import login, logout, update_session_auth_hash
from django.contrib.auth.forms import AuthenticationForm
from django.http import HttpRequest, HttpResponse, HttpResponseRedirect
from django.shortcuts import render
from django.utils.crypto import constant_time_compare
from django.utils.http import url_has_allowed_host_and_scheme
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_POST

from products.accounts import people
from products.accounts.access import check_role, requires
from products.basics.params import Param, parse_id, read_params
from products.basics.refusals import Conflict, Invalid, NotFound
from products.models import Role, User
from products.models.database import writing
from products.pages.accounts import forms
from products.web.limits import limit_rate
from products.web.resend import resend_kept


def sign_in(request: HttpRequest) -> HttpResponse:
    onward, kept = request.POST.get("next") or request.GET.get("next", "/"), request.POST.get("kept", "")
    is_safe = onward.startswith("/") and onward.isprintable() and url_has_allowed_host_and_scheme(onward, None)
    onward = onward if is_safe and not onward.startswith("/accounts/sign-in/") else "/"
    form = AuthenticationForm(request, request.POST)
    if request.method == "POST":
        limit_rate(request, "sign-ins", settings.SIGN_INS_PER_MINUTE)
        if "\x00" not in request.POST.urlencode(safe="\x00") and form.is_valid():
            login(request, form.get_user())
            return (kept and resend_kept(request, kept)) or HttpResponseRedirect(onward)
    context = {"next": onward, "kept": kept, "failed": request.method == "POST", "no_admin": people.first_admin_key()}
    return render(request, "accounts/sign_in.html", context)


@require_POST
def sign_out(request: HttpRequest) -> HttpResponse:
    logout(request)
    return HttpResponseRedirect("/")


def _handled(
    request: HttpRequest, name: str, kind: type[forms.Form], act: Callable[..., Any], **initial: Any
) -> tuple[forms.Form, Any]:
    """The page's form of that name, and what `act` gave if that form was sent and accepted."""
    form = kind(request.POST if request.POST.get("form") == name else None, initial=initial, auto_id=f"{name}-%s")
    try:
        return form, (act(**form.cleaned_data) or True) if form.is_valid() else None
    except (Invalid, Conflict) as refusal:
        form.refuse(refusal)
        return form, None


def first_admin(request: HttpRequest) -> HttpResponse:
    def check_key() -> None:
        if not (key := people.first_admin_key()) or not constant_time_compare(key, request.GET.get("key", "")):
            raise NotFound("This link has been used, or is not the one that the server printed.")

    def create(username: str, password: str, again: str) -> User:
        with writing():
            check_key()
            return people.add_user(username, Role.ADMIN, password, None)

    check_key()
    form, user = _handled(request, "first", forms.FirstAdmin, create)
    if user:
        login(request, user, "django.contrib.auth.backends.ModelBackend")
        messages.success(request, "You are the first admin. Add your colleagues here.")
        return HttpResponseRedirect("/accounts/")
    return render(request, "accounts/first_admin.html", {"form": form})


@requires(Role.ADMIN)
def accounts_page(request: HttpRequest, user: User) -> HttpResponse:
    form, added = _handled(request, "add", forms.NewAccount, lambda again, **given: people.add_user(**given, by=user))
    if added:
        messages.success(request, f"Added {added.username}. Give them their password, and ask them to change it.")
        return HttpResponseRedirect("/accounts/")
    return render(
        request, "accounts/list.html", {"form": form, "accounts": User.objects.order_by("-is_active", "username")}
    )


@never_cache
@requires(Role.AUDITOR)
def account_page(request: HttpRequest, user: User, pk: int = 0) -> HttpResponse:
    """One's own, or anyone's for an admin."""
    is_own = pk in (0, user.pk)
    person = user if is_own else check_role(user, Role.ADMIN) and User.objects.filter(pk=pk).first()
    if not person:
        raise NotFound("There is no such account.")

    def set_password(password: str, again: str, current: str = "") -> None:
        limit_rate(request, "sign-ins", settings.SIGN_INS_PER_MINUTE)
        if is_own and not user.check_password(current):
            raise Invalid("That is not your current password.", "current")
        changed = people.change_password(person.pk, password, user)
        if is_own:
            update_session_auth_hash(request, changed)

    def set_standing(**given: Any) -> None:
        people.change_user(person.pk, **given, by=check_role(user, Role.ADMIN))

    password, changed = _handled(request, "password", forms.OwnPassword if is_own else forms.NewPassword, set_password)
    standing, moved = _handled(
        request, "standing", forms.Standing, set_standing, role=person.role, is_active=person.is_active
    )
    # Only its owner issues a token, so that nobody can act under another's name.
    token, key = _handled(
        request,
        "token" if is_own else "none",
        forms.NewToken,
        lambda name: is_own and people.issue_token(person, name, user),
    )
    revoked = person.tokens.filter(pk=read_params([Param("revoke", "", parse_id)], request.POST)["revoke"]).first()
    if revoked:
        people.revoke_token(revoked, user)
    if changed or moved or revoked:
        messages.success(
            request, "The token is revoked." if revoked else "The password is changed." if changed else "Saved."
        )
        return HttpResponseRedirect(request.path)
    context = {
        "person": person,
        "is_own": is_own,
        "password": password,
        "standing": standing,
        "token": token,
        "key": key,
    }
    return render(request, "accounts/account.html", context | {"tokens": person.tokens.order_by("revoked", "-pk")})
