"""What tests of every part share."""

import os
import re
from decimal import Decimal
from pathlib import Path

import pytest
from django.core.files.uploadedfile import SimpleUploadedFile
from django.test import Client

ROOT = Path(__file__).resolve().parent.parent
PASSWORD = "a long enough phrase"
# A new book's ledger has an entry for each, and its amendments are numbered in this order.
FILED = sorted(path.parent.name for path in ROOT.glob("products/bundled/*/amendment.yaml"))
BUNDLED = FILED + sorted(path.parent.name for path in ROOT.glob("products/bundled/later/*/amendment.yaml"))
FOURTH_WEEKLY = BUNDLED.index("2010-07-06-10-165") + 1


def unavailable(reason):
    """A user's machine may lack a browser or PostgreSQL. CI may not."""
    (pytest.fail if os.environ.get("CI") else pytest.skip)(reason)


def shared(name):
    """The filings and prices are not ours to ship."""
    path = ROOT.parent / "shared" / name
    if not path.exists():
        pytest.skip(f"../shared/{name} is not here")
    return path


def calculate(name, file=None, **query):
    """The API's JSON, with its status. `file` is bytes or text."""
    url = f"/api/v1/calculators/{name}/"
    if file is None:
        response = Client().get(url, query)
    else:
        data = file.encode() if isinstance(file, str) else file
        response = Client().post(url, query | {"file": SimpleUploadedFile("file", data)})
    return response.json() | {"status": response.status_code}


def result(name, file=None, **query):
    answer = calculate(name, file, **query)
    assert answer["status"] == 200, answer
    return answer["result"]


def outcome(name, check, **query):
    """Of one check in a verdict."""
    return next(found["outcome"] for found in result(name, **query)["checks"] if found["name"] == check)


def faults(name, file=None, **query):
    answer = calculate(name, file, **query)
    assert (answer["status"], answer.get("code")) == (400, "invalid"), answer
    return answer["fields"]


def notices(answer):
    return {notice["code"] for notice in answer["notices"]}


def as_shown_in(want, got):
    """What was got, with only the keys that are wanted, and decimals compared by value."""
    if isinstance(want, dict) and isinstance(got, dict):
        return {key: as_shown_in(value, got.get(key, "<absent>")) for key, value in want.items()}
    if isinstance(want, list) and isinstance(got, list) and len(want) == len(got):
        return list(map(as_shown_in, want, got))
    if all(isinstance(text, str) and re.fullmatch(r"-?\d+(\.\d+)?", text) for text in (want, got)):
        return want if Decimal(want) == Decimal(got) else got
    return got if type(got) is type(want) else (type(got), got)
