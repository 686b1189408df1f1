"""What was typed, as words and topics to find."""

import re
from collections.abc import Callable, Collection, Iterator
from typing import NamedTuple, TypeVar

from products.search.topics import ASKING, JOINED, LIGHT, SPELLINGS, TOPICS, VERBS, Topic
from products.search.words import GLUE, folded, singular, stem, words_of

MAX_WORDS = 12
_LONGEST_PHRASE = 5
# 20,000, 0.25, 1/32 and 15:00 stay whole.
_TOKEN = re.compile(r"\d+(?:[.,:/]\d+)+(?![^\W_])|[^\W_]+")
_OWNER = re.compile(r"['’]s\b")
V = TypeVar("V")


class Wanted(NamedTuple):
    """Any one of the phrases; the first is as typed, and may be unfinished."""

    phrases: tuple[str, ...]
    unfinished: bool = False
    topic: Topic | None = None
    is_exact: bool = False  # it was in quotation marks
    is_optional: bool = False

    @property
    def kinds(self) -> tuple[str, ...]:
        return self.topic.kinds if self.topic else ()


def tokens_of(text: str) -> list[str]:
    return _TOKEN.findall(_OWNER.sub("", folded(text)).replace("%", " percent "))


def _runs(size: int, meaning: Callable[[int, int], V | None]) -> Iterator[tuple[int, int, V | None]]:
    """The start, end and meaning of each longest phrase that has one, and of each other word."""
    start = 0
    while start < size:
        ends = range(min(start + _LONGEST_PHRASE, size), start, -1)
        end, found = next(((end, found) for end in ends if (found := meaning(start, end))), (start + 1, None))
        yield start, end, found
        start = end


def respelled(tokens: list[str]) -> list[str]:
    """As the book would have it: "2 yr" and "two year" are both "2-year"."""
    runs = _runs(len(tokens), lambda start, end: SPELLINGS.get(tuple(tokens[start:end])))
    words = [word for start, end, ours in runs for word in ours or tokens[start:end]]
    return re.sub(r"(?<![^ ])(\d+) years?\b", r"\1-year", " ".join(words)).split()


def topics_in(words: list[str]) -> Iterator[tuple[list[int], Topic | None]]:
    """The places of the words of each topic, and of each other word."""
    places = [place for place, word in enumerate(words) if word not in GLUE]
    kept = tuple(singular(words[place]) for place in places)

    def topic(start: int, end: int) -> Topic | None:
        phrase, is_joined = kept[start:end], places[end - 1] - places[start] >= end - start
        if phrase in TOPICS:
            return TOPICS[phrase] if is_joined or phrase not in JOINED or len(phrase) == 1 else None
        return VERBS.get(stem(phrase[0])) if len(phrase) == 1 and phrase[0].endswith(("ing", "ed")) else None

    return ((places[start:end], found) for start, end, found in _runs(len(places), topic))


def _word(word: str) -> Wanted:
    is_plain_number = word.isascii() and word.isdigit() and 3 < len(word) < 10
    phrases = (word, f"{int(word):,}") if is_plain_number else (word,)
    return Wanted(phrases, is_optional=singular(word) in LIGHT)


def wanted_in(words: list[str], unfinished: Collection[str] = ()) -> list[Wanted]:
    found = []
    for places, topic in topics_in(words):
        typed = " ".join(words[places[0] : places[-1] + 1])
        if topic:
            found.append(Wanted(tuple(dict.fromkeys((typed, *topic.written))), topic=topic))
        elif typed not in ASKING:
            found.append(_word(typed)._replace(unfinished=typed in unfinished))
    return list(dict.fromkeys(found))[:MAX_WORDS]


def parse(text: str) -> list[Wanted]:
    """With no book at hand, so no product is recognised and the last word may be unfinished."""
    words = respelled(tokens_of(text))
    found = wanted_in(words, [word for word in words[-1:] if word.isalpha()])
    return [one._replace(phrases=tuple(" ".join(words_of(phrase)) for phrase in one.phrases)) for one in found]
