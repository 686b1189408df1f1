"""Brokers', clearing firms' and vendors' layouts with invented rows. Each is read, or refused with its cause."""

from pathlib import Path

import pytest
import yaml

from tests.support import calculate

pytestmark = [pytest.mark.django_db, pytest.mark.either_database]
ASKED = {
    "positions": {"date": "2010-07-06"},
    "fixing": {"product": "358A", "date": "2010-07-23"},
    "strike-history": {"product": "358A", "month": "2010-07", "series": "weekly4"},
}
CASES = {
    (name, title): case
    for name in ASKED
    for title, case in yaml.safe_load((Path(__file__).with_name("layouts") / f"{name}.yaml").read_text("utf-8")).items()
}


@pytest.mark.parametrize(("name", "title"), CASES)
def test_a_layout(name, title):
    case = CASES[name, title]
    answer, gives = calculate(name, case["rows"], **ASKED[name] | case.get("query", {})), case.get("gives")
    if isinstance(gives, str) and not gives[0].isdigit():
        assert (answer["status"], gives in answer.get("message", "")) == (400, True), answer
        return
    assert answer["status"] == 200, answer
    found = answer["result"]
    if name == "positions":
        assert {group["owner"]: int(group["net"]) for group in found["groups"]} == gives
        assert found["rows_not_checked"] == case.get("not_checked", 0)
    elif name == "fixing":
        assert found["price"] == (gives or "1101.36")
    else:
        assert [tuple(day.values()) for day in found["settlements"]] == [
            ("2010-07-06", "1024.25"),
            ("2010-07-07", "1059.25"),
        ]
