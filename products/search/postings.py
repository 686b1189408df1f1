"""The word index. A set of spans is an integer with a bit for each, so a search costs little more in a large book.

It is kept in an ordinary table, so that SQLite and PostgreSQL find the same rules in the same order.
"""

import re
import zlib
from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator
from itertools import pairwise

from django.db import connection

from products.models import Amendment, Posting, Span
from products.search.words import GLUE, words_of

# Where a word is. A pair of neighbours has a place of its own, which keeps pairs out of the list of words.
TEXT, TITLE, OFTEN, AMENDMENT = "text", "title", "often", "amendment"
# Rules that say little of their own.
SLIGHT = "is:slight"
# The ledger entries that the index has followed.
FOLLOWED = "is:followed"
_SLIGHT_TITLE = re.compile(r"\W*(reserved|scope of)\b", re.IGNORECASE)
_SLIGHT_BODY = re.compile(r"\W*($|(refer to|see) (rule|chapter)\b.{0,300}$|reserved\W*$)", re.IGNORECASE)
_LONGEST_WORD, _USUAL_LENGTH, _BATCH = 40, 100, 500

Keyed = tuple[int, Iterable[str]]


def key_for(place: str, words: str) -> str:
    """Of a word, or of two neighbours."""
    return f"{place}2:{words}" if " " in words else f"{place}:{words}"


def indexed_words(text: str) -> list[str]:
    return [word for word in words_of(text) if word not in GLUE and len(word) <= _LONGEST_WORD]


def _keys(place: str, words: list[str]) -> set[str]:
    return {key_for(place, found) for found in {*words, *map(" ".join, pairwise(words))}}


def span_keys(span: Span) -> set[str]:
    title, body = indexed_words(span.title), indexed_words(span.body)
    keys = _keys(TITLE, title) | _keys(TEXT, title) | _keys(TEXT, body)
    often = 2 + len(body) / _USUAL_LENGTH
    keys |= {f"{OFTEN}:{word}" for word, count in Counter(body).items() if count >= often}
    keys |= {f"exchange:{span.exchange}", *(f"kind:{kind}" for kind in span.kinds.split())}
    is_slight = _SLIGHT_TITLE.match(span.title) or _SLIGHT_BODY.match(span.body)
    return keys | {SLIGHT} if is_slight else keys


def amendment_keys(amendment: Amendment) -> set[str]:
    return _keys(AMENDMENT, indexed_words(f"{amendment.reference} {amendment.title} {amendment.reason}"))


def bits_of(numbers: Iterable[int]) -> int:
    bits = 0
    for number in numbers:
        bits |= 1 << number
    return bits


def members(bits: int) -> Iterator[int]:
    """Lowest first."""
    digits = f"{bits:b}"
    position = len(digits)
    while (position := digits.rfind("1", 0, position)) >= 0:
        yield len(digits) - 1 - position


def inverted(keyed: Iterable[Keyed], lowest: int) -> dict[str, int]:
    """The members of each key, counted from the lowest number, which keeps them small."""
    found: dict[str, int] = defaultdict(int)
    for number, keys in keyed:
        bit = 1 << number - lowest
        for key in keys:
            found[key] |= bit
    return found


def unpacked(stored: bytes | memoryview) -> int:
    return int.from_bytes(zlib.decompress(stored), "little")


def _packed(bits: int) -> bytes:
    return zlib.compress(bits.to_bytes(bits.bit_length() // 8 + 1, "little"), 1, wbits=9)


def _batches(keys: list[str]) -> Iterator[list[str]]:
    return (keys[start : start + _BATCH] for start in range(0, len(keys), _BATCH))


def read(keys: Iterable[str]) -> dict[str, int]:
    found: dict[str, int] = {}
    with connection.cursor() as cursor:
        for batch in _batches(list(keys)):
            cursor.execute(
                f"SELECT key, members FROM products_search WHERE key IN (%s{', %s' * len(batch[1:])})", batch
            )
            found |= {key: unpacked(stored) for key, stored in cursor.fetchall()}
    return found


def words_in(place: str) -> list[str]:
    keys = Posting.objects.filter(key__startswith=f"{place}:").values_list("key", flat=True)
    return [key.partition(":")[2] for key in keys]


def post(keyed: list[Keyed]) -> None:
    lowest = min((number for number, _ in keyed), default=0)
    added = inverted(keyed, lowest)
    with connection.cursor() as cursor:
        for batch in _batches(sorted(added)):
            before = read(batch)
            sets = [before.get(key, 0) | added[key] << lowest for key in batch]
            # Most keys share their members with others: those of one rule, or of one rule's siblings.
            packed = {bits: _packed(bits) for bits in set(sets)}
            cursor.execute(
                f"INSERT INTO products_search (key, members) VALUES (%s, %s){', (%s, %s)' * len(batch[1:])} "
                "ON CONFLICT (key) DO UPDATE SET members = excluded.members",
                [value for key, bits in zip(batch, sets, strict=True) for value in (key, packed[bits])],
            )
