"""A page's words as lines, and as the rows of its ruled tables."""

from collections import Counter
from collections.abc import Collection, Iterator
from itertools import pairwise
from typing import NamedTuple

from products.filings.read.formats.pdf import Shape
from products.filings.read.formats.pdf_ink import Ink, Word
from products.filings.read.stream import CELL, Para, Run, Spot, marked_text

Box = tuple[float, float, float, float]  # left, top, right, bottom
_MOST_EDGES = 2000  # the table finder is quadratic in these


class _Line(NamedTuple):
    text: str
    baseline: float
    size: float
    cells: tuple[tuple[float, float], ...]
    first_word: float = 0
    drawn: tuple[int, int] = (0, 0)
    row: int | None = None


def paragraphs(ink: Ink, page: int) -> list[Para]:
    lines = _lines(ink)
    margin = _margin(lines, ink.width)
    drops = [99, *((line.baseline - above.baseline) / line.size for above, line in pairwise(lines))]
    full = [drop for line, drop in zip(lines, drops[1:], strict=False) if line.cells[-1][1] > margin * 0.85]
    leading = min(2.4, max(1.15, min((drop for drop in full if drop > 0.9), default=0)))
    paras: list[Para] = []
    for index, (line, drop) in enumerate(zip(lines, drops, strict=False)):
        room, foot = margin - line.cells[-1][1], ink.height - line.baseline
        spot = Spot(page, line.baseline, foot, line.size, drop, line.cells, room, line.first_word, line.drawn)
        para = Para(line.text, 0, row=line.row is not None, after_break=index == 0, spot=spot)
        para.edge = not 3 <= index < len(lines) - 3
        para.tight = bool(line.row) if para.row else drop <= leading * 1.2
        para.wrapped = para.tight and not para.row and spot.follows(paras[-1].spot)
        paras.append(para)
    return paras


def has_columns(ink: Ink) -> bool:
    """Whether the text goes down one half of the page and starts again far up the other, as no table's does."""
    for index, (before, word) in enumerate(pairwise(ink.words), 1):
        if before.baseline - word.baseline > word.size * 12 and before.right < word.left > ink.width * 0.4:
            beside = (one for one in ink.words[index : index + 60] if one.left > word.left - 40)
            if sum(word.baseline - 1 < one.baseline < before.baseline for one in beside) > 50:
                return True
    return False


def _margin(lines: list[_Line], width: float) -> float:
    """Where lines wrap. Heads and feet may reach further, and a page of short lines does not show it."""
    prose = [line.cells[0] for line in lines if len(line.cells) == 1 and line.row is None]
    indent = min((left for left, _ in prose), default=0)
    return max([min(width * 0.75, width - indent), *(right for left, right in prose if right - left > width * 0.3)])


def _lines(ink: Ink) -> list[_Line]:
    words, lines = ink.words, []
    for rows in _tables(ink):
        found: list[_Line] = []
        for cells in rows:
            held = [[word for word in words if cell and _inside(word, cell)] for cell in cells]
            if inside := {word for cell in held for word in cell}:
                words = [word for word in words if word not in inside]
                texts = [_cell([_line(line).text for line in _stacked(cell)]) for cell in held]
                first = min(inside, key=lambda word: word.baseline)
                extent = tuple((cell[0], cell[2]) for cell in cells if cell)
                found.append(_Line(CELL.join(texts), first.baseline, first.size, extent, row=len(found)))
        lines += found
    stacked = _stacked(words)
    starts = [_cell_starts(line) for line in stacked]
    for index, line in enumerate(stacked):
        # A narrow gap also parts two cells, if wide ones nearby end at the same place.
        near = {left for found in starts[max(0, index - 6) : index + 7] for left in found}
        lines.append(_line(line, starts[index] | _cell_starts(line, near) if near else ()))
    return sorted(lines, key=lambda line: line.baseline)


