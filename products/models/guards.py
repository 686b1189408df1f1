"""The triggers that keep sealed rows as they are. To guard another table, add it to `SEALED`."""

from collections.abc import Iterator
from typing import NamedTuple

from django.db import connection

from products.models import Amendment

_REFUSAL = "The published book is append-only"
_ALWAYS = "1 = 1"
_PUBLIC = f"OLD.status IN ({', '.join(repr(status.value) for status in Amendment.PUBLIC)})"
_EDITED = " OR ".join(f"OLD.{column} IS DISTINCT FROM NEW.{column}" for column in Amendment.SEALED)
_REOPENED = f"NOT {_PUBLIC.replace('OLD', 'NEW')}"

# For each table, when a row may not be updated or deleted. None of them may be truncated.
SEALED: dict[str, dict[str, str]] = {
    "products_entry": {"UPDATE": _ALWAYS, "DELETE": _ALWAYS},
    "products_record": {"UPDATE": _ALWAYS, "DELETE": _ALWAYS},
    "products_trailevent": {"UPDATE": _ALWAYS, "DELETE": _ALWAYS},
    "products_topic": {"UPDATE": _ALWAYS, "DELETE": _ALWAYS},
    "products_priceupload": {"UPDATE": _ALWAYS, "DELETE": _ALWAYS},
    "products_pricerun": {"UPDATE": _ALWAYS, "DELETE": _ALWAYS},
    "products_document": {"UPDATE": "OLD.entry_id IS NOT NULL", "DELETE": "OLD.entry_id IS NOT NULL"},
    "products_amendment": {"UPDATE": f"{_PUBLIC} AND ({_EDITED} OR {_REOPENED})", "DELETE": _PUBLIC},
    # A condition on their amendment would stop SQLite from migrating its table. Verification names any edit.
    "products_amendment_editors": {},
    "products_change": {},
}
# PostgreSQL's flags for a trigger that fires before each event.
_TYPES = {"UPDATE": 19, "DELETE": 11, "TRUNCATE": 34}
_IN_POSTGRESQL = """
    SELECT tgname, tgrelid::regclass::text, tgenabled IN ('O', 'A'),
        CASE WHEN tgqual IS NULL AND tgattr = '' THEN tgtype || ' ' || prosrc END
    FROM pg_trigger JOIN pg_proc ON pg_proc.oid = tgfoid
"""
_IN_SQLITE = "SELECT name, tbl_name, 1, sql FROM sqlite_master WHERE type = 'trigger'"


def is_postgresql() -> bool:
    return connection.vendor == "postgresql"


class Guard(NamedTuple):
    table: str
    event: str
    condition: str

    @property
    def name(self) -> str:
        return f"{self.table}_no_{self.event.lower()}"

    @property
    def _function(self) -> str:
        """The condition goes here, since PostgreSQL keeps a function word for word and rewrites a WHEN."""
        refuse = f"RAISE EXCEPTION '{_REFUSAL}' USING ERRCODE = 'integrity_constraint_violation'"
        return (
            f"BEGIN IF {self.condition} THEN {refuse}; END IF; RETURN {'NEW' if self.event == 'UPDATE' else 'OLD'}; END"
        )

    @property
    def definition(self) -> str:
        """As the database reports it."""
        if is_postgresql():
            return f"{_TYPES[self.event]} {self._function}"
        when = self.condition.replace("IS DISTINCT FROM", "IS NOT")
        return (
            f"CREATE TRIGGER {self.name} BEFORE {self.event} ON {self.table} WHEN {when} "
            f"BEGIN SELECT RAISE(ABORT, '{_REFUSAL}'); END"
        )

    @property
    def removal(self) -> str:
        return f"DROP TRIGGER IF EXISTS {self.name}" + (f" ON {self.table}" if is_postgresql() else "")

    @property
    def creation(self) -> list[str]:
        if not is_postgresql():
            return [self.definition]
        each = "STATEMENT" if self.event == "TRUNCATE" else "ROW"
        return [
            f"CREATE OR REPLACE FUNCTION {self.name}() RETURNS trigger LANGUAGE plpgsql AS $${self._function}$$",
            f"CREATE TRIGGER {self.name} BEFORE {self.event} ON {self.table} "
            f"FOR EACH {each} EXECUTE FUNCTION {self.name}()",
        ]


def guards() -> Iterator[Guard]:
    """SQLite has no TRUNCATE."""
    tables = connection.introspection.table_names()
    for table, conditions in SEALED.items():
        if table in tables:
            for event, condition in (conditions | ({"TRUNCATE": _ALWAYS} if is_postgresql() else {})).items():
                yield Guard(table, event, condition)


def lapsed_guards() -> dict[Guard, str]:
    """Each that is not doing its job, and whether it was removed, disabled or altered."""
    with connection.cursor() as cursor:
        cursor.execute(_IN_POSTGRESQL if is_postgresql() else _IN_SQLITE)
        found = {(name, table): (enabled, definition) for name, table, enabled, definition in cursor.fetchall()}
    lapsed = {}
    for guard in guards():
        match found.get((guard.name, guard.table)):
            case None:
                lapsed[guard] = "removed"
            case (False, _):
                lapsed[guard] = "disabled"
            case (_, definition) if definition != guard.definition:
                lapsed[guard] = "altered"
    return lapsed
