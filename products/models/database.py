"""What SQLite and PostgreSQL each need that migrations cannot promise: triggers and locks."""

from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any

from django.db import connection, connections, transaction
from django.db.migrations.executor import MigrationExecutor
from django.db.migrations.loader import MigrationLoader

from products.models.guards import guards, is_postgresql, lapsed_guards

WRITE_LOCK, PREPARE_LOCK = 7_262_001, 7_262_002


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


def is_from_a_later_release(alias: str = "default") -> bool:
    loader = MigrationLoader(connections[alias])
    return any(app == "products" for app, _ in set(loader.applied_migrations) - set(loader.disk_migrations))


def is_migrated() -> bool:
    executor = MigrationExecutor(connection)
    return not executor.migration_plan(executor.loader.graph.leaf_nodes())


def is_guarded() -> bool:
    """Whether every append-only trigger is in place, enabled and unaltered."""
    return not lapsed_guards()


def install(using: str = "default", **signal: Any) -> None:
    if using != "default":
        return
    with transaction.atomic(), connection.cursor() as cursor:
        for guard in lapsed_guards():
            for statement in (guard.removal, *guard.creation):
                cursor.execute(statement)


@contextmanager
def unguarded() -> Iterator[None]:
    """Lifts the append-only triggers within one transaction, for a restore."""
    with writing(), connection.cursor() as cursor:
        for guard in guards():
            cursor.execute(guard.removal)
        yield
        connection.check_constraints()
        install()
