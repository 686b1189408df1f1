"""The worked cases: only the keys that a case shows are compared, and decimals by value."""

import json
from functools import cache
from pathlib import Path

import pytest
from django.test import Client
from jsonschema import Draft202012Validator

from calculators.declared import CALCULATORS
from tests.support import as_shown_in, calculate, notices, shared

HERE = Path(__file__).parent
CASES = [json.loads(line) for path in sorted(HERE.glob("cases/*.jsonl")) for line in path.read_text().splitlines()]


@cache
def schemas():
    return Client().get("/api/v1/schema/", {"format": "json"}).json()["components"]


@pytest.mark.parametrize("case", CASES, ids=lambda case: f"{case['calculator']}: {case['why']}")
def test_case(db, case):
    name = case.get("file")
    file = name and (shared(name) if name.startswith("prices/") else HERE / name).read_bytes()
    answer = calculate(case["calculator"], file, **case["query"])
    if "error" in case:
        assert (answer["code"], answer["status"] // 100) == (case["error"], 4)
        return
    assert answer["status"] == 200, answer
    assert as_shown_in(case["result"], answer["result"]) == case["result"]
    assert set(case.get("cites", [])) <= {citation["rule"] for citation in answer["citations"]}
    assert set(case.get("notices", [])) <= notices(answer)
    named = f"#/components/schemas/{CALCULATORS[case['calculator']].answer_type.__name__}"
    Draft202012Validator({"$ref": named, "components": schemas()}).validate(answer)
