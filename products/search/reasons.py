"""Finding amendments, by their reference or by the words of their title and reason."""

import datetime as dt
import re
from collections import defaultdict
from functools import lru_cache
from typing import NamedTuple

from products.models import Amendment, Record, Subject
from products.search.words import words_of


class _Listed(NamedTuple):
    exchange: str
    effective: dt.date
    place: int


def _names(reference: str) -> set[str]:
    """ "Advisory 14-403" is also 14-403. A reference in prose is no name, or it would take over ordinary questions."""
    parts = reference.split()
    names = [part for part in parts if re.fullmatch(r"\w*\d-[\w-]+|\w+-\d[\w-]*|\d{5,}", part)]
    is_prose = len(parts) > 1 and sum(map(str.isalpha, reference)) > 12
    return {"".join(words_of(name)) for name in (names if is_prose else [*names, reference])}


class Standing:
    """The amendments that stand at one ledger entry, each known by the entry that published it."""

    def __init__(self, head: int, digest: str) -> None:
        columns = ("publication", "reference", "exchange", "effective_date", "place")
        self._listed: dict[int, _Listed] = {}
        self.by_reference: dict[str, list[int]] = defaultdict(list)  # without its punctuation
        for entry, reference, *listed in Amendment.objects.in_edition(head).values_list(*columns):
            self._listed[entry] = _Listed(*listed)
            for name in _names(reference):
                self.by_reference[name].append(entry)
        self.at = lru_cache(maxsize=256)(self._at)
        self.of_chapter = lru_cache(maxsize=128)(self._of_chapter)

    def _at(self, entry: int) -> Amendment:
        return Amendment.objects.get(publication=entry)

    def _of_chapter(self, exchange: str, chapter: str) -> set[int]:
        records = Record.objects.filter(exchange=exchange, chapter=chapter)
        return set(records.values_list("amendment__publication", flat=True))

    def rules_changed(self, entry: int) -> list[tuple[str, str, str]]:
        records = Record.objects.filter(entry=entry, amendment=self.at(entry), subject=Subject.RULE)
        return list(records.values_list("exchange", "chapter", "number"))

    def nearest_first(self, entries: set[int], date: dt.date, exchange: str | None) -> list[int]:
        """Those in effect by the date, then those still to come."""
        found = [(n, one) for n in entries if (one := self._listed.get(n)) and exchange in (None, one.exchange)]
        found.sort(key=lambda pair: (pair[1].effective > date, abs(pair[1].effective - date), -pair[1].place))
        return [entry for entry, _ in found]


standing = lru_cache(maxsize=3)(Standing)
