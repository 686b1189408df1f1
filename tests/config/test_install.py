"""Each way of installing gives a command that serves everything, away from the checkout."""

import os
import re
import subprocess
import sys
import sysconfig
import venv
from pathlib import Path

import pytest

from tests.servers import OPENER, Site
from tests.support import ROOT, unavailable
from tests.workbooks import rows_of, workbook

pytestmark = pytest.mark.either_database


def pip(python, *arguments):
    subprocess.run([sys.executable, "-m", "pip", "--quiet", "--python", python, *arguments], check=True)


@pytest.mark.parametrize("way", ["folder", "wheel", "git"])
def test_it_installs_and_serves(tmp_path, prepared, way):
    if way == "git" and not (ROOT / ".git").exists():
        unavailable("this is not a git checkout")
    venv.create(tmp_path / "env", symlinks=True)
    python = tmp_path / "env/bin/python"
    # CI resolves the declared dependencies afresh, once. Otherwise this environment's are borrowed, with no network.
    offline = [] if way == "wheel" and os.environ.get("CI") else ["--no-deps", "--no-build-isolation"]
    if offline:
        (next((tmp_path / "env").glob("lib/*/site-packages")) / "borrowed.pth").write_text(
            sysconfig.get_path("purelib")
        )
    source = {"folder": ROOT, "git": f"git+{ROOT.as_uri()}"}.get(way)
    if way == "wheel":
        pip(sys.executable, "wheel", "--no-deps", "--no-build-isolation", "--wheel-dir", tmp_path, ROOT)
        (source,) = Path(tmp_path).glob("*.whl")
    pip(python, "install", *offline, source)
    site = Site(tmp_path / "elsewhere", program=[tmp_path / "env/bin/rulebook"], PYTHONPATH="")
    if way != "wheel":
        site.copy_of(prepared)  # one first start is enough
    try:
        site.start()
        assert "Fourth weekly" in site.request("/products/358A/?date=2010-07-06")[1]
        assert [
            site.request(path)[0] for path in ("/static/rulebook.css", "/glossary/", "/calculators/positions/")
        ] == [200] * 3
        hashed = re.search(r"/static/rulebook\.\w+\.css", site.request("/")[1])[0]
        with OPENER.open(site.url + hashed) as styles:
            assert "immutable" in styles.headers["Cache-Control"]
        rows = workbook(rows_of("owner,product,month,type,quantity\nAcme,358,2010-09,future,5"))
        assert site.request("/api/v1/calculators/positions/", {"date": "2010-07-06"}, file=rows)[0] == 200
    finally:
        site.stop()
