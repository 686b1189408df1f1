"""The governing rule comes first for each question of questions.txt."""

from fnmatch import fnmatch
from pathlib import Path
from urllib.parse import urlencode

import pytest
from django.test import Client

from products.filings.attach import attach_folder
from tests.support import shared

LINES = Path(__file__).with_name("questions.txt").read_text().splitlines()
QUESTIONS = dict(line.split(" | ") for line in LINES if line and not line.startswith("#"))


def address(question):
    return f"/api/v1/search/?{urlencode({'q': question, 'date': '2010-07-06'})}"


@pytest.mark.django_db
@pytest.mark.parametrize("wording", ["restated", "official"])
def test_the_governing_rule_is_first(wording):
    if wording == "official":
        list(attach_folder(shared("filings")))
    client, wrong = Client(), {}
    for question, right in QUESTIONS.items():
        first = [hit["number"] for hit in client.get(address(question)).json()["results"][:1]]
        if not any(fnmatch(number, pattern) for number in first for pattern in right.split()):
            wrong[question] = first
    assert len(QUESTIONS) > 100
    assert wrong == {}


@pytest.mark.either_database
def test_both_databases_give_the_same_results(new_site):
    sites = [new_site(on).start() for on in ("postgresql", "sqlite")]
    for question in ["limit down", "above", "below", "before", "no", *list(QUESTIONS)[:12]]:
        first, second = (site.request(address(question))[1] | {"next": None} for site in sites)
        assert first["count"]
        assert first == second