def _cell_starts(words: list[Word], known: Collection[int] = ()) -> set[int]:
    size = max(word.size for word in words)
    gaps = [(word, (word.left - before.right) / size) for before, word in pairwise(words)]
    spaces = sorted(gap for word, gap in gaps if gap > 0.15 and word.run.text[0].isalpha())
    usual = spaces[len(spaces) // 2] if len(spaces) > 2 else 0
    # Justified type widens every space alike.
    least = usual * 1.6 if usual < 3 and sum(abs(gap - usual) < 0.1 for gap in spaces) > len(spaces) * 0.7 else 0
    if known:
        return {round(word.left) for word, gap in gaps if gap > max(0.65, least) and round(word.left) in known}
    return {round(word.left) for word, gap in gaps if gap > max(1.8 if word.spaced else 0.9, least)}


def _cell(lines: list[str]) -> str:
    return "".join(line if line[-2:-1].isalnum() and line[-1] == "-" else f"{line} " for line in lines).rstrip()


def _tables(ink: Ink) -> Iterator[list[list[Box | None]]]:
    if len(ink.upright) < 2 or len(ink.level) + len(ink.upright) > _MOST_EDGES:
        return
    from pdfplumber import table

    def edge(orientation: str, left: float, top: float, right: float, bottom: float) -> Shape:
        extent = {"x0": left, "x1": right, "top": top, "doctop": top, "bottom": bottom}
        return extent | {"orientation": orientation, "width": right - left, "height": bottom - top}

    edges = [edge("h", left, y, right, y) for y, left, right in ink.level]
    edges += [edge("v", x, top, x, bottom) for x, top, bottom in ink.upright]
    # A strike or underline stops short of the cell's sides, and so must not count as meeting them.
    corners = table.edges_to_intersections(table.merge_edges(edges, 3, 2.5, 1, 3), 1.6, 3)
    for cells in table.cells_to_tables(table.intersections_to_cells(corners)):
        columns = sorted({cell[0] for cell in cells})
        if len(cells) >= (2 if len(columns) > 1 else 3):  # fewer is a box round some words
            at = {(cell[1], cell[0]): cell for cell in cells}
            yield [[at.get((top, left)) for left in columns] for top in sorted({cell[1] for cell in cells})]


def _inside(word: Word, box: Box) -> bool:
    return box[1] <= word.baseline - word.size * 0.3 < box[3] and box[0] <= (word.left + word.right) / 2 < box[2]


def _stacked(words: list[Word]) -> list[list[Word]]:
    """Words in lines, left to right. What is raised or lowered stays with its line."""
    levels: list[list[Word]] = []
    for word in sorted(words, key=lambda word: word.baseline):
        if not levels or word.baseline - levels[-1][0].baseline > 1:
            levels.append([])
        levels[-1].append(word)
    lines: list[list[Word]] = []
    upper = None
    for level in levels:
        lower = max(level, key=lambda word: word.size)
        reach = 0.7 if upper and upper.size < lower.size * 0.9 else 0.45
        if upper and lower.baseline - upper.baseline < max(upper.size, lower.size) * reach:
            lines[-1] += level
            upper = max(lower, upper, key=lambda word: word.size)
        else:
            lines.append(level)
            upper = lower
    return [sorted(line, key=lambda word: word.left) for line in lines]


def _is_missed_by_strike(run: Run, before: Run) -> bool:
    """In justified type a strike may stop just short of a word's last letter. "a" could be a word of its own."""
    return before.struck and before.text.isalpha() and not run.added and len(run.text) == 1 and "b" <= run.text <= "z"


def _line(words: list[Word], cell_starts: Collection[int] = ()) -> _Line:
    weights: Counter[tuple[float, int]] = Counter()
    for word in words:
        weights[word.size, round(word.baseline)] += len(word.run.text) * round(word.size) ** 2
    size, baseline = max(weights, key=weights.__getitem__)
    runs: list[Run] = []
    before, first_word, cells = None, 0.0, [[words[0].left, words[0].right]]
    for word in words:
        run = word.run
        if word.baseline < baseline - size * 0.15:
            # A strike at the line's own height passes under a raised letter.
            passed_under = bool(runs and runs[-1].struck and (run.added or not run.text.isdigit()))
            run = run._replace(raised=True, struck=run.struck or passed_under)
        if before:
            gap = word.left - before.right
            if word.run.text == before.run.text and word.left - before.left < size * 0.1:
                continue  # printed twice to look bold
            if gap < size * 0.1 and _is_missed_by_strike(run, before.run):
                run = run._replace(struck=True)
            if gap > size * 0.5 and round(word.left) in cell_starts:
                cells.append([word.left, word.right])
            if gap > size * (0.02 if word.spaced else 0.15):
                first_word = first_word or before.right - words[0].left
                space = "\t" if cells[-1][0] == word.left else " "
                runs.append(Run(space, run.struck and runs[-1].struck, run.added and runs[-1].added, runs[-1].bold))
        runs.append(run)
        before, cells[-1][1] = word, max(word.right, cells[-1][1])
    extent = tuple((left, right) for left, right in cells)
    drawn = min(word.drawn for word in words), max(word.drawn for word in words)
    return _Line(marked_text(runs), baseline, size, extent, first_word or words[-1].right - words[0].left, drawn)
