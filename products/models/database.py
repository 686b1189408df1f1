"""What SQLite and PostgreSQL each need that migrations cannot promise: triggers and locks."""

from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any

from django.db import connection, connections, transaction
from django.db.migrations.loader import MigrationLoader

from products.models import Amendment

WRITE_LOCK, PREPARE_LOCK = 7_262_001, 7_262_002
_REFUSAL = "The published book is append-only"
_PUBLIC = f"OLD.status IN ({', '.join(repr(status.value) for status in Amendment.PUBLIC)})"


def is_postgresql() -> bool:
    return connection.vendor == "postgresql"


@contextmanager
def writing() -> Iterator[None]:
    """One transaction, with no other writer. SQLite's IMMEDIATE mode already gives that."""
    with transaction.atomic():
        if is_postgresql():
            with connection.cursor() as cursor:
                cursor.execute("SELECT pg_advisory_xact_lock(%s)", [WRITE_LOCK])
        yield


@contextmanager
def snapshot() -> Iterator[None]:
    """Reads that all see one moment, without holding up writers."""
    if connection.in_atomic_block:
        yield
        return
    with connection.cursor() as cursor:
        cursor.execute("BEGIN ISOLATION LEVEL REPEATABLE READ" if is_postgresql() else "BEGIN DEFERRED")
        try:
            yield
        finally:
            cursor.execute("ROLLBACK")


def _guards(differs: str) -> Iterator[tuple[str, str, str]]:
    for event in ("UPDATE", "DELETE"):
        yield "products_entry", event, "1 = 1"
        yield "products_record", event, "1 = 1"
        yield "products_document", event, "OLD.entry_id IS NOT NULL"
    unsealed = " OR ".join(f"OLD.{column} {differs} NEW.{column}" for column in Amendment.SEALED)
    yield "products_amendment", "UPDATE", f"{_PUBLIC} AND ({unsealed} OR NOT {_PUBLIC.replace('OLD', 'NEW')})"
    yield "products_amendment", "DELETE", _PUBLIC


def _sqlite() -> Iterator[str]:
    for table, event, condition in _guards("IS NOT"):
        yield (
            f"CREATE TRIGGER IF NOT EXISTS {table}_no_{event.lower()} BEFORE {event} ON {table} WHEN {condition} "
            f"BEGIN SELECT RAISE(ABORT, '{_REFUSAL}'); END"
        )


def _postgresql() -> Iterator[str]:
    yield (
        "CREATE OR REPLACE FUNCTION products_refuse() RETURNS trigger LANGUAGE plpgsql AS "
        f"$$ BEGIN RAISE EXCEPTION '{_REFUSAL}' USING ERRCODE = 'integrity_constraint_violation'; END $$"
    )
    for table, event, condition in _guards("IS DISTINCT FROM"):
        yield (
            f"CREATE OR REPLACE TRIGGER {table}_no_{event.lower()} BEFORE {event} ON {table} FOR EACH ROW "
            f"WHEN ({condition}) EXECUTE FUNCTION products_refuse()"
        )
    for table in ("products_entry", "products_record"):
        yield (
            f"CREATE OR REPLACE TRIGGER {table}_no_truncate BEFORE TRUNCATE ON {table} "
            "EXECUTE FUNCTION products_refuse()"
        )


def is_from_a_later_release(alias: str = "default") -> bool:
    loader = MigrationLoader(connections[alias])
    return any(app == "products" for app, _ in set(loader.applied_migrations) - set(loader.disk_migrations))


def is_guarded() -> bool:
    """Whether every append-only trigger is in place."""
    with connection.cursor() as cursor:
        cursor.execute("SELECT tgname FROM pg_trigger" if is_postgresql() else "SELECT name FROM sqlite_master")
        found = {name for (name,) in cursor.fetchall()}
    return all(f"{table}_no_{event.lower()}" in found for table, event, _ in _guards(""))


def install(using: str = "default", **signal: Any) -> None:
    if using != "default" or "products_span" not in connection.introspection.table_names():
        return
    with connection.cursor() as cursor:
        for statement in _postgresql() if is_postgresql() else _sqlite():
            cursor.execute(statement)


@contextmanager
def unguarded() -> Iterator[None]:
    """Lifts the append-only triggers within one transaction, for a restore."""
    with writing(), connection.cursor() as cursor:
        truncates = [(table, "TRUNCATE", "") for table in ("products_entry", "products_record")]
        for table, event, _ in [*_guards(""), *truncates]:
            cursor.execute(f"DROP TRIGGER IF EXISTS {table}_no_{event.lower()}{f' ON {table}' * is_postgresql()}")
        yield
        connection.check_constraints()
        install()
