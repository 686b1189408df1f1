"""Two people's edits to one wording, woven together: by paragraph, then by table row or by word."""

import re
from collections.abc import Iterator
from itertools import pairwise
from typing import NamedTuple

from products.basics.redline import TOKEN, Pairs, common, matching

_WORD = re.compile(rf"\s*{TOKEN.pattern}")
_LEAST_KEPT = 0.5  # of a paragraph's words, or it counts as rewritten


class Edit(NamedTuple):
    """Puts these units in place of the base's from `start` up to `end`."""

    start: int
    end: int
    units: list[str]
    is_later: bool


Clashes = list[tuple[str, str]]  # what the earlier edit wanted, and what the later one put there instead


def _edits(base: list[str], side: list[str], pairs: Pairs, is_later: bool) -> Iterator[Edit]:
    for (x, y), (i, j) in pairwise([(-1, -1), *pairs, (len(base), len(side))]):
        if i - x > 1 or j - y > 1:
            yield Edit(x + 1, i, side[y + 1 : j], is_later)
        if i < len(base) and _plain(base[i]) != _plain(side[j]):
            yield Edit(i, i + 1, [side[j]], is_later)


def _plain(unit: str) -> str:
    return re.sub(r"\s+", " ", unit)


def _without_repeats(edits: list[Edit]) -> list[Edit]:
    """Leaves out an earlier addition that the later side also makes there, alone or as part of more."""

    def repeats(edit: Edit, other: Edit) -> bool:
        runs = (other.units[at : at + len(edit.units)] for at in range(len(other.units)))
        return other.start <= edit.start == edit.end <= other.end and edit.units in runs

    later = {place: edit for edit in edits if edit.is_later for place in (edit.start, edit.end)}
    return [edit for edit in edits if edit.is_later or edit.start not in later or not repeats(edit, later[edit.start])]


def _clusters(edits: list[Edit]) -> Iterator[list[Edit]]:
    """Edits that overlap. Two additions at one place do not: the earlier comes first."""
    cluster: list[Edit] = []
    for edit in sorted(edits, key=lambda edit: (edit.start, edit.end, edit.is_later)):
        if cluster and edit.start >= max(other.end for other in cluster):
            yield cluster
            cluster = []
        cluster.append(edit)
    if cluster:
        yield cluster


def _stretches(base: list[str], edits: list[Edit]) -> Iterator[tuple[list[str], list[str], list[str]]]:
    """The base in stretches, each with what the earlier and the later side make of it."""

    def applied(cluster: list[Edit], start: int, end: int, is_later: bool) -> list[str]:
        units = []
        for edit in (edit for edit in cluster if edit.is_later == is_later):
            units += [*base[start : edit.start], *edit.units]
            start = edit.end
        return [*units, *base[start:end]]

    done = 0
    for cluster in _clusters(_without_repeats(edits)):
        start, end = cluster[0].start, max(edit.end for edit in cluster)
        yield base[done:start], base[done:start], base[done:start]
        yield base[start:end], applied(cluster, start, end, False), applied(cluster, start, end, True)
        done = end
    yield base[done:], base[done:], base[done:]


def _by_word(base: str, earlier: str, later: str, clashes: Clashes) -> str:
    words, *sides = (_WORD.findall(f" {text}") for text in (base, earlier, later))
    edits, woven, found, is_rewritten = list[Edit](), [], Clashes(), False
    for side, is_later in zip(sides, (False, True), strict=True):
        pairs = common([word.strip() for word in words], [word.strip() for word in side])
        is_rewritten |= len(pairs) < _LEAST_KEPT * len(words)
        edits += _edits(words, side, pairs, is_later)
    for was, first, second in _stretches(words, edits):
        if was != first != second != was:
            found.append(("".join(first).strip(), "".join(second).strip()))
        woven += first if second == was else second
    # Scraps of two different paragraphs would say what nobody wrote.
    if found and is_rewritten:
        clashes.append((earlier, later))
        return later
    clashes += found
    text = "".join(woven).strip()
    return later if _plain(text) == _plain(later) else text  # where a line breaks is not worth carrying


def _follow_moves(base: list[str], earlier: list[str], later: list[str]) -> None:
    """Where one side moved a paragraph that the other reworded, gives all three the new words."""
    for mover, other in ((earlier, later), (later, earlier)):
        stayed = dict(matching(base, mover))
        for i, j in matching(base, other):
            if i not in stayed and mover.count(base[i]) == base.count(base[i]) == 1:
                mover[mover.index(base[i])] = base[i] = other[j]


def _by_unit(texts: tuple[str, str, str], between: str, clashes: Clashes) -> str:
    base, earlier, later = (re.split(f"{between}+", text) for text in texts)
    _follow_moves(base, earlier, later)
    edits = [*_edits(base, earlier, matching(base, earlier), False), *_edits(base, later, matching(base, later), True)]
    woven = []
    for was, first, second in _stretches(base, edits):
        if first in (was, second) or second == was:
            woven += first if second == was else second
        elif len(was) == len(first) == len(second):
            woven += [_inside(units, clashes) for units in zip(was, first, second, strict=True)]
        else:
            clashes.append((between.join(first), between.join(second)))
            woven += second
    return between.join(woven)


def _inside(units: tuple[str, str, str], clashes: Clashes) -> str:
    is_table = all(unit.startswith("|") for unit in units) and any("\n" in unit for unit in units)
    return _by_unit(units, "\n", clashes) if is_table else _by_word(*units, clashes)


def weave(base: str, earlier: str, later: str) -> tuple[str, Clashes]:
    """What both made of `base`. Where they changed the same words the later prevails, and that is a clash."""
    if earlier in (base, later) or later == base:
        return earlier if later == base else later, []
    # An empty wording is one that is not on file, so it has no paragraphs to add to or take from.
    if not (base and earlier and later):
        return later, [(earlier, later)]
    clashes = Clashes()
    return _by_unit((base, earlier, later), "\n\n", clashes), clashes
