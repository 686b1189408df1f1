"""Heads and feet of a file that has pages. They are known by their place and their repetition together."""

import re
from collections import Counter, defaultdict
from collections.abc import Iterator
from itertools import groupby, takewhile
from typing import NamedTuple

from products.filings.read.footnotes import is_footnote
from products.filings.read.furniture import BROWSER, chapter_openings, is_page_label, page_alone
from products.filings.read.headings import CHAPTER_END, any_rule_heading, chapter_heading, is_title
from products.filings.read.omissions import is_omission
from products.filings.read.stream import LABEL, Para, Spot

_MOST_LINES = 5
_ZONE = 0.2  # of the page's height
_OUTSIDE_ANY_BODY, _OUTSIDE_MOST = 42, 54  # points from the edge


class _Outer(NamedTuple):
    """A line near the top or the foot of its page."""

    para: Para
    spot: Spot
    place: float  # from its edge: in points, or in lines where the file does not say
    gap: float  # to the next line inward, in type sizes
    apart: bool
    heads_columns: bool


def mark_margins(lines: list[Para]) -> None:
    for line in lines:
        if not line.fate and len(line.text) < 300 and BROWSER.fullmatch(line.plain):
            line.fate = "furniture"
    placed = [(line, line.spot) for line in lines if line.spot and line.text.strip()]
    pages = [list(page) for _, page in groupby(placed, key=lambda pair: pair[1].page)]
    if not pages or (len(pages) == 1 and placed[0][1].foot is None):
        return
    sizes: Counter[float] = Counter()
    for line, spot in placed:
        sizes[spot.size] += len(line.text) if line.text.endswith(".") or line.wrapped else 1
    openings = _openings(lines)
    for at_top in (True, False):
        _Edge([list(_outer(page, at_top)) for page in pages], sizes.most_common(1)[0][0], openings).mark()


def _openings(lines: list[Para]) -> set[Para]:
    """Each chapter's heading. The running head may name the chapter just above it."""
    texts = [line.plain for line in lines]
    named = {index: found[0] for index, text in enumerate(texts) if (found := chapter_heading(text))}
    return {
        lines[index]
        for index in chapter_openings(texts)
        if index < len(lines) and named.get(index, "") not in (named.get(index + 1), named.get(index + 2))
    }


def _outer(page: list[tuple[Para, Spot]], at_top: bool) -> Iterator[_Outer]:
    page = page if at_top else page[::-1]
    for index, (para, spot) in enumerate(page[:_MOST_LINES]):
        place = index * 12 if spot.foot is None else spot.top if at_top else spot.foot
        if spot.foot is not None and place > (spot.top + spot.foot) * _ZONE:
            return
        inner, inner_spot = page[index + 1] if index + 1 < len(page) else (None, spot._replace(top=-999, cells=()))
        gap = abs(inner_spot.top - spot.top) / max(spot.size, inner_spot.size)
        apart = not (inner and (inner if at_top else para).tight) or abs(inner_spot.size - spot.size) > 0.9
        heads_columns = 1 < len(spot.cells) <= len(inner_spot.cells) and gap < 2.5 and not is_page_label(para.plain)
        yield _Outer(para, spot, place, gap, apart, heads_columns)


def _forms(line: _Outer) -> Iterator[tuple[str, int | None]]:
    """What it would share with its like on another page: all of it, or all but a figure that counts the pages."""
    text = line.para.plain
    yield text, None
    for found in list(re.finditer(r"(?<![\d,.$])\d{1,4}(?![\d%]|[,.]\d)", text))[:8]:
        yield f"{text[: found.start()]}#{text[found.end() :]}", int(found[0]) - line.spot.page


