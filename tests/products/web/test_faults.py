"""Killed, out of disk, read-only, or without its database: nothing is half-saved, and the book verifies."""

import os
import shutil
import sqlite3
import subprocess
import tempfile
import time
from concurrent.futures import ThreadPoolExecutor
from contextlib import closing, suppress
from pathlib import Path

import pytest

from tests.drafts import body, publish_on
from tests.servers import free_port
from tests.support import BUNDLED, unavailable

pytestmark = pytest.mark.either_database
MANY = [
    {"rule": f"358A{n}.{letter}", "title": "New", "summary": "Words. " * 600}
    for n in range(40, 46)
    for letter in "ABCDEFGHIJ"
]
FILING = "\n\n".join(f"{change['rule']}. New\n\nThe words of this rule." for change in MANY).encode()


def is_writing(site):
    if site.database_url:
        import psycopg

        with psycopg.connect(site.database_url) as db:
            return db.execute(
                "SELECT 1 FROM pg_stat_activity WHERE datname = current_database() AND backend_xid IS NOT NULL"
            ).fetchone()
    with suppress(sqlite3.OperationalError), closing(sqlite3.connect(site.database, timeout=0)) as db:
        db.execute("BEGIN IMMEDIATE")
        return False
    return True


def killed_during(site, *request, **more):
    """Whether it died before it could answer."""
    with ThreadPoolExecutor(1) as pool:
        answer = pool.submit(site.request, *request, **more)
        while not answer.done() and not is_writing(site):
            time.sleep(0.002)
        site.stop()
        return answer.exception() is not None


@pytest.mark.parametrize("on", ["sqlite", "postgresql"])
def test_killed_in_the_middle_of_an_import_and_of_a_publication(new_site, on):
    site = new_site(on).start()
    token = site.token("adam", "admin")
    assert killed_during(site, "/api/v1/filings/", {"exchange": "cme"}, token, file=FILING)
    assert site.start().request("/api/v1/audit/?action=draft", token=token)[1]["count"] == 0
    path = f"/api/v1/amendments/{site.request('/api/v1/amendments/', body(*MANY), token)[1]['id']}"
    site.request(f"{path}/submit/", {}, token)
    assert killed_during(site, f"{path}/publish/", {}, token)
    rules = len(site.start().request("/api/v1/chapters/cme/358A/")[1]["rules"])
    # The kill may land after the commit, but never inside it.
    assert (site.request(f"{path}/", token=token)[1]["status"], rules) in (("submitted", 18), ("published", 78))
    assert "matches its ledger" in site.run("verify_book").stdout


def test_a_full_disk(new_site):
    site = new_site("sqlite")
    token = site.token("adam", "admin")
    # No file may grow past this, which SQLite meets just as it would a full disk.
    site.start(largest_file=200_000)
    status, refusal = site.request("/api/v1/amendments/", body(*MANY), token)
    assert (status, "disk is full" in refusal["message"]) == (503, True)
    assert site.request("/api/v1/audit/?action=draft", token=token)[1]["count"] == 0
    assert site.request("/products/358A/")[0] == 200
    assert f"matches its ledger of {len(BUNDLED)}" in site.run("verify_book").stdout


def test_a_read_only_database(new_site):
    site = new_site("sqlite")
    token = site.token("adam", "admin")
    # File modes do not bind root, so SQLite's own header is what forbids writing.
    with site.database.open("r+b") as file:
        file.seek(18)
        file.write(b"\x03")
    status, refusal = site.start().request("/api/v1/amendments/", body(MANY[0]), token)
    assert (status, "read-only" in refusal["message"]) == (503, True)
    assert site.request("/products/358A/")[0] == 200
    assert f"matches its ledger of {len(BUNDLED)}" in site.run("verify_book").stdout


@pytest.fixture
def own_postgresql():
    """A server that this test may stop. Gives its address, and its `pg_ctl`."""
    if not shutil.which("initdb"):
        unavailable("PostgreSQL's initdb is not on PATH")
    owner, port, folder = "postgres" if os.geteuid() == 0 else None, free_port(), Path(tempfile.mkdtemp())
    if owner:
        shutil.chown(folder, owner)

    def run(program, *arguments):
        subprocess.run([program, "-D", folder, *arguments], user=owner, cwd="/", check=True, stdout=subprocess.DEVNULL)

    def control(*arguments):
        run("pg_ctl", "-w", "-l", folder / "log", "-o", f"-h 127.0.0.1 -p {port} -k {folder}", *arguments)

    run("initdb", "-U", "postgres", "-A", "trust", "-E", "UTF8", "--no-sync")
    control("start")
    yield f"postgresql://postgres@127.0.0.1:{port}/postgres", control
    control("stop", "-m", "immediate")
    shutil.rmtree(folder)


def test_postgresql_restarts_under_load(new_site, own_postgresql):
    url, control = own_postgresql
    site = new_site("sqlite", empty=True, DATABASE_URL=url).start()
    token, statuses, until = site.token("adam", "admin"), set(), [time.monotonic() + 60]

    def read(path):
        while time.monotonic() < until[0]:
            statuses.add(site.request(path)[0])

    def write():
        while time.monotonic() < until[0]:
            with suppress(KeyError, AssertionError):
                publish_on(site, token, {"rule": "358A01.G", "title": "Under load"})

    with ThreadPoolExecutor(3) as pool:
        work = [pool.submit(read, "/products/358A/"), pool.submit(read, "/api/v1/search/?q=tick"), pool.submit(write)]
        time.sleep(1)
        control("stop", "-m", "immediate")
        down = site.request("/healthz"), site.request("/products/358A/")
        control("start")
        until[0] = time.monotonic() + 1
    assert [job.exception() for job in work] == [None] * 3
    assert (down[0][0], down[1][0], "cannot be reached" in down[1][1], statuses - {503}) == (503, 503, True, {200})
    publish_on(site, token, {"rule": "358A01.G", "title": "Afterwards"})
    assert "matches its ledger" in site.run("verify_book").stdout
