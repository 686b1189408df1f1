"""Tables without lines: cells set off by tabs or wide gaps, whose words may wrap onto further lines."""

import re
from bisect import bisect_right
from collections.abc import Iterator
from itertools import accumulate, takewhile
from typing import NamedTuple

from products.filings.read.headings import chapter_heading, is_structure, rule_heading
from products.filings.read.stream import BULLET, CELL, LABEL, Para, Spot, visible

_FIGURE = re.compile(r"[-+(\[]?\$?\.?\d[\d,.:/]*%?[)\]]?")


class _Cell(NamedTuple):
    text: str
    left: float
    right: float


def mark_tables(lines: list[Para]) -> None:
    """Lines in columns are a table when there are two together, or one that carries a table over a page."""
    for block in _blocks(lines):
        _rebuild(block)
    lines = [line for line in lines if not line.joined]
    columns = [*map(_columns, lines), None]
    for index, (line, cells) in enumerate(zip(lines, columns, strict=False)):
        above, below = columns[index - 1], columns[index + 1]
        heads_a_block = bool(below and lines[index + 1].tight)
        goes_over = any(one.after_break and one.row for one in lines[index + 1 : index + 2])
        if cells and (above or below or goes_over or (line.after_break and lines[index - 1].row)):
            line.text, line.row = CELL.join(cells), True
            spaced = bool(above and len(above) == len(cells) and not heads_a_block and not line.after_break)
            line.tight = bool(above) and (line.tight or spaced)


def _split(text: str) -> list[str]:
    return text.split("\t") if "\t" in text.lstrip() else re.split(r" {3,}", text.strip())


def _columns(para: Para) -> list[str] | None:
    """The gap after a label or a rule's number makes no table."""
    if para.row:
        return None
    cells = _split(para.text)
    first = next(filter(None, map(visible, cells)), "")
    if len(cells) < 2 or LABEL.fullmatch(first) or BULLET.fullmatch(first + " ") or chapter_heading(first):
        return None
    numbered = rule_heading(f"{first} Title")
    return None if (numbered and not numbered.rest and numbered.title == "Title" and not first.isdigit()) else cells


def _cells(line: Para) -> list[_Cell]:
    """Empty where the file does not say where they are."""
    texts = _split(line.text)
    if line.row or not line.spot or len(texts) != len(line.spot.cells):
        return []
    return [_Cell(text, *extent) for text, extent in zip(texts, line.spot.cells, strict=True)]


def _blocks(lines: list[Para]) -> Iterator[list[Para]]:
    """Runs of lines in columns on one page, with the stray lines of their cells."""
    block: list[Para] = []
    done = 0
    for index, line in enumerate([*lines, Para("", 0)]):
        in_columns = bool(_cells(line) and _columns(line))
        if block and (line.after_break or not (in_columns or _is_stray(line, block, lines[index + 1 : index + 5]))):
            if sum(len(_cells(one)) > 1 for one in block) > 1 or any(_interleaved(block)):
                yield block
            block, done = [], index
        if not block and in_columns:
            # A heading's first line may stand alone above the rest, and a cell centred in its row starts higher.
            block = [line]
            while index - len(block) >= done and _starts_above(lines[index - len(block)], block):
                block.insert(0, lines[index - len(block)])
        elif block:
            block.append(line)


def _spot(line: Para) -> Spot:
    return line.spot or Spot(0, 0, None, 0, 99, ())


def _within_a_column(line: Para, block: list[Para]) -> bool:
    if len(cells := _cells(line)) != 1 or is_structure(line) or LABEL.match(line.plain):
        return False
    widest = max((_cells(one) for one in block[-12:]), key=len)
    return sum(cell.left < cells[0].right + 6 and cells[0].left - 6 < cell.right for cell in widest) < 2


def _is_stray(line: Para, block: list[Para], following: list[Para]) -> bool:
    if not _within_a_column(line, block):
        return False
    in_first = _cells(line)[0].left < min(_cells(one)[0].left for one in block[-12:]) + 12
    if in_first and (line.plain[0] == "*" or (line.plain[-1] in ".:" and not line.plain[0].islower())):
        return _interleaved([*block[-12:], line])[-1]
    leads_a_row = any(len(_cells(one)) > 1 for one in takewhile(lambda one: one.tight, following))
    return line.tight or (leads_a_row and line.is_measured)


