"""Checks the search index against the ledger, at every entry: `known_at` searches its closed rows too."""

from collections import Counter, defaultdict
from collections.abc import Iterator
from itertools import groupby
from typing import Any

from products.basics.values import listing
from products.book.edition import Edition
from products.models import Mention, Record, Span, Subject
from products.search.index import mentioned_by, misposted, spans_of

MEND = "`prepare --reindex` mends it."
_SAID = ("number", "title", "from_date", "until_date", "kinds", "body")
_MENTIONS = "Altered: the search index's mentions of other rules by {}."
_MOST_NAMED = 20


def _turns(exchange: str, chapter: str) -> Iterator[tuple[int, set[str]]]:
    """The entries that touched a chapter, each with the rules that it touched. The chapter's own record touches all."""
    subjects = [Subject.CHAPTER, Subject.RULE, Subject.WORDING]
    records = Record.objects.filter(exchange=exchange, chapter=chapter, subject__in=subjects)
    touched = sorted(
        (entry, subject, number)
        for subject, number, *entries in records.values_list("subject", "number", "entry", "amendment__withdrawal")
        for entry in filter(None, entries)
    )
    for entry, group in groupby(touched, key=lambda row: row[0]):
        rows = list(group)
        yield entry, {row[2] for row in (touched if any(row[1] == Subject.CHAPTER for row in rows) else rows)}


def _replayed(exchange: str, chapter: str) -> dict[tuple[Any, ...], set[str]]:
    """Each row that the chapter should have, with the rules that it mentions."""
    rows, still_open = {}, dict[tuple[Any, ...], tuple[int, set[str]]]()
    for entry, numbers in _turns(exchange, chapter):
        edition = Edition(entry).at_entry(entry, frozenset({chapter, *numbers}))
        true = {tuple(getattr(s, name) for name in _SAID): rule for s, rule in spans_of(edition, exchange, chapter)}
        for said in [said for said in still_open if said not in true and said[0] in numbers]:
            since, mentions = still_open.pop(said)
            rows[*said, since, entry] = mentions
        still_open |= {said: (entry, mentioned_by(rule)) for said, rule in true.items() if said not in still_open}
    return rows | {(*said, since, None): mentions for said, (since, mentions) in still_open.items()}


def _in_chapter(exchange: str, chapter: str) -> Iterator[tuple[str, str]]:
    """Each fault, with a gap for the rule that it is of."""
    wanted, mentions = _replayed(exchange, chapter), defaultdict(list)
    of_chapter = Mention.objects.filter(span__exchange=exchange, span__chapter=chapter)
    for span, target in of_chapter.values_list("span", "target"):
        mentions[span].append(target)
    spans, extra = Span.objects.filter(exchange=exchange, chapter=chapter), []
    for pk, *row in spans.values_list("pk", *_SAID, "from_entry", "until_entry"):
        if (targets := wanted.pop(tuple(row), None)) is None:
            extra.append(tuple(row))
        elif sorted(mentions[pk]) != sorted(targets):
            yield _MENTIONS, row[0]
    lacking = Counter(row[0] for row in wanted)
    for row in extra:
        if any(row[:-2] == other[:-2] for other in wanted):
            yield "Altered: the ledger entries (from_entry, until_entry) of the search index's copy of {}.", row[0]
        else:
            yield f"{'Altered' if lacking[row[0]] > 0 else 'Inserted'}: the search index's copy of {{}}.", row[0]
        lacking[row[0]] -= 1
    yield from (("Removed: the search index's copy of {}.", number) for number in +lacking)


def faults() -> Iterator[str]:
    chapters = {key for model in (Record, Span) for key in model.objects.values_list("exchange", "chapter").distinct()}
    found: dict[str, dict[str, None]] = defaultdict(dict)
    for exchange, chapter in sorted(chapters):
        for fault, number in _in_chapter(exchange, chapter):
            found[fault][f"rule {exchange} {number}"] = None
    for fault, rules in found.items():
        more = f", and {len(rules) - _MOST_NAMED} more" if len(rules) > _MOST_NAMED else ""
        yield f"{fault.format(', '.join(list(rules)[:_MOST_NAMED]) + more)} {MEND}"
    # The words follow from the copies, so they would only repeat a fault in those.
    if not found.keys() - {_MENTIONS} and (words := misposted()):
        yield f"Altered: the search index's table of words, at {len(words)} of them: {listing(words[:5])}. {MEND}"
