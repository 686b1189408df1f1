"""What changed between two wordings: paragraphs are matched first, then the words inside them."""

import re
from bisect import bisect
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import groupby, pairwise
from typing import Literal

TOKEN = re.compile(r" ?(?:\$?\.?\d+(?:[.,:/]\d+)*%?(?!\w)|\w+(?:['’]\w+)*|\S)")
_LABEL = re.compile(r"^(?:\(\w{1,5}\)|(?:\d{1,3}|[A-Za-z]|[ivx]{1,5})\.) ")
_LARGEST_TABLE = 50_000_000  # bits; longer sequences are matched in halves
_LEAST_KEPT = 0.4  # of a paragraph's characters, or it counts as rewritten

Pairs = list[tuple[int, int]]


@dataclass(frozen=True)
class Piece:
    kind: Literal["same", "added", "removed"]
    text: str


@dataclass(frozen=True)
class Block:
    """One paragraph or table row, with its whitespace tidied."""

    kind: Literal["same", "added", "removed", "changed", "rewritten"]
    old: str
    new: str
    pieces: tuple[Piece, ...]


def redline(old: str, new: str) -> list[Block]:
    before, after = _units(old), _units(new)
    blocks: list[Block] = []
    for removed, added, pair in _between(before, after, matching(before, after)):
        blocks += _unmatched(removed, added)
        blocks += [_compared(*pair)] if pair else []
    return blocks


def matching(old: list[str], new: list[str]) -> Pairs:
    """Which paragraphs are each other's, in order: those alike but for their labels, then those that are similar."""
    unchanged = common([_LABEL.sub("", unit) for unit in old], [_LABEL.sub("", unit) for unit in new])
    pairs: Pairs = []
    for (x, y), (i, j) in pairwise([(-1, -1), *unchanged, (len(old), len(new))]):
        if i - x > 1 and j - y > 1:
            pairs += [(x + 1 + a, y + 1 + b) for a, b in _alike(old[x + 1 : i], new[y + 1 : j])]
        pairs.append((i, j))
    return pairs[:-1]


def _units(wording: str) -> list[str]:
    units = []
    for filled, group in groupby(map(str.strip, wording.splitlines()), key=bool):
        lines = list(group)
        if all(line.startswith("|") for line in lines):
            units += [line.replace("|", " | ") for line in lines]
        elif filled:
            units.append(" ".join(lines))
    return [" ".join(unit.split()) for unit in units]


def _between(a: list[str], b: list[str], pairs: Pairs) -> Iterator[tuple[list[str], list[str], tuple[str, str] | None]]:
    """Each matched pair with what either side has before it, and lastly what is left over."""
    x = y = 0
    for i, j in pairs:
        yield a[x:i], b[y:j], (a[i], b[j])
        x, y = i + 1, j + 1
    yield a[x:], b[y:], None


def common(a: Sequence[str], b: Sequence[str]) -> Pairs:
    """A longest common subsequence, by bit vectors: difflib can take cubic time on repetitive text."""
    if not a or not b:
        return []
    if len(a) * len(b) > _LARGEST_TABLE:
        x, y = _middle(a, b)
        return common(a[:x], b[:y]) + [(x + i, y + j) for i, j in common(a[x:], b[y:])]
    # Backwards, so that the walk below runs forwards and takes the earliest match.
    wanted, places = set(a), dict[str, int]()
    for bit, item in enumerate(reversed(b)):
        if item in wanted:
            places[item] = places.get(item, 0) | 1 << bit
    rows = [full := (1 << len(b)) - 1]
    for item in reversed(a):
        hits = rows[-1] & places.get(item, 0)
        rows.append(((rows[-1] + hits) | (rows[-1] - hits)) & full)
    pairs, i, j = [], 0, 0
    while i < len(a) and j < len(b):
        if a[i] == b[j]:
            pairs.append((i, j))
            i, j = i + 1, j + 1
        elif rows[len(a) - i] >> (len(b) - j - 1) & 1:
            j += 1
        else:
            i += 1
    return pairs


