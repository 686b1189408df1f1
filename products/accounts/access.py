"""The one check of roles, for pages, fragments and the API alike."""

from collections.abc import Callable
from functools import wraps
from typing import Any

from django.http import HttpRequest, HttpResponseBase

from products.basics.refusals import Forbidden, SignInNeeded
from products.models import Role, User

View = Callable[..., HttpResponseBase]
_WHO = {Role.EDITOR.value: "an editor or an admin", Role.ADMIN.value: "an admin"}


def check_role(user: Any, role: str) -> User:
    if not isinstance(user, User) or not user.is_active:
        raise SignInNeeded("Sign in, or send an API token, to do this.")
    if not user.acts_as(role):
        raise Forbidden(f"Only {_WHO[role]} may do this, and {user.username} is an {user.role}.")
    return user


def requires(role: str) -> Callable[[View], View]:
    """The view gets the signed-in user as its second argument."""

    def decorate(view: View) -> View:
        @wraps(view)
        def checked(request: HttpRequest, **path: Any) -> HttpResponseBase:
            return view(request, check_role(request.user, role), **path)

        return checked

    return decorate
