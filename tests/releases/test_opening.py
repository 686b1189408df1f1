"""What each release stored opens whole. Its files are never made again."""

import json
import lzma
import subprocess
import sys
import urllib.request
import zipfile

import pytest

from tests.drafts import WEEKLY
from tests.releases.make import HERE
from tests.servers import OPENER
from tests.support import as_shown_in

pytestmark = pytest.mark.either_database


@pytest.mark.parametrize(("kept", "on"), [("database", "sqlite"), ("backup", "sqlite"), ("backup", "postgresql")])
@pytest.mark.parametrize("version", sorted(path.stem for path in HERE.glob("*.head")))
def test_it_opens_with_its_amendments_and_history(new_site, tmp_path, version, kept, on):
    site = new_site(on, empty=True)
    path = site.database if kept == "database" else tmp_path / "backup"
    path.write_bytes(lzma.decompress((HERE / f"{version}.{kept}.xz").read_bytes()))
    if kept == "backup":
        site.run("restore", path)
    token = site.start().token("audrey", "auditor")
    head = (HERE / f"{version}.head").read_text().strip()
    site.run("verify_book", "--head", head)

    def get(path):
        return site.request(f"/api/v1/{path}", token=token)[1]

    answers = json.loads(lzma.decompress((HERE / f"{version}.answers.xz").read_bytes()))
    for question, before in answers.items():
        assert as_shown_in(before, get(f"calculators/{question}")["result"]) == before, question
    weekly = "&".join(f"{name}={value}" for name, value in WEEKLY.items())
    ladders = (get(f"calculators/strikes/?{weekly}&date=2014-01-{day}")["result"]["strikes"] for day in (26, 27))
    # Since 1.1.0 the bundled book itself has 50 each side from 2013.
    assert list(map(len, ladders)) == [20 if version == "1.0.0" else 100, 150]
    assert ("held back" in site.log) == (version == "1.0.0")
    assert [hit["title"] for hit in get("search/?q=quokka")["results"]] == ["Accumulation of Positions"]
    assert "Entered in error." in [event["reason"] for event in get("audit/?user=adam")["results"]]
    assert get("audit/?user=edith&rule=353A01.G")["count"]

    evidence = f"{site.url}/api/v1/rules/cme/358A01.G/evidence/"
    with OPENER.open(urllib.request.Request(evidence, headers={"Authorization": f"Token {token}"})) as reply:
        (pack := tmp_path / "evidence.zip").write_bytes(reply.read())
    with zipfile.ZipFile(pack) as archive:
        script = archive.extract("verify.py", tmp_path)
    checked = subprocess.run([sys.executable, "-I", script, pack, "--head", head], capture_output=True, text=True)
    assert "publish 14-013, by adam, self-approved, written by adam" in checked.stdout
