"""The random draw that assigns exercised options to those who are short."""

from bisect import bisect_right
from collections import Counter
from itertools import accumulate
from random import Random

from products.basics.refusals import Invalid

MAX_DRAWN, MAX_SHORT = 1_000_000, 1_000_000_000


def _draw(chance: Random, total: int, count: int) -> set[int]:
    """Floyd's sampling. Python promises a repeatable sequence from `random()` alone, not from `sample()`."""
    drawn: set[int] = set()
    for last in range(total - count, total):
        pick = int(chance.random() * (last + 1))
        drawn.add(last if pick in drawn else pick)
    return drawn


def assign(shorts: list[int], exercised: int, seed: int) -> list[int]:
    """Every open short contract is equally likely, and none is drawn twice."""
    total = sum(shorts)
    if total > MAX_SHORT:
        raise Invalid(f"The short positions add up to more than {MAX_SHORT:,} contracts.", "file")
    if exercised > total:
        raise Invalid(f"Only {total:,} contracts are short, so no more can be exercised.", "exercised")
    # Drawing those that escape is the same draw, and shorter.
    count = min(exercised, total - exercised)
    if count > MAX_DRAWN:
        raise Invalid(f"At most {MAX_DRAWN:,} contracts can be drawn at once.", "exercised")
    ends = list(accumulate(shorts))
    drawn = Counter(bisect_right(ends, contract) for contract in _draw(Random(seed), total, count))
    return [drawn[at] if count == exercised else short - drawn[at] for at, short in enumerate(shorts)]
