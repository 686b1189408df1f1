"""Words, as the index holds them. A change to `words_of` or `GLUE` needs the index made afresh."""

import re
import unicodedata
from functools import lru_cache

from Stemmer import Stemmer

# Never indexed, so the words on each side of one count as neighbours.
GLUE = frozenset(
    ("a", "an", "and", "are", "as", "at", "be", "by", "for", "in", "is", "it", "of", "on", "or", "the", "to")
)
_WORD = re.compile(r"[^\W_]+")
_ACCENT = re.compile("[\u0300-\u036f]")


def folded(text: str) -> str:
    return text.lower() if text.isascii() else _ACCENT.sub("", unicodedata.normalize("NFKD", text).lower())


def words_of(text: str) -> list[str]:
    return _WORD.findall(folded(text))


def singular(word: str) -> str:
    """Gentler than a stem, which takes "weekly" for "week" and "accountability" for "account"."""
    if len(word) > 4 and word.endswith("ies"):
        return f"{word[:-3]}y"
    return word.removesuffix("s") if len(word) > 3 and not word.endswith("ss") else word


@lru_cache(maxsize=20_000)
def stem(word: str) -> str:
    # A stemmer must not be shared between threads.
    return Stemmer("english", 0).stemWord(word)
