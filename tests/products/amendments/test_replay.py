"""Random histories agree with a plain replay, on the effective clock and on the publication clock."""

import datetime as dt
import random

import pytest
from django.utils import timezone

from products.audit.verify import verify
from tests.drafts import published, rule, step

RULES = ("358A01.G", "358A01.J")
DAYS = [dt.date(2014, 1, day) for day in range(1, 8)]


def replay(standing, number, date, original):
    titles = [
        (effective, order, titles[number])
        for order, (effective, titles) in enumerate(standing.values())
        if number in titles and effective <= date
    ]
    return max(titles)[2] if titles else original


@pytest.mark.parametrize("seed", range(3))
def test_random_histories(editor, admin, seed):
    chance, standing, moments = random.Random(seed), {}, []
    original = {number: rule(number)["title"] for number in RULES}
    for turn in range(12):
        roll, pk = chance.random(), chance.choice(list(standing) or [None])
        if pk and roll < 0.25:
            step(admin, pk, "withdraw", reason="Withdrawn.")
            del standing[pk]
        elif pk and roll < 0.4:
            effective, titles = standing.pop(pk)
            later = effective + dt.timedelta(2)
            standing[step(admin, pk, "postpone", effective=str(later), reason="Later.", acknowledge=True)["id"]] = (
                later,
                titles,
            )
        else:
            effective, titles = (
                chance.choice(DAYS[1:]),
                dict.fromkeys(chance.sample(RULES, chance.randint(1, 2)), f"Turn {turn}"),
            )
            changes = [{"rule": number, "title": title} for number, title in titles.items()]
            standing[published(editor, admin, *changes, effective=str(effective))] = effective, titles
        moments.append((timezone.now().isoformat(), dict(standing)))
    for at, then in moments:
        for number in RULES:
            answers = [rule(number, date=date, known_at=at)["title"] for date in DAYS]
            assert answers == [replay(then, number, date, original[number]) for date in DAYS]
    assert not verify().faults
