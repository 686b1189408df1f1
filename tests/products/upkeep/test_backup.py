import sqlite3
from concurrent.futures import ThreadPoolExecutor
from contextlib import closing

import pytest

from tests.drafts import publish_on
from tests.support import BUNDLED

pytestmark = pytest.mark.either_database
FILING = b"358A01.G. Accumulation\n\nAccounts are added up."


def head(done):
    return done.stdout.split()[-1]


def test_a_book_moves_to_postgresql_and_back_whole(new_site, tmp_path):
    source = new_site("sqlite").start()
    token = source.token("adam", "admin")
    source.request("/api/v1/filings/", {"exchange": "cme"}, token, file=FILING)
    publish_on(source, token, {"rule": "358A01.G", "summary": "A quokka’s words."})
    paths = [
        "/api/v1/audit/",
        "/api/v1/search/?q=quokka",
        f"/api/v1/amendments/{len(BUNDLED) + 1}/",
        "/api/v1/rules/cme/358A01.G/",
    ]
    expected, digest = [source.request(path, token=token) for path in paths], head(source.run("verify_book"))
    for on in ("postgresql", "sqlite"):
        source.run("backup", tmp_path / "backup")
        source = new_site(on)
        assert head(source.run("restore", tmp_path / "backup")) == head(source.run("verify_book")) == digest
        source.start()
        assert [source.request(path, token=token) for path in paths] == expected
        assert "in use" in source.run("restore", tmp_path / "backup", check=False).stderr
    with closing(sqlite3.connect(source.database)) as db:
        assert db.execute("SELECT data FROM products_document").fetchall() == [(FILING,)]


@pytest.mark.parametrize("on", ["sqlite", "postgresql"])
def test_a_backup_made_while_publishing_verifies_and_can_be_built_on(new_site, tmp_path, on):
    site = new_site(on).start()
    token = site.token("adam", "admin")
    with ThreadPoolExecutor(1) as pool:
        backup = pool.submit(site.run, "backup", tmp_path / "backup")
        while not backup.done():
            publish_on(site, token, {"rule": "358A01.G", "title": "Meanwhile"})
    restored = new_site(on)
    assert head(restored.run("restore", tmp_path / "backup")) == head(backup.result())
    assert publish_on(restored.start(), token, {"rule": "358A01.G", "title": "Afterwards"})


def test_bad_files_are_refused_and_nothing_is_lost(new_site, tmp_path):
    site, good, bad = new_site("sqlite"), tmp_path / "good", tmp_path / "bad"
    digest = head(site.run("backup", good))
    assert "left alone" in site.run("backup", site.database, check=False).stderr
    whole = good.read_bytes()
    for content, cause in (
        (b"text", "not a Rulebook backup"),
        (whole[: len(whole) // 2], "damaged"),
        (whole.replace(b"Exercise Prices", b"Exercise Prizes"), "does not match"),
    ):
        bad.write_bytes(content)
        assert cause in site.run("restore", bad, check=False).stderr
    assert head(site.run("verify_book")) == digest
