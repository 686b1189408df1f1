"""Which spans have each thing that is wanted, and where."""

from collections.abc import Iterable
from functools import reduce
from itertools import islice, pairwise, product
from operator import and_, or_

from products.search.postings import AMENDMENT, OFTEN, TEXT, TITLE, indexed_words, keys_for
from products.search.query import Wanted
from products.search.shelf import Shelf

_MOST_ENDINGS = 30


def union(sets: Iterable[int]) -> int:
    return reduce(or_, sets, 0)


def intersection(sets: Iterable[int]) -> int:
    """Of no sets it is everything."""
    return reduce(and_, sets, -1)


class Match:
    def __init__(self, shelf: Shelf, wanted: Wanted) -> None:
        self.shelf, self.wanted = shelf, wanted
        # For each phrase, the book's spellings of each of its words.
        self.phrases = [[self._forms(word) for word in indexed_words(phrase)] for phrase in wanted.phrases]

    def _forms(self, word: str) -> list[str]:
        if self.wanted.is_exact:
            return [word]
        if self.wanted.unfinished:
            return list(islice(self.shelf.starting(word), _MOST_ENDINGS))
        return self.shelf.forms(word, loosely=not self.wanted.topic)

    @staticmethod
    def _links(place: str, phrase: list[list[str]]) -> list[list[str]]:
        """A phrase is there if one key of each link is."""
        links = [product(*pair) for pair in pairwise(phrase)] or [product(*phrase)]
        return [[key for words in link for key in keys_for(place, list(words))] for link in links]

    def _in(self, place: str, phrases: list[list[list[str]]]) -> int:
        found = (self._links(place, phrase) for phrase in phrases)
        return union(intersection(union(self.shelf[key] for key in link) for link in links) for links in found)

    @property
    def keys(self) -> list[str]:
        places = (TEXT, TITLE, OFTEN, AMENDMENT)
        words = [key for place in places for p in self.phrases for link in self._links(place, p) for key in link]
        return [*words, *(f"kind:{mark}{kind}" for kind in self.wanted.kinds for mark in ("", ">"))]

    def at(self, place: str) -> int:
        return self._in(place, self.phrases)

    def as_typed(self, place: str) -> int:
        return self._in(place, self.phrases[:1])

    def stating(self, kinds: Iterable[str], mark: str = "") -> int:
        return union(self.shelf[f"kind:{mark}{kind}"] for kind in kinds)

    def keys_beside(self, place: str, other: "Match") -> list[str]:
        """For this as typed, followed at once by the other."""
        pair = [*self.phrases[0][-1:], *other.phrases[0][:1]]
        return self._links(place, pair)[0] if len(pair) == 2 else []
