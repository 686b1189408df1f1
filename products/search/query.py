"""What was typed, as words to find. Nothing typed reaches the database as query syntax."""

import re
from collections.abc import Iterator
from typing import NamedTuple

MAX_WORDS = 12
_SYNONYMS = [
    ("strike", "strikes", "strike price", "strike prices", "exercise price", "exercise prices"),
    ("expiry", "expiries", "expiration", "expire", "expires", "termination of trading", "last trading day"),
    (
        "tick",
        "ticks",
        "tick size",
        "minimum fluctuation",
        "minimum fluctuations",
        "price increment",
        "minimum price tick",
    ),
    ("bust", "busts", "busted", "mistrade", "mistrades", "error trade", "cancellation of transactions"),
    ("eom", "month end", "end of month"),
    ("delta", "risk factor"),
    ("flex", "flexible"),
    ("efp", "exchange for physicals", "futures for physicals", "basis trade"),
    ("efs", "exchange for swaps", "futures for swaps"),
    ("vola", "volatility"),
    ("rfq", "request for quote"),
    ("circuit breaker", "circuit breakers", "halt", "halts"),
    ("holiday", "holidays", "shortened day"),
    ("multiplier", "contract size", "trading unit"),
]
_GROUP_OF = {phrase: group for group in _SYNONYMS for phrase in group}
_NOISE = {
    "a",
    "an",
    "and",
    "are",
    "for",
    "how",
    "in",
    "is",
    "near",
    "not",
    "of",
    "on",
    "or",
    "the",
    "to",
    "what",
    "when",
}


class Wanted(NamedTuple):
    """Any one of the phrases; the first may be unfinished."""

    phrases: tuple[str, ...]
    unfinished: bool = False


def words_of(text: str) -> list[str]:
    return re.findall(r"[^\W_]+", text.lower())


def _wanted(words: list[str]) -> Iterator[Wanted]:
    while words:
        size = next((n for n in (3, 2) if " ".join(words[:n]) in _GROUP_OF), 1)
        phrase, words = " ".join(words[:size]), words[size:]
        if phrase in _GROUP_OF:
            yield Wanted(_GROUP_OF[phrase])
        elif phrase not in _NOISE:
            yield Wanted((phrase,), not words and not phrase[-1].isdigit())


def parse(text: str) -> list[Wanted]:
    # 20,000 and 0.25 stay together, as phrases.
    tokens = re.findall(r"\d+(?:[.,]\d+)+|[^\W_]+", text.lower())[:MAX_WORDS]
    grouped = (
        f"{int(token):,}" if token.isascii() and token.isdigit() and 4 < len(token) < 10 else token for token in tokens
    )
    return list(_wanted([" ".join(words_of(token)) for token in grouped]))


def shortened(wanted: list[Wanted]) -> list[Wanted] | None:
    """The index holds stems, so "terminati" finds nothing until it is cut back to one."""
    word = wanted[-1].phrases[0]
    stems = tuple(word[:size] for size in range(max(len(word) - 4, 5), len(word)))
    return [*wanted[:-1], Wanted(stems)] if wanted[-1].unfinished and stems else None


def for_sqlite(wanted: list[Wanted]) -> str:
    return " AND ".join(
        "(" + " OR ".join(f'"{phrase}"{"*" * w.unfinished}' for phrase in w.phrases) + ")" for w in wanted
    )


def for_postgresql(wanted: list[Wanted]) -> str:
    return " & ".join(
        "(" + " | ".join(f"'{phrase}'{':*' * w.unfinished}" for phrase in w.phrases) + ")" for w in wanted
    )
