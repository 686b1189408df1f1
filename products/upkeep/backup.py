"""A backup is a SQLite file in this release's schema, so a later release opens it by its ordinary migrations."""

import shutil
import sqlite3
import tempfile
from collections.abc import Iterator
from contextlib import closing, contextmanager, suppress
from itertools import islice
from pathlib import Path

from django.apps import apps
from django.core.management import call_command
from django.core.management.color import no_style
from django.db import connection, connections, transaction
from django.db.models import Model

from products.audit.recording import record_the_past
from products.audit.verify import verify
from products.basics.refusals import Conflict, Invalid
from products.models import Action, Amendment, Document, Entry, PriceRun, PriceUpload, SharedSecret, Upload, User
from products.models.database import is_from_a_later_release, snapshot, unguarded
from products.search.index import rebuild

_ALIAS = "backup"
_APPLICATION_ID = 0x52756C65


def _models() -> list[type[Model]]:
    return [m for m in apps.get_app_config("products").get_models(include_auto_created=True) if m is not SharedSecret]


@contextmanager
def _opened(path: Path) -> Iterator[None]:
    wanted = {"ENGINE": "django.db.backends.sqlite3", "NAME": path}
    connections.settings[_ALIAS] = connections.configure_settings({"default": wanted})["default"]
    try:
        if is_from_a_later_release(_ALIAS):
            raise Conflict("That backup was made by a later release of Rulebook. Upgrade, then try again.")
        call_command("migrate", "products", database=_ALIAS, verbosity=0)
        yield
    finally:
        connections[_ALIAS].close()
        del connections[_ALIAS], connections.settings[_ALIAS]


def _copy(source: str, target: str) -> None:
    for model in _models():
        size = 1 if model in (Document, Upload) else 100 if model is PriceRun else 1000
        rows = model._base_manager.using(source).order_by("pk").iterator(chunk_size=size)
        while batch := list(islice(rows, size)):
            model._base_manager.using(target).bulk_create(batch)


def _is_backup(path: Path) -> bool:
    with suppress(sqlite3.Error), closing(sqlite3.connect(f"{path.resolve().as_uri()}?immutable=1", uri=True)) as file:
        return file.execute("PRAGMA application_id").fetchone()[0] == _APPLICATION_ID
    return False


def back_up(path: Path) -> Entry:
    """Of one moment, while servers carry on. The file appears whole or not at all. Returns the ledger's head."""
    if not path.parent.is_dir():
        raise Invalid(f"There is no folder {path.parent}.")
    if path.exists() and (path.is_dir() or (path.stat().st_size and not _is_backup(path))):
        raise Conflict(f"{path} exists and is not a backup, so it is left alone.")
    with tempfile.TemporaryDirectory(dir=path.parent) as folder:
        with _opened(draft := Path(folder, "backup")), snapshot(), transaction.atomic(_ALIAS):
            _copy("default", _ALIAS)
            connections[_ALIAS].cursor().execute(f"PRAGMA application_id = {_APPLICATION_ID}")
            head = Entry.objects.using(_ALIAS).latest("number")
        draft.chmod(0o600)
        draft.replace(path)
    return head


def _is_in_use() -> bool:
    """Holds anything that loading the bundled book did not put there."""
    local = Entry.objects.exclude(action__in=[Action.PUBLISH, Action.CORRECT, Action.POSTPONE])
    own = (User.objects, Amendment.objects.filter(bundled_digest=""), local, PriceUpload.objects)
    return any(rows.exists() for rows in own)


def restore(path: Path) -> Entry:
    """All or nothing, and only if the ledger verifies. Returns its head."""
    if not path.is_file() or not _is_backup(path):
        raise Invalid(
            f"{path} is not a Rulebook backup, or it is damaged." if path.exists() else f"There is no file {path}."
        )
    with tempfile.TemporaryDirectory() as folder:
        copy = Path(shutil.copyfile(path, Path(folder, "backup")))
        is_whole = False
        with suppress(sqlite3.Error), closing(sqlite3.connect(copy)) as file:
            is_whole = file.execute("PRAGMA integrity_check").fetchone() == ("ok",)
        if not is_whole:
            raise Invalid(f"{path} is damaged.")
        with _opened(copy), unguarded(), connection.cursor() as cursor:
            if _is_in_use():
                raise Conflict(
                    "This book is in use: it has accounts, amendments, wording or prices of its own. "
                    "Restore into a new one."
                )
            for model in _models():
                cursor.execute(f"DELETE FROM {connection.ops.quote_name(model._meta.db_table)}")
            _copy(_ALIAS, "default")
            for statement in connection.ops.sequence_reset_sql(no_style(), _models()):
                cursor.execute(statement)
            record_the_past()
            found = verify(sealed_only=True)
            if found.faults or not found.head:
                raise Invalid(
                    " ".join(["The backup does not match its ledger, so nothing was restored.", *found.faults[:10]])
                )
            rebuild()
            return found.head
