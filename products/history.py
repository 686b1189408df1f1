"""Saving with who and why, for django-simple-history."""

from typing import Any

from products.models import User


def _sign(row: Any, user: User | None, reason: str) -> None:
    row._history_user, row._change_reason = user, reason


def save_as(row: Any, user: User | None, reason: str = "") -> None:
    """Always the whole row: with `update_fields`, history can log values that were never stored."""
    _sign(row, user, reason)
    row.save()


def delete_as(row: Any, user: User, reason: str = "") -> None:
    _sign(row, user, reason)
    row.delete()
