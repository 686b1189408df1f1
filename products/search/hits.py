"""A rule that was found: the passage that shows why, and its siblings."""

import re
from dataclasses import dataclass

from django.utils.html import escape
from django.utils.safestring import SafeString, mark_safe
from rapidfuzz import fuzz

from products.book.versions import Rule
from products.search.index import body_of
from products.search.matching import Match
from products.search.words import GLUE

# Wording holds no control characters, so these can mark the matches.
_START, _STOP = "\x02", "\x03"
_BEFORE, _LENGTH, _MOST_PLACES = 60, 220, 6
_BETWEEN = rf"[\W_]+(?:(?:{'|'.join(sorted(GLUE))})[\W_]+)*"
# Siblings differ in names and figures, which are about this share of a short rule.
_ALIKE, _COMPARED = 80, 2000


def _passage(body: str, start: int) -> str:
    first = body.rfind(" ", 0, start) + 1
    end = body.find(" ", first + _LENGTH, first + _LENGTH + 40)
    end = first + _LENGTH + 40 if end < 0 else end
    return f"{'…' * (first > 0)}{body[first:end]}{'…' * (end < len(body))}"


class Snippets:
    """Picks the passage of a text that has most of what was wanted, and marks it."""

    def __init__(self, matches: list[Match]) -> None:
        phrases = [[p for p in match.phrases if p and all(p)] for match in matches]
        self._patterns = [re.compile(self._either(found)) for found in phrases if found]
        self._any = re.compile(rf"\b{self._either([p for found in phrases for p in found])}", re.IGNORECASE)

    @staticmethod
    def _either(phrases: list[list[list[str]]]) -> str:
        longest_first = sorted(phrases, key=len, reverse=True)
        patterns = (_BETWEEN.join(f"(?:{'|'.join(forms)})" for forms in phrase) for phrase in longest_first)
        return rf"(?:{'|'.join(patterns) or '(?!)'})\b"

    def _start(self, body: str) -> int:
        lowered = body.lower()
        places = [
            (found.start(), which)
            for which, pattern in enumerate(self._patterns)
            for found, _ in zip(
                pattern.finditer(lowered), range(_MOST_PLACES if self._patterns[1:] else 1), strict=False
            )
        ]

        def covered(start: int) -> int:
            return len({which for at, which in places if start <= at < start + _LENGTH - _BEFORE})

        best = max(sorted(at for at, _ in places), key=covered, default=0)
        sentence = body.rfind(". ", max(best - _BEFORE, 0), best)
        return sentence + 2 if sentence >= 0 else max(best - _BEFORE, 0)

    def of(self, body: str) -> str:
        return self._any.sub(rf"{_START}\g<0>{_STOP}", _passage(body, self._start(body)))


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
