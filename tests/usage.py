"""What a running server holds, read from /proc and from PostgreSQL."""

import re
from contextlib import suppress
from pathlib import Path

from tests.support import unavailable


def children_of(pid):
    if not Path("/proc/self/task").exists():
        unavailable("this system has no /proc")
    found = []
    for listing in Path(f"/proc/{pid}/task").glob("*/children"):
        with suppress(OSError):
            found += listing.read_text().split()
    return found


def megabytes(pid, measure="VmRSS"):
    """`VmHWM` is the peak. A process that has ended has none."""
    with suppress(OSError, TypeError):
        return int(re.search(rf"{measure}:\s+(\d+)", Path(f"/proc/{pid}/status").read_text())[1]) / 1024
    return 0


def connections_of(site):
    if site.database_url:
        import psycopg

        with psycopg.connect(site.database_url) as database:
            query = "SELECT 1 FROM pg_stat_activity WHERE datname = %s AND backend_type = 'client backend'"
            return database.execute(query, [site.database_name]).rowcount - 1
    files = [file for pid in children_of(site.process.pid) for file in Path(f"/proc/{pid}/fd").iterdir()]
    return sum(file.resolve() == site.database.resolve() for file in files)
