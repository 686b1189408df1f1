"""Getting a database, and then a worker, ready to serve."""

import sqlite3
from collections.abc import Iterator
from contextlib import closing, contextmanager

from django.conf import settings
from django.core.management import call_command
from django.db import connection
from django.urls import get_resolver

from products.amendments.held import held_back
from products.basics.refusals import Conflict
from products.bundled.load import load_bundled
from products.models import Entry, SharedSecret
from products.models.database import PREPARE_LOCK, is_from_a_later_release, is_guarded, is_migrated, is_postgresql
from products.upkeep.secret import new_key


@contextmanager
def _alone() -> Iterator[None]:
    """Servers that start together take turns. Both locks end with the process that holds them."""
    if is_postgresql():
        with connection.cursor() as cursor:
            cursor.execute("SELECT pg_advisory_lock(%s)", [PREPARE_LOCK])
            try:
                yield
            finally:
                cursor.execute("SELECT pg_advisory_unlock(%s)", [PREPARE_LOCK])
    else:
        with closing(sqlite3.connect(settings.DATA_DIR / "prepare.lock", timeout=600)) as lock:
            lock.execute("BEGIN EXCLUSIVE")
            yield


def _is_migrated() -> bool:
    if is_from_a_later_release():
        raise Conflict("This database was last used by a later release of Rulebook. Upgrade, then try again.")
    return is_migrated()


def prepare(book: bool = True) -> int:
    """Safe to repeat. Returns how many bundled amendments it published."""
    with _alone():
        if not is_postgresql():
            with connection.cursor() as cursor:
                cursor.execute("PRAGMA journal_mode=WAL")
        if not _is_migrated() or not is_guarded():
            call_command("migrate", verbosity=0, interactive=False)
        if is_postgresql():
            SharedSecret.objects.get_or_create(pk=1, defaults={"key": new_key()})
        return load_bundled() if book else 0


def about_held_back() -> str:
    if not (count := held_back().count()):
        return ""
    return (
        f"Bundled amendments held back, since they would meet this book's own: {count}. "
        "They are drafts at /amendments/, for an admin to publish or discard."
    )


def ensure_prepared() -> None:
    """Lets any command be the first one run."""
    if not _is_migrated() or not Entry.objects.exists():
        prepare()


def use_shared_key() -> None:
    if is_postgresql() and not settings.SECRET_KEY_IS_GIVEN:
        settings.SECRET_KEY = SharedSecret.objects.get().key


def warm_up() -> None:
    use_shared_key()
    get_resolver().reverse_dict  # noqa: B018 (imports every view before the first request)
    connection.close()
