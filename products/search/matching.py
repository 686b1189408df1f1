"""Which spans have each thing that is wanted, and where."""

from collections.abc import Iterable
from functools import reduce
from itertools import islice, pairwise, product
from operator import and_, or_

from products.search.postings import AMENDMENT, OFTEN, TEXT, TITLE, indexed_words, key_for
from products.search.query import Wanted
from products.search.shelf import Shelf

_MOST_ENDINGS = 30


def union(sets: Iterable[int]) -> int:
    return reduce(or_, sets, 0)


def intersection(sets: Iterable[int]) -> int:
    """Of no sets it is everything."""
    return reduce(and_, sets, -1)


def _links(phrase: list[list[str]]) -> list[list[str]]:
    """A phrase is there if one word, or pair of words, of each link is."""
    return [[f"{a} {b}" for a, b in product(*pair)] for pair in pairwise(phrase)] or phrase


class Match:
    def __init__(self, shelf: Shelf, wanted: Wanted) -> None:
        self.shelf, self.wanted = shelf, wanted
        # For each phrase, the book's spellings of each of its words.
        self.phrases = [[self._forms(word) for word in indexed_words(phrase)] or [[]] for phrase in wanted.phrases]
        self._links = [_links(phrase) for phrase in self.phrases]
        self._found: dict[str, list[int]] = {}

    def _forms(self, word: str) -> list[str]:
        if self.wanted.is_exact:
            return [word]
        if self.wanted.unfinished:
            return list(islice(self.shelf.starting(word), _MOST_ENDINGS))
        return self.shelf.forms(word, loosely=not self.wanted.topic)

    @property
    def keys(self) -> list[str]:
        words = {words for links in self._links for link in links for words in link}
        kinds = [f"kind:{mark}{kind}" for kind in self.wanted.kinds for mark in ("", ">")]
        return kinds + [key_for(place, one) for place in (TEXT, TITLE, OFTEN, AMENDMENT) for one in words]

    def _each_phrase(self, place: str) -> list[int]:
        if place not in self._found:
            self._found[place] = [
                intersection([self.shelf.any_of([key_for(place, words) for words in link]) for link in links])
                for links in self._links
            ]
        return self._found[place]

    def at(self, place: str) -> int:
        return union(self._each_phrase(place))

    def as_typed(self, place: str) -> int:
        return self._each_phrase(place)[0]

    def stating(self, kinds: Iterable[str], mark: str = "") -> int:
        return self.shelf.any_of([f"kind:{mark}{kind}" for kind in kinds])

    def keys_beside(self, place: str, other: "Match") -> list[str]:
        """For this as typed, followed at once by the other."""
        return [key_for(place, words) for words in _links([self.phrases[0][-1], other.phrases[0][0]])[0]]
