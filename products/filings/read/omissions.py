"""Filings that show only part of a rule, and laying that part over the rule's current wording."""

import re
from collections.abc import Iterator, Sequence
from itertools import pairwise

from products.basics.redline import matching
from products.filings.read.stream import LABEL, excerpt

_STARS = re.compile(r"\*(?: ?\*){2,}")
_NAMES = (
    r"(?:rules?|(?:sub)?(?:sections?|paragraphs?)|chapters?|table|text|remainder|rest|balance|other|all|the|this|of"
    r"|and|through|to|provisions?|language|remaining|[a-z]|[ivx]{2,5}|\d\w{0,8})\b"
)
_UNCHANGED = re.compile(
    rf"(?:\W{{0,6}}{_NAMES}){{0,24}}+\W{{0,6}}(?:(?:remains?|is|are) )?"
    r"(?:unchanged|no (?:further |other )?changes?|not (?:changed|amended)|remains? the same)\W{0,4}",
    re.I,
)


def is_omission(text: str) -> bool:
    """Whether the whole of this text stands for wording that is left out."""
    if len(text) > 200:
        return False
    rest = text[label.end() :] if (label := LABEL.match(text)) else text
    if not re.search(r"\w", rest):
        return bool(_STARS.search(rest) or re.search(r"…|\. ?\. ?\.", rest))
    return bool(re.search("(?i)change|amended|same", text) and _UNCHANGED.fullmatch(text))


def omits(text: str) -> bool:
    ending = re.search(r"[\[(][^\[(]{1,100}$", text[-110:])
    return is_omission(text) or bool(_STARS.search(text)) or bool(ending and is_omission(ending[0]))


def merge(current: str, partial: str, deleted: Sequence[str] = ()) -> tuple[str, list[str]]:
    """The whole rule as amended, and what could not be placed with certainty. `deleted` is FiledRule.deleted."""
    doubts: list[str] = []
    old, struck = _paragraphs(current), {_words(text) for text in deleted}
    doubts += [
        f"The filing deletes “{excerpt(text)}”, which is not in the current wording. Check that it has gone."
        for text in deleted
        if _words(text) not in {_words(line) for line in [*old, *current.splitlines()]}
    ]
    lines = [
        [line for line in text.split("\n") if _words(line) not in struck] for text in old if _words(text) not in struck
    ]
    return "\n\n".join(_laid_over(["\n".join(kept) for kept in lines if kept], _paragraphs(partial), doubts)), doubts


def _paragraphs(wording: str) -> list[str]:
    lines = "\n".join(line.strip() for line in wording.splitlines())
    return [text.strip() for text in lines.split("\n\n") if text.strip()]


def _words(text: str) -> str:
    return " ".join(re.findall(r"\w+", text))


def _label(text: str) -> str:
    """What a paragraph is known by: its label, a table's header, or a row's first cell."""
    if text.startswith("|"):
        return text.split("\n")[0] if "\n" in text else text.split("|")[1]
    return found[0] if (found := LABEL.match(text)) else ""


def _pairs(old: list[str], new: list[str]) -> list[tuple[int, int]]:
    """Like wording pairs first, then like labels. A new paragraph that only resembles an omitted one is no pair."""
    shown = [index for index, text in enumerate(new) if not is_omission(text)]
    alike = [(i, shown[j]) for i, j in matching(old, [new[index] for index in shown])]
    sure = [
        (i, j)
        for i, j in alike
        if _label(old[i]) == _label(new[j])
        or old[i].removeprefix(_label(old[i])) == new[j].removeprefix(_label(new[j]))
    ]
    pairs = [(-1, -1)]
    for (i, j), (end_i, end_j) in pairwise([(-1, -1), *sure, (len(old), len(new))]):
        places: dict[str, list[int]] = {}
        for x in range(i + 1, end_i):
            places.setdefault(_label(old[x]), []).append(x)
        for y in range(j + 1, end_j):
            same = places.get(_label(new[y]), []) if _label(new[y]) and not is_omission(new[y]) else []
            pairs += [(x, y) for x in same if len(same) == 1 and x > pairs[-1][0]]
        pairs.append((end_i, end_j))
    return pairs


def _laid_over(old: list[str], new: list[str], doubts: list[str]) -> Iterator[str]:
    for (i, j), (end_i, end_j) in pairwise(_pairs(old, new)):
        yield from _stretch(old[i + 1 : end_i], new[j + 1 : end_j], j < 0 or end_j == len(new), doubts)
        if end_j < len(new):
            yield _replaced(old[end_i], new[end_j], doubts)


def _stretch(old: list[str], new: list[str], at_an_end: bool, doubts: list[str]) -> list[str]:
    """What lies between two paragraphs that both wordings have."""
    gaps = [index for index, text in enumerate(new) if is_omission(text)]
    if not gaps and not at_an_end:
        doubts += [f"“{excerpt(text)}” was taken out: the filing shows nothing omitted there." for text in old]
        return new
    if not gaps:
        doubts += [f"“{excerpt(text)}” was kept, though the filing marks no omission there." for text in old]
        return old + new
    if not old:
        named = [text for text in new if not is_omission(text) or _words(text)]
        doubts += [f"The wording that “{text}” stands for is not on file." for text in named if is_omission(text)]
        return named
    shown = [text for text in new if not is_omission(text)]
    doubts += [f"“{excerpt(text)}” was added beside omitted wording. Check its place." for text in shown]
    return shown[: gaps[0]] + old + shown[gaps[0] :]


def _replaced(old: str, new: str, doubts: list[str]) -> str:
    if old == new:
        return new
    if new.startswith("|") and "\n" in new and omits(new):
        return "\n".join(_laid_over(old.split("\n"), new.split("\n"), doubts))
    if omits(new):
        return _spliced(old, new, doubts)
    if not _label(new) or not matching([old], [new]):
        doubts.append(f"“{excerpt(new)}” was taken to replace “{excerpt(old)}”.")
    return new


def _spliced(old: str, new: str, doubts: list[str]) -> str:
    """Fills each "* * *" in a paragraph with what stands between the same words in the current one."""
    parts, at = [part.strip() for part in _STARS.split(new)], 0
    filled = [parts[0]]
    for before, after in pairwise(parts):
        lead = _sole(old, at, [before.split()[-count:] for count in (4, 3, 2)]) if before else (0, 0)
        tail = lead and (
            _sole(old, lead[1], [after.split()[:count] for count in (4, 3, 2)]) if after else (len(old), 0)
        )
        if not (lead and tail):
            break
        at = tail[0]
        filled += [old[lead[1] : at], after]
    if len(filled) == 2 * len(parts) - 1 > 1:
        return "".join(filled)
    doubts.append(f"“{excerpt(new)}” could not be fitted in, so that paragraph was left as it is. Amend it yourself.")
    return old


def _sole(text: str, start: int, phrases: list[list[str]]) -> tuple[int, int] | None:
    """The span of the first of these phrases that the rest of the text has exactly once."""
    phrase = next((phrase for phrase in map(" ".join, phrases) if text.count(phrase, start) == 1), None)
    return (at := text.index(phrase, start), at + len(phrase)) if phrase else None
