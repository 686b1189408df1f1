"""What each release stored opens whole. Its files are never made again."""

import lzma

import pytest

from tests.drafts import WEEKLY
from tests.releases.make import HERE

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
    site.run("verify_book", "--head", (HERE / f"{version}.head").read_text().strip())

    def get(path):
        return site.request(f"/api/v1/{path}", token=token)[1]

    weekly = "&".join(f"{name}={value}" for name, value in WEEKLY.items())
    ladders = (get(f"calculators/strikes/?{weekly}&date=2014-01-{day}")["result"]["strikes"] for day in (26, 27))
    assert list(map(len, ladders)) == [20, 150]
    assert [hit["title"] for hit in get("search/?q=quokka")["results"]] == ["Accumulation of Positions"]
    assert "Entered in error." in [event["reason"] for event in get("audit/?user=adam")["results"]]
    assert get("audit/?user=edith&rule=353A01.G")["count"]