def _middle(a: Sequence[str], b: Sequence[str]) -> tuple[int, int]:
    """Where to cut both: at a run that they share near the middle, if there is one."""
    x, y = len(a) // 2, len(b) // 2
    shared = (j for j in range(len(b) // 8, len(b) * 7 // 8) if b[j] == a[x] and b[j : j + 6] == a[x : x + 6])
    return x, min(shared, key=lambda j: abs(j - y), default=y)


def _alike(old: list[str], new: list[str]) -> Pairs:
    """Pairs of paragraphs that share most of their words: the likest first, and never crossing."""
    a, b = ([set(re.findall(r"\w+", unit.lower())) for unit in units] for units in (old, new))
    reach, scored = min(40, 1 + 50_000 // len(a)), []
    for i, words in enumerate(a):
        centre = i * len(b) // len(a)
        for j in range(max(0, centre - reach), min(len(b), centre + reach + 1)):
            if (score := 2 * len(words & b[j]) / (len(words) + len(b[j]) or 1)) >= 0.5:
                scored.append((-score, abs(j - centre), i, j))
    pairs = [(-1, -1), (len(a), len(b))]
    for _, _, i, j in sorted(scored):
        at = bisect(pairs, (i, j))
        if pairs[at - 1][0] < i < pairs[at][0] and pairs[at - 1][1] < j < pairs[at][1]:
            pairs.insert(at, (i, j))
    return pairs[1:-1]


def _unmatched(old: list[str], new: list[str]) -> Iterator[Block]:
    if [unit[0] == "|" for unit in old] == [unit[0] == "|" for unit in new]:
        yield from map(_compared, old, new)
    else:
        yield from (Block("removed", unit, "", (Piece("removed", unit),)) for unit in old)
        yield from (Block("added", "", unit, (Piece("added", unit),)) for unit in new)


def _compared(old: str, new: str) -> Block:
    if old == new:
        return Block("same", old, new, (Piece("same", new),))
    pieces = _pieces(TOKEN.findall(old), TOKEN.findall(new))
    kept = sum(len(piece.text) for piece in pieces if piece.kind == "same")
    if kept < _LEAST_KEPT * min(len(old), len(new)):
        return Block("rewritten", old, new, (Piece("removed", old), Piece("added", new)))
    return Block("changed", old, new, pieces)


def _stretches(a: list[str], b: list[str]) -> Iterator[tuple[str, str, str]]:
    """What is removed, what is added, and the words that both then share."""
    pairs = common([token.strip() for token in a], [token.strip() for token in b])
    removed, added, same = list[str](), list[str](), list[str]()
    for gone, come, pair in _between(a, b, pairs):
        if pair and pair[0] != pair[1]:  # only one of them follows a space
            gone, come = [*gone, " " * (pair[0][0] == " ")], [*come, " " * (pair[1][0] == " ")]
        if gone or come:
            if (removed or added) and len(same) == 1 and len(same[0]) < 5 and same[0] != " |":
                removed += same  # a lone "the" between two changes reads better as part of them
                added += same
            else:
                yield "".join(removed), "".join(added), "".join(same)
                removed, added = [], []
            removed += gone
            added += come
            same = []
        same += [min(pair, key=len)] if pair else []
    yield "".join(removed), "".join(added), "".join(same)


def _pieces(a: list[str], b: list[str]) -> tuple[Piece, ...]:
    pieces: list[Piece] = []
    for removed, added, same in _stretches(a, b):
        if removed[:1] == added[:1] == " ":
            pieces.append(Piece("same", " "))
            removed, added = removed[1:], added[1:]
        pieces += [Piece("removed", removed), Piece("added", added), Piece("same", same)]
    runs = groupby((piece for piece in pieces if piece.text), key=lambda piece: piece.kind)
    return tuple(Piece(kind, "".join(piece.text for piece in run)) for kind, run in runs)
