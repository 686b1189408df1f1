"""Where in a rule's official wording each slip belongs."""

import re
from collections.abc import Iterator
from itertools import takewhile

from products.basics.wording import Paragraph, paragraphs
from products.terms.contents import Note

_QUOTES = "\"'“”‘’"


def spans_of(words: str, text: str) -> list[tuple[int, int]]:
    """As whole words, with any kind of quotation mark."""
    pattern = re.sub(f"[{_QUOTES}]", f"[{_QUOTES}]", re.escape(" ".join(words.split())))
    return [found.span() for found in re.finditer(rf"(?<!\w){pattern}(?!\w)", text)] if words else []


def _under(path: str, wording: list[Paragraph]) -> list[Paragraph]:
    """The paragraph with this number, and those within it."""
    labels = re.findall(r"\w+", path)
    return [paragraph for paragraph in wording if re.findall(r"\w+", paragraph.path)[: len(labels)] == labels]


def _places(slip: Note, wording: list[Paragraph]) -> Iterator[list[Paragraph]]:
    for path in slip.paragraphs or [""]:
        under = _under(path, wording)
        if quoted := [paragraph for paragraph in under if spans_of(slip.words, paragraph.text)]:
            yield quoted
        elif path and under:
            # A number may be used twice in one rule. It then means the first.
            run = list(takewhile(under.__contains__, wording[wording.index(under[0]) :]))
            own = [paragraph for paragraph in run if paragraph.path == run[0].path]
            leads_in = own[-1].is_heading or own[-1].text[-1:] in ("", ":")
            yield run if leads_in else own


class Slips:
    """By anchor: the slips that follow each paragraph, and the words to mark in it."""

    def __init__(self, wording: str, notes: tuple[Note, ...] = ()) -> None:
        self.after: dict[str, list[Note]] = {}
        self.words: dict[str, list[str]] = {}
        self.unplaced: list[Note] = []  # those that name a place which the wording lacks
        slips = [note for note in notes if note.kind == "slip" and (note.paragraphs or note.words)]
        parsed = paragraphs(wording) if slips else []
        for slip in slips:
            places = {place[-1].anchor: place for place in _places(slip, parsed)}
            self.unplaced += [] if places else [slip]
            for last, place in places.items():
                self.after.setdefault(last, []).append(slip)
                for paragraph in place:
                    self.words.setdefault(paragraph.anchor, []).append(slip.words)

    def __contains__(self, note: Note) -> bool:
        return any(note in slips for slips in self.after.values())
