"""The trade's words, from topics.yaml and from the kinds of term."""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from pathlib import Path

import yaml

from products.search.words import GLUE, singular, stem, words_of
from products.terms import KINDS
from products.terms.base import Borrowed

Phrase = tuple[str, ...]
_FILE = yaml.load(Path(__file__).with_suffix(".yaml").read_bytes(), getattr(yaml, "CBaseLoader", yaml.BaseLoader))


def _listed(text: str) -> tuple[str, ...]:
    return tuple(item.strip() for item in text.split(",") if item.strip())


@dataclass(frozen=True)
class Topic:
    written: tuple[str, ...]
    kinds: tuple[str, ...] = ()
    only_for: str | None = None
    qualifies: bool = False
    picks: str | None = None


def phrase_of(text: str) -> Phrase:
    return tuple(singular(word) for word in words_of(text) if word not in GLUE)


def _with_variants(kinds: tuple[str, ...]) -> tuple[str, ...]:
    """A kind that extends another, or shares its title, is on the same topic."""
    return tuple(
        dict.fromkeys(
            name
            for kind in kinds
            for name in (kind, *KINDS)
            if issubclass(KINDS[name], KINDS[kind]) or KINDS[name].title == KINDS[kind].title
        )
    )


def _topics() -> Iterator[tuple[str, Topic]]:
    """A later meaning of a phrase replaces an earlier one."""
    for kind, term in KINDS.items():
        if term is not Borrowed:
            yield term.title, Topic((term.title,), _with_variants((kind,)), term.only_for)
    for entry in _FILE["topics"]:
        kinds = _with_variants(_listed(entry.get("kinds", "")))
        topic = Topic(_listed(entry["written"]), kinds, entry.get("of"), "qualifies" in entry, entry.get("picks"))
        topic = replace(topic, only_for=KINDS[kinds[0]].only_for) if kinds else topic
        yield from ((phrase, topic) for phrase in (*topic.written, *_listed(entry.get("said", ""))))


_PHRASES = list(_topics())
TOPICS = {phrase_of(phrase): topic for phrase, topic in _PHRASES}
# These need a joining word: "futures for options" is a topic, and "futures options" is not.
JOINED = TOPICS.keys() - {phrase_of(phrase) for phrase, _ in _PHRASES if not GLUE.intersection(words_of(phrase)[1:-1])}
# "Cancelling" and "halted" mean what their verbs do.
VERBS = {stem(word): topic for (word, *more), topic in TOPICS.items() if not more and stem(word) in (word, word[:-1])}
ASKING = GLUE | set(_listed(_FILE["asking"]))
LIGHT = frozenset(_listed(_FILE["light"]))
ORDINARY = LIGHT | {*_listed(_FILE["ordinary"]), *(phrase[0] for phrase in TOPICS if len(phrase) == 1)}
SPELLINGS = {
    tuple(typed.split()): tuple(ours.split())
    for ours, others in _FILE["spellings"].items()
    for typed in _listed(others)
}
# Every word that means something here, whether or not a rule has it.
TRADE_WORDS = frozenset(word for phrase in (*TOPICS, *SPELLINGS.values()) for word in phrase)