def _starts_above(line: Para, block: list[Para]) -> bool:
    if not (block[0].tight and _within_a_column(line, block)):
        return False
    tops_a_page = line.after_break and line.is_measured and line.plain[-1] not in ".:"
    return tops_a_page or _spot(block[0]).drop < 0.9 or _cells(line)[0].left > _cells(block[-1])[0].right


def _interleaved(block: list[Para]) -> list[bool]:
    """For each line but the first, whether the file drew something from there on before something above it."""
    drawn = [_spot(line).drawn for line in block]
    latest = accumulate((last for _, last in drawn), max)
    earliest = list(accumulate((first for first, _ in reversed(drawn)), min))[::-1]
    return [first < last for last, first in zip(latest, earliest[1:], strict=False)]


def _rebuild(block: list[Para]) -> None:
    """Puts each cell in the column that it stands in, and each wrapped line in its row."""
    lefts = _lefts([_cells(line) for line in block])
    grid = [[""] * len(lefts) for _ in block]
    for line, row in zip(block, grid, strict=True):
        for cell in _cells(line):
            column = max(0, bisect_right(lefts, cell.left + 1) - 1)
            if row[column]:
                return  # they do not line up, so their order is all that is known
            row[column] = cell.text
    drops, crossed = [_spot(line).drop for line in block[1:]], _interleaved(block)
    # Lines of cells that are centred in their row fall half way between each other.
    pitch = min((drop * (2 if drop < 0.9 else 1) for drop in drops if drop > 0.5), default=1.2)
    figured = any(re.search(r"\d", text) for row in grid for text in row[1:])
    # Where a row's figures are level with its name's last line, the name starts before them.
    rising = figured and all(grid[0]) and all(grid[-1]) and not any(grid[1][1:]) and len(grid[1][0].split()) > 1
    rows, by_cell = [(block[0], grid[0])], any(crossed)
    for line, cells, drop, is_crossed in zip(block[1:], grid[1:], drops, crossed, strict=True):
        first, above = rows[-1]
        pairs = [(visible(upper), visible(lower)) for upper, lower in zip(above, cells, strict=True)]
        if any(_FIGURE.fullmatch(upper) and _FIGURE.fullmatch(lower) for upper, lower in pairs):
            wraps = False
        elif is_crossed or drop < pitch * 0.75:
            wraps = True
        elif drop > pitch * 1.1 or not line.tight:
            wraps = False
        elif rising and not by_cell:
            wraps = not any(above[1:])
        else:
            wraps = not (cells[0] and any(above[1:])) if by_cell else _reads_on(pairs, figured and len(rows) == 1)
        if wraps:
            above[:] = map(_run_on, above, cells)
            first.absorb(line)
        else:
            rows.append((line, cells))
    for index, (line, cells) in enumerate(rows):
        line.text, line.row, line.tight, line.wrapped = CELL.join(cells), True, index > 0, False
    if len(rows) < len(block):
        block[0].report("table", "Some cells of this table run over several lines. Check that its rows are right.")


def _lefts(lines: list[list[_Cell]]) -> list[float]:
    """Where each column starts. Cells that overlap share one; the fullest lines say so first."""
    columns: list[list[float]] = []
    for cell in (cell for cells in sorted(lines[:300], key=len, reverse=True) for cell in cells):
        under = [column for column in columns if column[0] < cell.right and cell.left < column[1]]
        if len(under) == 1:
            under[0][:] = min(under[0][0], cell.left), max(under[0][1], cell.right)
        elif not under:
            columns.append([cell.left, cell.right])
    return sorted(left for left, _ in columns)


def _reads_on(pairs: list[tuple[str, str]], heads_figures: bool) -> bool:
    """Whether each lower cell goes on from the upper, where only their words can tell."""
    if heads_figures and not any(re.search(r"\d", upper + lower) for upper, lower in pairs):
        return True
    if not pairs[0][1]:
        return not all(re.match(r"\W?\d", lower) for _, lower in pairs if lower)
    running_on = all(lower[0].islower() for _, lower in pairs[1:] if lower) and any(
        re.search(r"(?:\b(?:and|or|per|of|the|on|in|to)|[,/&-])$", upper) for upper, _ in pairs
    )
    sparser = any(upper and not lower for upper, lower in pairs)
    return running_on or (sparser and not any(_FIGURE.fullmatch(lower) for _, lower in pairs))


def _run_on(upper: str, lower: str) -> str:
    return upper + lower if re.search(r"\w-$", upper) else f"{upper} {lower}".strip()