class _Edge:
    """The top, or the foot, of every page."""

    def __init__(self, pages: list[list[_Outer]], body_size: float, openings: set[Para]) -> None:
        self.pages, self.body_size, self.openings = pages, body_size, openings
        alike = defaultdict(list)
        for line in (line for page in pages for line in page):
            for form in _forms(line):
                alike[form].append(line)
        self.repeats: dict[Para, list[_Outer]] = {}
        self.counting: set[Para] = set()
        for (_, offset), lines in alike.items():
            for line in lines if len(lines) > 1 else ():
                same = [other for other in lines[:60] if abs(other.place - line.place) < 3]
                if len({other.spot.page for other in [line, *same]}) > 1:
                    self.repeats.setdefault(line.para, same)
                    self.counting.update([line.para] * (offset is not None))
        # How far out each page's own wording reaches.
        self.reach = [next((line.place for line in page if not self._may_be(line)), 999) for page in pages]

    def _may_be(self, line: _Outer) -> bool:
        return line.para in self.repeats or self._numbers_the_page(line)

    def mark(self) -> None:
        for page in self.pages:
            blocks: list[list[_Outer]] = [[]]
            for line in page:
                blocks[-1].append(line)
                # A tall head may leave no gap above the wording, but it ends with the page's number.
                blocks += [[]] * (line.apart or (len(blocks[-1]) > 1 and is_page_label(line.para.plain)))
            for line in (line for block in takewhile(self._is_furniture, blocks[:-1]) for line in block):
                if line.para not in self.openings:
                    line.para.fate = "furniture"
        outermost = [page[0] for page in self.pages if page and page[0].apart and not page[0].para.fate]
        doubtful = (line for line in outermost if len(self.repeats.get(line.para, ())) > 2 and _could_be(line))
        if first := next((line.para for line in doubtful if line.para not in self.openings), None):
            first.report("furniture", "This line is at the edge of several pages, but was kept as wording.")

    def _is_furniture(self, block: list[_Outer]) -> bool:
        if any(line.para.row and line.para.tight for line in block):
            return False
        # A letter's head is its subject, its date and the page, even if only one page has it.
        numbered = any(map(self._numbers_the_page, block))
        return all(
            self._numbers_the_page(line)
            or (_could_be(line) and (self._recurs(line) or (numbered and _is_caption(line.para.plain))))
            for line in block
        )

    def _numbers_the_page(self, line: _Outer) -> bool:
        text = line.para.plain
        alone = page_alone(text)
        return bool(line.para.fate or is_page_label(text)) or (
            alone is not None and (alone == line.spot.page or line.para in self.counting or not text.isdigit())
        )

    def _recurs(self, line: _Outer) -> bool:
        caption = _is_caption(line.para.plain)
        if not (same := self.repeats.get(line.para)):
            # A file of one page has nothing to repeat.
            set_off = line.gap > 6 or line.spot.size < self.body_size - 0.4 or line.place < _OUTSIDE_ANY_BODY
            return len(self.pages) == 1 and caption and set_off and line.para.plain.endswith(" 1")
        if line.spot.foot is None:
            return caption and (line.para in self.counting or len(same) >= min(60, len(self.pages) - 1))
        among_wording = sum(reach < line.place + 3 for reach in self.reach)
        unlike_wording = (
            line.spot.size < self.body_size - 0.4
            or line.place < _OUTSIDE_ANY_BODY
            or (line.place < _OUTSIDE_MOST and len(same) >= min(60, max(3, len(self.pages))))
            or min(other.gap for other in same) > 3
            or max(other.gap for other in same) > 6
        )
        # The first page may have a letterhead there, and a page turned sideways has other margins.
        return among_wording <= max(caption, len(same) // 4) if unlike_wording else caption and not among_wording


def _is_caption(text: str) -> bool:
    return is_title(text.capitalize()) and (text[-1:] not in ".,;:" or text.endswith(("Inc.", "LLC.", "eserved.")))


def _could_be(line: _Outer) -> bool:
    para, text = line.para, line.para.plain
    its_own = LABEL.match(text) or is_omission(text) or CHAPTER_END.match(text) or is_footnote(para)
    return not (its_own or line.heads_columns or any_rule_heading(para))
