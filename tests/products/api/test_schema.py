import os
import subprocess
import sys
from pathlib import Path

import pytest

from tests.drafts import body

CHECKS = "not_a_server_error,status_code_conformance,content_type_conformance,response_schema_conformance"


def test_no_request_gives_a_500_and_every_answer_matches_the_schema(new_site):
    site = new_site(RULEBOOK_UPLOADS_PER_MINUTE="100000").start()
    token = site.token("adam", "admin")
    site.request("/api/v1/amendments/", body({"rule": "358A01.G", "title": "New"}), token)
    command = [Path(sys.executable).with_name("schemathesis"), "run", f"{site.url}/api/v1/schema/", "--seed", "1"]
    command += [
        "--checks",
        CHECKS,
        "--phases",
        "examples,fuzzing",
        "--max-examples",
        "20" if os.environ.get("CI") else "5",
        "--generation-database",
        "none",
    ]
    command += ["--suppress-health-check", "all", "--header", f"Authorization: Token {token}"]
    done = subprocess.run(command, cwd=site.folder, capture_output=True, text=True)
    assert done.returncode == 0, done.stdout[-6000:]
    assert "Traceback" not in site.log


@pytest.mark.either_database
def test_the_schema_is_valid_and_the_migrations_are_complete(prepared):
    assert "openapi: 3.1.0" in prepared.run("spectacular", "--validate", "--fail-on-warn").stdout
    assert "No changes" in prepared.run("makemigrations", "--check", "--dry-run").stdout
