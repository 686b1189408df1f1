"""`python -m tests.releases.make VERSION` leaves this release's database and backup for later releases to open."""

import lzma
import sqlite3
import sys
import tempfile
from contextlib import closing
from pathlib import Path

from tests.drafts import body, publish_on, weekly_strikes
from tests.servers import Site

HERE = Path(__file__).parent
FILING = b"358A01.G. Accumulation\n\nAccounts are added up."


def fill(site):
    admin = site.token("adam", "admin")
    terms = site.request("/api/v1/rules/cme/358A01.E/?date=2010-07-06")[1]["terms"]
    publish_on(site, admin, weekly_strikes(75, terms))
    mistake = publish_on(site, admin, {"rule": "358A01.G", "title": "A mistake"}, reference="14-013")
    site.request(f"/api/v1/amendments/{mistake}/withdraw/", {"reason": "Entered in error."}, admin)
    publish_on(site, admin, {"rule": "358A01.G", "summary": "A quokka’s words."}, reference="14-014")
    editor = site.token("edith", "editor")
    site.request("/api/v1/amendments/", body({"rule": "353A01.G", "title": "Drafted"}, reference="14-015"), editor)
    site.request("/api/v1/filings/", {"exchange": "cme"}, editor, file=FILING)


def main(version):
    with tempfile.TemporaryDirectory() as folder:
        site = Site(Path(folder)).start()
        try:
            fill(site)
        finally:
            site.stop()
        with closing(sqlite3.connect(site.database)) as database:
            database.execute("VACUUM INTO ?", [f"{folder}/database"])
        (HERE / f"{version}.head").write_text(site.run("backup", "backup").stdout.split()[-1] + "\n")
        for name in ("database", "backup"):
            with (HERE / f"{version}.{name}.xz").open("xb") as kept:
                kept.write(lzma.compress(Path(folder, name).read_bytes()))


if __name__ == "__main__":
    main(sys.argv[1])
