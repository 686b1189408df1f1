"""Real servers: starting, sharing a database, and publishing at once."""

import re
from concurrent.futures import ThreadPoolExecutor

import pytest

from tests.drafts import body, publish_on
from tests.servers import MANAGE
from tests.support import BUNDLED, shared

pytestmark = pytest.mark.either_database
BOTH = pytest.mark.parametrize("on", ["sqlite", "postgresql"])
RULE = "/api/v1/rules/cme/358A01.G/"


def test_a_first_start_serves_everything_and_prints_the_one_time_link(new_site):
    site = new_site("sqlite", empty=True, program=MANAGE).start("--filings", shared("filings"))
    link = re.search(r"/accounts/first-admin/\S+", site.log)[0]
    paths = ["/", link, "/static/rulebook.css", "/static/django_htmx/htmx-2.min.js", "/api/docs/", "/api/v1/schema/"]
    assert [site.request(path)[0] for path in paths] == [200] * len(paths)
    assert site.request(RULE)[1]["text"]
    assert (site.folder / "secret-key").stat().st_mode & 0o077 == 0
    assert "Cannot serve" in site.run("serve", "--port", site.url.rpartition(":")[2], check=False).stderr


@BOTH
def test_two_starting_together_load_the_book_once_and_see_each_others_publications(new_site, on):
    first = new_site(on, empty=True)
    second = new_site(on, first.database_url, empty=True)
    if on == "sqlite":
        second.env = first.env
    for site in [first.launch(), second.launch()]:
        site.wait()
    assert f"ledger of {len(BUNDLED)} entries" in first.run("verify_book").stdout
    # The link is signed, so it shows that they share a key.
    assert second.request(re.search(r"/accounts/first-admin/\S+", first.log)[0])[0] == 200
    token = first.token("adam", "admin")
    for turn, (writer, reader) in enumerate([(first, second), (second, first)]):
        reader.request(RULE)
        publish_on(writer, token, {"rule": "358A01.G", "title": f"Turn {turn}"})
        assert reader.request(RULE)[1]["title"] == f"Turn {turn}"
    assert token not in first.log + second.log


@BOTH
def test_simultaneous_publications_leave_a_valid_ledger(new_site, on):
    site = new_site(on).start(workers=2)
    token, drafts = site.token("adam", "admin"), []
    for number in ("358A01.G", "358A01.G", "358A01.H", "358A01.J"):
        drafts.append(site.request("/api/v1/amendments/", body({"rule": number, "title": "New"}), token)[1]["id"])
        site.request(f"/api/v1/amendments/{drafts[-1]}/submit/", {}, token)
    with ThreadPoolExecutor(8) as pool:
        statuses = list(
            pool.map(lambda pk: site.request(f"/api/v1/amendments/{pk}/publish/", {}, token)[0], drafts * 2)
        )
    assert sorted(statuses) == [200] * 3 + [409] * 5
    assert f"matches its ledger of {len(BUNDLED) + 3} entries" in site.run("verify_book").stdout


def test_a_refused_upload_is_told_why(new_site):
    site = new_site("sqlite").start()
    assert site.request("/api/v1/calculators/positions/", file=b"x" * 60 * 2**20)[1]["code"] == "too_large"
    assert site.request("/api/v1/filings/", file=b"x" * 20 * 2**20)[0] == 401


def test_the_documented_production_set_up(new_site):
    site = new_site("sqlite", RULEBOOK_URL="https://rules.example.com", RULEBOOK_REQUIRE_LOGIN="true")
    assert "no issues" in site.run("check", "--deploy", "--fail-level", "WARNING").stdout
    proxied = {"X-Forwarded-Proto": "https", "Host": "rules.example.com"}
    assert site.start().request("/api/v1/products/", headers=proxied)[0] == 401
    assert site.request("/accounts/sign-in/", headers=proxied | {"Host": "other.example.com"})[0] == 400
