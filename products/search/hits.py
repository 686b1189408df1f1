"""A rule that was found: the passage that shows why, and its siblings."""

import re
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from itertools import islice

from django.utils.html import escape
from django.utils.safestring import SafeString, mark_safe
from rapidfuzz import fuzz

from products.book.versions import Rule
from products.search.index import body_of
from products.search.matching import Match
from products.search.words import words_of

# Wording holds no control characters, so these can mark the matches.
_START, _STOP = "\x02", "\x03"
_BEFORE, _LENGTH, _MOST_PLACES = 60, 220, 40
# Words such as "of" and "the" may come between those of a phrase.
_BETWEEN = r"\W+(?:\w{1,3}\W+){0,2}?"
# Siblings differ in names and figures, which are about this share of a short rule.
_ALIKE, _COMPARED = 80, 2000


def _passage(body: str, start: int, places: Iterable[tuple[int, int]] = ()) -> str:
    """Whole words from about there, with these places marked."""
    first = at = body.rfind(" ", 0, start) + 1
    end = body.find(" ", first + _LENGTH, first + _LENGTH + 40)
    end, parts = first + _LENGTH + 40 if end < 0 else end, []
    for opens, closes in places:
        if first <= opens and closes <= end:
            parts += [body[at:opens], _START, body[opens:closes], _STOP]
            at = closes
    return "".join(["…" * (first > 0), *parts, body[at:end], "…" * (end < len(body))])


class Snippets:
    """Picks the passage of a text that has most of what was wanted, and marks it."""

    def __init__(self, matches: list[Match]) -> None:
        phrases = sorted((p for match in matches for p in match.phrases if all(p)), key=len, reverse=True)
        # Each choice starts with a plain word, which lets the engine skip ahead.
        choices = [
            _BETWEEN.join([word, *(f"(?:{'|'.join(forms)})" for forms in rest)])
            for first, *rest in phrases
            for word in first
        ]
        self._pattern = re.compile(rf"(?:{'|'.join(choices) or '(?!)'})\b")
        self._which = {word: at for at, match in enumerate(matches) for first, *_ in match.phrases for word in first}
        self._has_several = len(matches) > 1

    def _places(self, body: str) -> Iterator[tuple[int, int]]:
        # "İ" is the one letter that grows when it is lowered.
        found = self._pattern.finditer(body.replace("İ", "I").lower())
        return (one.span() for one in found if not body[one.start() - 1 : one.start()].isalnum())

    def _richest(self, body: str, places: list[tuple[int, int]]) -> int:
        which = [(opens, self._which.get(words_of(body[opens:closes])[0])) for opens, closes in places]

        def covered(start: int) -> int:
            return len({wanted for opens, wanted in which if start <= opens < start + _LENGTH - _BEFORE})

        return max((opens for opens, _ in places), key=covered)

    def of(self, body: str) -> str:
        places = list(islice(self._places(body), _MOST_PLACES if self._has_several else 6))
        best = 0 if not places else self._richest(body, places) if self._has_several else places[0][0]
        earliest = max(best - _BEFORE, 0)
        sentence = body.rfind(". ", earliest, best)
        return _passage(body, sentence + 2 if sentence >= 0 else earliest, places)


def highlighted(marked: str) -> SafeString:
    return mark_safe(escape(marked).replace(_START, "<mark>").replace(_STOP, "</mark>"))


def unmarked(marked: str) -> str:
    return marked.replace(_START, "").replace(_STOP, "")


@dataclass(frozen=True)
class Hit:
    exchange: str
    chapter: str
    number: str
    title: str
    marked: str
    missing: tuple[str, ...] = ()  # what was asked for and it lacks
    body: str = ""

    @classmethod
    def of(cls, rule: Rule) -> "Hit":
        content, body = rule.content, body_of(rule)
        return cls(rule.exchange, content.chapter, content.number, content.title, _passage(body, 0), body=body)

    @property
    def path(self) -> str:
        return f"/rules/{self.exchange}/{self.number}/"

    @property
    def snippet(self) -> str:
        return unmarked(self.marked)

    @property
    def highlighted(self) -> SafeString:
        return highlighted(self.marked)

    def is_like(self, other: "Hit") -> bool:
        """The same rule of a sibling chapter. Restatements come last in a body, and every sibling may have one."""
        if self.exchange != other.exchange or self.chapter == other.chapter or self.title != other.title:
            return False
        size = min(len(self.body), len(other.body), _COMPARED) or _COMPARED
        return bool(fuzz.ratio(self.body[-size:], other.body[-size:], score_cutoff=_ALIKE))


def folded(hits: list[Hit]) -> list[list[Hit]]:
    """Each hit, followed by those further down that are like it."""
    groups: list[list[Hit]] = []
    for hit in hits:
        alike = (g for g in groups if all(hit.chapter != other.chapter for other in g) and hit.is_like(g[0]))
        if group := next(alike, None):
            group.append(hit)
        else:
            groups.append([hit])
    return groups
