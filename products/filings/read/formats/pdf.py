"""PDFs with a text layer. Strike-through is only a line drawn across letters, so it is found by position."""

from bisect import bisect_left
from collections import Counter
from io import BytesIO
from itertools import pairwise
from statistics import median
from typing import Any, NamedTuple

from products.basics.refusals import Invalid, Refusal, TooLarge
from products.filings.read.stream import CELL, MAX_PAGES, Para, Run, check_size, marked_text

Shape = dict[str, Any]  # a character, line or rectangle, as pdfplumber gives it
Stroke = tuple[float, float, float]  # height on the page, left, right
_MOST_EDGES = 2000  # the table finder is quadratic in these


class _Line(NamedTuple):
    text: str
    bottom: float
    right: float = 0
    size: float = 0
    first_word: float = 0  # its width
    row: int | None = None


def read(data: bytes) -> list[Para]:
    try:
        paras = _pages(data)
    except Refusal:
        raise
    except Exception as error:  # the PDF libraries raise whatever a damaged file leads them to
        locked = any(word in repr(error) for word in ("Password", "Encryption"))
        cause = "is protected by a password. Save a copy without one" if locked else "is damaged and cannot be read"
        raise Invalid(f"The PDF {cause}.", field="file") from error
    if not any(para.text.strip() for para in paras):
        raise Invalid(
            "The PDF has no text: it looks like a scan. Run text recognition (OCR) on it first.", field="file"
        )
    return paras


def _pages(data: bytes) -> list[Para]:
    import pdfplumber

    paras: list[Para] = []
    with pdfplumber.open(BytesIO(data)) as pdf:
        if len(pdf.pages) > MAX_PAGES:
            raise TooLarge(f"The PDF has {len(pdf.pages)} pages; the most is {MAX_PAGES}. Split it.")
        characters = 0
        for page in pdf.pages:
            characters += len(page.chars)
            check_size(len(paras), characters)
            if page.images and not page.chars:
                paras.append(Para("", len(paras) + 1))
                paras[-1].report("unread-page", f"Page {page.page_number} is a picture with no text, and was not read.")
            paras += _paragraphs(_lines(page), len(paras) + 1, float(page.width))
            page.close()
    return paras


def _paragraphs(lines: list[_Line], first: int, width: float) -> list[Para]:
    margin = max([width * 0.75, *(line.right for line in lines)])
    pitches = [(b.bottom - a.bottom) / b.size for a, b in pairwise(lines) if b.size and a.right > margin * 0.85]
    leading = max(1.2, min(pitches, default=0))
    paras = []
    for index, line in enumerate(lines):
        para = Para(line.text, first + index, row=line.row is not None, after_break=index == 0)
        para.edge = not 3 <= index < len(lines) - 3
        above = lines[index - 1]
        close = index > 0 and line.bottom - above.bottom <= line.size * min(leading, 2.4) * 1.2
        para.tight = bool(line.row) or close
        para.wrapped = close and abs(above.size - line.size) < 1 and above.right + line.first_word > margin * 0.97
        paras.append(para)
    return paras


def _lines(page: Any) -> list[_Line]:
    characters = [character for character in page.chars if character["upright"] and character["size"] > 0]
    strokes, lines = _strokes(page), []
    for table in page.find_tables() if len(page.edges) < _MOST_EDGES else ():
        if len(table.cells) < (2 if len(table.columns) > 1 else 3):  # a box round some words
            continue
        for number, row in enumerate(table.rows):
            inside = [character for character in characters if _inside(character, row.bbox)]
            cells = [_stacked([c for c in inside if cell and _inside(c, cell)]) for cell in row.cells]
            texts = [" ".join(_line(line, strokes).text for line in cell) for cell in cells]
            lines.append(_Line(CELL.join(texts), row.bbox[3], row=number))
        characters = [c for c in characters if not any(_inside(c, row.bbox) for row in table.rows)]
    return sorted([*lines, *(_line(line, strokes) for line in _stacked(characters))], key=lambda line: line.bottom)


def _middle(shape: Shape) -> float:
    return float(shape["top"] + shape["bottom"]) / 2


def _inside(character: Shape, box: tuple[float, float, float, float]) -> bool:
    return box[1] <= _middle(character) < box[3] and box[0] <= (character["x0"] + character["x1"]) / 2 < box[2]


def _strokes(page: Any) -> list[Stroke]:
    drawn = [(_middle(s), s["x0"], s["x1"]) for s in (*page.lines, *page.rects, *page.curves) if s["height"] < 2.5]
    for note in page.annots:
        if "StrikeOut" in str(note["data"].get("Subtype")):
            points = note["data"].get("QuadPoints")
            quads = [points[at : at + 8] for at in range(0, len(points), 8)] if isinstance(points, list) else []
            boxes = [(page.height - sum(quad[1::2]) / 4, min(quad[::2]), max(quad[::2])) for quad in quads]
            drawn += boxes or [(_middle(note), note["x0"], note["x1"])]
    return sorted(drawn)


def _stacked(characters: list[Shape]) -> list[list[Shape]]:
    """Characters in lines, left to right. Half a letter's height keeps a footnote mark on its line."""
    lines: list[list[Shape]] = []
    for character in sorted(characters, key=_middle):
        if not lines or _middle(character) - _middle(lines[-1][0]) > character["size"] * 0.6:
            lines.append([])
        lines[-1].append(character)
    return [sorted(line, key=lambda c: c["x0"]) for line in lines if any(c["text"].strip() for c in line)]


def _crossed(character: Shape, strokes: list[Stroke], low: float, high: float) -> bool:
    """Whether a stroke passes between these fractions of the character's height."""
    start, end = (bisect_left(strokes, (character["bottom"] - character["size"] * part,)) for part in (high, low))
    centre = (character["x0"] + character["x1"]) / 2
    return any(left <= centre <= right for _, left, right in strokes[start : min(end, start + 200)])


def _line(characters: list[Shape], strokes: list[Stroke]) -> _Line:
    inked = [character for character in characters if character["text"].strip()]
    size = Counter(round(character["size"], 1) for character in inked).most_common(1)[0][0]
    bottom = median(character["bottom"] for character in inked)
    runs: list[Run] = []
    before, first_word, spaced = None, 0.0, False
    for character in characters:
        if not character["text"].strip():
            spaced = True
            continue
        gap = character["x0"] - before["x1"] if before else 0
        if before and before["text"] == character["text"] and character["x0"] - before["x0"] < size * 0.1:
            continue  # printed twice to look bold
        struck, added = _crossed(character, strokes, 0.3, 0.75), _crossed(character, strokes, -0.05, 0.25)
        raised = character["size"] < size * 0.9 and character["bottom"] < bottom - size * 0.15
        run = Run(character["text"], struck, added, "bold" in str(character["fontname"]).lower(), raised)
        if before and (spaced or gap > size * 0.15):
            first_word = first_word or character["x0"] - inked[0]["x0"]
            runs.append(Run("\t" if gap > size * 1.8 else " ", struck and runs[-1].struck, bold=runs[-1].bold))
        runs.append(run)
        before, spaced = character, False
    return _Line(marked_text(runs), bottom, inked[-1]["x1"], size, first_word or inked[-1]["x1"] - inked[0]["x0"])
