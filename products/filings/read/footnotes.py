"""Lifting footnotes out of the text and hanging each on the paragraph that bears its mark."""

import re
from collections.abc import Iterator
from dataclasses import dataclass
from itertools import groupby

from products.filings.read.cover import MONTH, month_number
from products.filings.read.headings import is_structure, is_title
from products.filings.read.stream import MARK, NOTE_MARK, STRUCK, Para, visible

_DATED = rf"({MONTH}),? (?:\d\d?, )?((?:19|20)\d\d)"
_EVENT = r"(?:Revised|Adopted|Amended|Added)"
_HISTORY = re.compile(rf"\(?{_EVENT}:? {_DATED}(?:[;,:.]? (?:and )?(?:{_EVENT} )?{_DATED})*[.;]?\)?\.?", re.I)
_NUMBERED = re.compile(r"([0-9]{1,3})(?:[.)]? ?(?=Revised|Adopted|Amended)| (?=[A-Z]))")
_AFTER_TITLE = re.compile(r"(?<=[A-Za-z)\]™®])(?<!\d[A-Z]) ?([0-9]{1,2})$")
_AFTER_SENTENCE = re.compile(r"(?<=[a-z)]{2}[.;:])(?: ?([0-9]{1,2})$|([0-9]{1,2})(?= [A-Z]))")
_RAISED = str.maketrans("0123456789", "⁰¹²³⁴⁵⁶⁷⁸⁹")


@dataclass(eq=False)
class _Mark:
    para: Para
    number: int
    bare: str = ""  # plain digits, which are a mark only if a footnote claims them


def history(note: str) -> tuple[list[str], str]:
    """A footnote's revision months, and whatever else it says."""
    found = _HISTORY.match(note)
    if not found:
        return [], note
    dates = re.findall(_DATED, found[0], re.I)
    return [f"{year}-{month_number(month):02}" for month, year in dates], note[found.end() :].strip()


def _parts(para: Para) -> tuple[int | None, str]:
    found = NOTE_MARK.match(para.text) or _NUMBERED.match(para.text)
    return int(found[1]) if found else None, visible(STRUCK.sub("", para.text[found.end() if found else 0 :]))


def is_footnote(para: Para) -> bool:
    if para.row or para.text.startswith(MARK):
        return not para.row
    months, rest = history(_parts(para)[1][:2000])
    return bool(months) and not rest[:1].islower() and rest[:1] != ","


def _marks(para: Para) -> Iterator[_Mark]:
    yield from (_Mark(para, int(found[1])) for found in NOTE_MARK.finditer(para.text))
    titled = not para.row and (para.bold or para.text.isupper() or is_structure(para))
    titled = titled and not re.search(r"(?i)\b(?:chapter|part|exhibit|rule) \d+$", para.text[-20:])
    for found in (_AFTER_TITLE if titled else _AFTER_SENTENCE).finditer(para.text):
        yield _Mark(para, int(found[0]), found[0])


def lifted(paras: list[Para]) -> list[Para]:
    body: list[Para] = []
    page: dict[int, _Mark] = {}  # marks since the last footnotes
    earlier: dict[int, _Mark] = {}  # those left over, for notes gathered at the end
    used: set[tuple[Para, int]] = set()

    def is_note(para: Para) -> bool:
        plain = None if para.row or para.bold else _NUMBERED.match(para.text)
        return bool(body) and (is_footnote(para) or bool(plain and int(plain[1]) in page and para.text[-1] == "."))

    after_notes = False
    for notes, group in groupby(paras, key=is_note):
        if notes:
            used.update(_hang(list(group), page, earlier, body[-1]))
            earlier.update(page)
            page.clear()
        for para in () if notes else group:
            para.after_break, after_notes = para.after_break or after_notes, False
            body.append(para)
            page.update({mark.number: mark for mark in _marks(para) if not mark.bare or mark.number not in page})
        after_notes = notes
    for para in body:
        _unmark(para, used)
    return body


def _hang(
    notes: list[Para], page: dict[int, _Mark], earlier: dict[int, _Mark], last: Para
) -> Iterator[tuple[Para, int]]:
    numbers = [_parts(note)[0] for note in notes]
    marks = [None if number is None else page.pop(number, None) or earlier.pop(number, None) for number in numbers]
    spare = _spare(page, numbers)
    for note, number, mark in zip(notes, numbers, marks, strict=True):
        if number is None and spare:
            mark = page.pop(spare.pop())
            message = (
                f"This footnote has lost its number. From its place on the page it was taken as note {mark.number}."
            )
            note.report("footnote-inferred", message)
        elif not mark:
            note.report("footnote-unplaced", "No mark points to this footnote. It was given to the rule above it.")
        home = mark.para if mark else last
        home.notes.append(_parts(note)[1])
        home.findings += note.findings
        home.footnotes.append(note)
        note.joined = True
        if mark:
            home.text = _without(mark)
            yield home, mark.number


def _without(mark: _Mark) -> str:
    text = mark.para.text
    return text.removesuffix(mark.bare) if text.endswith(mark.bare) else text.replace(f".{mark.bare} ", ". ", 1)


def _spare(page: dict[int, _Mark], numbers: list[int | None]) -> list[int]:
    """The marks for the unnumbered notes, last first. Of too many, true marks and those in sequence win."""
    known = {*page, *numbers}
    likeliest = sorted(page, key=lambda n: (bool(page[n].bare), not {n - 1, n + 1} & known))
    return sorted(likeliest[: numbers.count(None)], reverse=True)


def _unmark(para: Para, used: set[tuple[Para, int]]) -> None:
    def replacement(found: re.Match[str]) -> str:
        if (para, int(found[1])) in used:
            return ""
        power = para.text[max(0, found.start() - 1)].isalnum() and not is_title(para.text)
        fate = "It was kept as a raised figure" if power else "It was removed"
        para.report("footnote-missing", f"The raised {found[1]} has no footnote. {fate}.")
        return found[1].translate(_RAISED) if power else ""

    para.text = NOTE_MARK.sub(replacement, para.text).strip()
