"""The books that are measured, on either database. They are cleared away at the end."""

import tempfile
from contextlib import contextmanager
from pathlib import Path

from django.db import connection

from tests.servers import Site, new_postgresql_database, postgresql

_made = []


@contextmanager
def prepared(on):
    with tempfile.TemporaryDirectory() as folder:
        _made.append(site := Site(Path(folder, "bundled"), new_postgresql_database() if on == "postgresql" else None))
        try:
            site.run("prepare")
            yield site
        finally:
            for made in _made:
                made.stop()
                if made.database_url:
                    postgresql(f"DROP DATABASE {made.database_name} WITH (FORCE)")


def copied(site, name):
    """For a part that writes. Nothing may be serving the original."""
    connection.close()
    _made.append(copy := Site(site.folder.with_name(name), site.database_url and new_postgresql_database(site)))
    return copy if site.database_url else copy.copy_of(site)
