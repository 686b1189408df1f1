"""Adding accounts, changing their roles, and their API tokens."""

import hashlib
import secrets

from axes.utils import reset
from django.contrib.auth.password_validation import validate_password
from django.core.exceptions import ValidationError
from django.utils.crypto import salted_hmac

from products.basics.refusals import Conflict, Invalid, NotFound
from products.models import Role, Token, User
from products.models.database import writing
from products.models.history import save_as


def _set_password(user: User, password: str | None) -> None:
    try:
        if password is not None:
            validate_password(password, user)
    except ValidationError as error:
        raise Invalid.of({"password": error.messages}) from None
    user.set_password(password)


def add_user(username: str, role: str, password: str | None, by: User | None) -> User:
    """Without a password the account can only use tokens."""
    user = User(username=User.normalize_username(username), role=role)
    _set_password(user, password)
    with writing():
        try:
            user.clean_fields()
        except ValidationError as error:
            raise Invalid.of(error.message_dict) from None
        if User.objects.filter(username__iexact=user.username).exists():
            raise Invalid(f"There is already an account called {user.username}.", field="username")
        save_as(user, by, "add_user")
    return user


def change_user(pk: int, role: str, is_active: bool, by: User, reason: str = "") -> None:
    with writing():
        user = User.objects.get(pk=pk)
        if (user.role, user.is_active) == (role, is_active):
            return
        user.role, user.is_active = role, is_active
        save_as(user, by, "change_user", reason)
        if not User.objects.filter(role=Role.ADMIN, is_active=True).exists():
            raise Conflict("That would leave no active admin. Make someone else an admin first.")


def change_password(pk: int, password: str, by: User | None, reason: str = "") -> User:
    """Lifts the account's lockout too."""
    with writing():
        user = User.objects.get(pk=pk)
        _set_password(user, password)
        save_as(user, by, "change_password", reason)
        reset(username=user.username)
    return user


def account_to_reset(username: str, activate: bool) -> User:
    if not (user := User.objects.filter(username__iexact=User.normalize_username(username)).first()):
        admins = User.objects.filter(role=Role.ADMIN, is_active=True).values_list("username", flat=True)
        raise NotFound(f"There is no account called {username}. Active admins: {', '.join(admins) or 'none'}.")
    if not user.is_active and not activate:
        raise Conflict(f"{user.username} is deactivated. To bring back the account and its tokens, add --activate.")
    return user


def reset_password(pk: int, password: str, activate: bool) -> None:
    """For someone at the server, when no admin can sign in."""
    reason = "Reset on the server's command line."
    with writing():
        user = change_password(pk, password, None, reason)
        if activate and not user.is_active:
            user.is_active = True
            save_as(user, None, "change_user", reason)


def first_admin_key() -> str | None:
    """Accounts are never deleted and an admin always remains, so the link works once."""
    return (
        None
        if User.objects.filter(role=Role.ADMIN).exists()
        else salted_hmac("first admin", "", algorithm="sha256").hexdigest()
    )


def first_admin_path() -> str | None:
    return (key := first_admin_key()) and f"/accounts/first-admin/?key={key}"


def _digest(key: str) -> str:
    return hashlib.sha256(key.encode()).hexdigest()


def issue_token(user: User, name: str, by: User | None) -> str:
    """The only time that the key itself is known."""
    key = secrets.token_hex(24)
    with writing():
        save_as(Token(user=user, name=name, digest=_digest(key)), by, "issue_token")
    return key


def revoke_token(token: Token, by: User) -> None:
    if not token.revoked:
        token.revoked = True
        with writing():
            save_as(token, by, "revoke_token")


def user_of_token(key: str) -> User | None:
    return User.objects.filter(is_active=True, tokens__digest=_digest(key), tokens__revoked=False).first()
