"""Invented rows in brokers', clearing firms' and vendors' layouts. Each gives the answer of its clean twin."""

import json
from pathlib import Path

import pytest

from tests.support import calculate

pytestmark = [pytest.mark.django_db, pytest.mark.either_database]
FOLDER = Path(__file__).with_name("exports")
CASES = {case["file"]: case for case in map(json.loads, (FOLDER / "cases.jsonl").read_text().splitlines())}


def essence(result):
    groups = [(group["owner"], group["group"], group["net"], group["status"]) for group in result.get("groups", ())]
    return groups, result.get("tier"), result.get("price"), result.get("strikes")


@pytest.mark.parametrize("name", CASES)
def test_an_export_gives_the_answer_of_its_clean_twin(name):
    case = CASES[name]
    found, clean = (
        calculate(case["calculator"], (FOLDER / file).read_bytes(), **case["query"]) for file in (name, case["same_as"])
    )
    if case.get("or_refused"):
        assert "No header was found" in found["message"]
    else:
        assert found["status"] == 200, found
        assert essence(found["result"]) == essence(clean["result"])
