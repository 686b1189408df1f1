"""What one page of a PDF has on it: words and thin lines, in points from the top left as the page is read."""

import ctypes
import math
import re
import unicodedata
from bisect import bisect_left
from collections import Counter
from collections.abc import Iterator
from itertools import groupby, pairwise
from typing import Any, NamedTuple

import pypdfium2.raw as pdfium
from pypdfium2 import PdfMatrix

from products.basics.refusals import TooLarge
from products.filings.read.formats.pdf import Stroke
from products.filings.read.stream import UNREADABLE, Run

MAX_CHARACTERS = 100_000  # on a page: ten times the densest print
Point = tuple[float, float]
_LONGEST_LINE = 16_000
_THIN = 2.5
_BOLD = re.compile(rb"bold|black|heavy|demi|cmbx", re.I)
_LINE_END_HYPHENS = str.maketrans("\x02\ufffe", "--")  # PDFium's own marks


class Word(NamedTuple):
    """Or the part of one that is all in one style."""

    run: Run
    left: float
    right: float
    baseline: float
    size: float
    spaced: bool  # a space was typed before it
    drawn: int  # its place in the file's own order


class Ink:
    def __init__(self, page: Any) -> None:
        self._text = page.get_textpage()
        self._raw, self._count = self._text.raw, self._text.count_chars()
        _check_count(self._count)
        self._x, self._y, self._box = ctypes.c_double(), ctypes.c_double(), pdfium.FS_RECTF()
        self._name, self._slant = ctypes.create_string_buffer(256), pdfium.FS_MATRIX()
        self._turn = self._reading_direction()
        self._upright = PdfMatrix().rotate(-90 * self._turn, ccw=True).scale(1, -1)
        left, top, right, bottom = self._upright.on_rect(*page.get_bbox())
        self._upright = self._upright.translate(-left, -top)
        self._terms = self._upright.get()
        self.width, self.height = right - left, bottom - top
        self.level: list[Stroke] = []
        self.upright: list[Stroke] = []
        self.has_picture, self._strings = False, 0
        self._draw(page.raw, pdfium.FPDFPage_CountObjects, pdfium.FPDFPage_GetObject, self._upright)
        self._strokes = sorted([*self.level, *self._struck_out(page.raw)])
        self.askew: list[str] = []  # stamps and watermarks
        self.words = list(self._words())

    def _angle(self, index: int) -> float:
        """In quarter turns."""
        pdfium.FPDFText_GetMatrix(self._raw, index, self._slant)
        return math.atan2(self._slant.b, self._slant.a) * 2 / math.pi

    def _reading_direction(self) -> int:
        sample = range(0, self._count, self._count // 25 + 1)
        turns = Counter(round(self._angle(at)) % 4 for at in sample if not pdfium.FPDFText_IsGenerated(self._raw, at))
        return max(turns, key=turns.__getitem__, default=0)

    def _draw(self, holder: Any, count: Any, get: Any, outer: Any) -> None:
        matrix = pdfium.FS_MATRIX()
        for shape in (get(holder, index) for index in range(count(holder))):
            if (kind := pdfium.FPDFPageObj_GetType(shape)) == pdfium.FPDF_PAGEOBJ_TEXT:
                self._strings += 1
                continue
            pdfium.FPDFPageObj_GetMatrix(shape, matrix)
            placed = PdfMatrix.from_raw(matrix).multiply(outer)
            if kind == pdfium.FPDF_PAGEOBJ_FORM:
                self._draw(shape, pdfium.FPDFFormObj_CountObjects, pdfium.FPDFFormObj_GetObject, placed)
            elif kind == pdfium.FPDF_PAGEOBJ_IMAGE:
                # Some printer drivers draw their lines as pictures.
                self.has_picture |= not self._line([placed.on_point(0, 0), placed.on_point(1, 1)])
            elif kind == pdfium.FPDF_PAGEOBJ_PATH:
                self._path(shape, placed)

    def _path(self, path: Any, placed: Any) -> None:
        filled, outlined, x, y = ctypes.c_int(), ctypes.c_int(), ctypes.c_float(), ctypes.c_float()
        pdfium.FPDFPath_GetDrawMode(path, filled, outlined)
        figures: list[list[Point]] = [[]]
        for index in range(pdfium.FPDFPath_CountSegments(path)):
            segment = pdfium.FPDFPath_GetPathSegment(path, index)
            pdfium.FPDFPathSegment_GetPoint(segment, x, y)
            if pdfium.FPDFPathSegment_GetType(segment) == pdfium.FPDF_SEGMENT_MOVETO:
                figures.append([])
            figures[-1].append(placed.on_point(x.value, y.value))
        for points in filter(None, figures):
            if not self._line(points) and outlined.value:
                for side in pairwise(points):
                    self._line(side)

    def _line(self, points: Any) -> bool:
        """Keeps a figure that is thin enough to be a line."""
        (left, *_, right), (top, *_, bottom) = (sorted([*axis, axis[0]]) for axis in zip(*points, strict=True))
        if bottom - top < _THIN and right - left > bottom - top:
            self.level.append(((top + bottom) / 2, left, right))
        elif right - left < _THIN:
            self.upright.append(((left + right) / 2, top, bottom))
        return min(right - left, bottom - top) < _THIN

    def _struck_out(self, page: Any) -> Iterator[Stroke]:
        """A reviewer's strike-through is an annotation that covers the words."""
        quad, box = pdfium.FS_QUADPOINTSF(), pdfium.FS_RECTF()
        for index in range(pdfium.FPDFPage_GetAnnotCount(page)):
            note, corners = pdfium.FPDFPage_GetAnnot(page, index), []
            if pdfium.FPDFAnnot_GetSubtype(note) == pdfium.FPDF_ANNOT_STRIKEOUT:
                for part in range(pdfium.FPDFAnnot_CountAttachmentPoints(note)):
                    pdfium.FPDFAnnot_GetAttachmentPoints(note, part, quad)
                    xs, ys = (quad.x1, quad.x2, quad.x3, quad.x4), (quad.y1, quad.y2, quad.y3, quad.y4)
                    corners.append((min(xs), min(ys), max(xs), max(ys)))
                pdfium.FPDFAnnot_GetRect(note, box)
                for covered in corners or [(box.left, box.bottom, box.right, box.top)]:
                    left, top, right, bottom = self._upright.on_rect(*covered)
                    yield (top + bottom) / 2, left, right
            pdfium.FPDFPage_CloseAnnot(note)

    def _characters(self) -> str:
        text = self._text.get_text_range(errors="replace")
        if len(text) != self._count:  # PDFium leaves some out, and every index must stay true
            codes = (pdfium.FPDFText_GetUnicode(self._raw, index) for index in range(self._count))
            text = "".join(chr(code) if code < 0xD800 or 0xE000 <= code <= 0x10FFFF else UNREADABLE for code in codes)
        return str(text).translate(_LINE_END_HYPHENS)

    def _words(self) -> Iterator[Word]:
        """A word at a time, and a letter at a time only where its style may change: each call to PDFium is slow."""
        text, raw, styles = self._characters(), self._raw, dict[bytes, tuple[float, bool] | None]()
        holder = pdfium.FPDFText_GetTextObject
        for found in re.finditer(r"[^ \r\n\t\xa0]+", text):
            start, end = found.span()
            spaced = start > 0 and not pdfium.FPDFText_IsGenerated(raw, start - 1)
            first, last = bytes(holder(raw, start)), bytes(holder(raw, end - 1))
            if first not in styles:
                styles[first] = self._style(start)
            if not (style := styles[first]):
                self.askew.append(found[0])
                continue
            alike = [range(start, end)] if first == last else _stretches(start, end, lambda at: round(self._base(at)))
            for part in alike:
                size, bold = style if part.start == start else self._style(part.start) or style
                baseline = self._base(part.start)
                for piece, (struck, added) in self._marked(part, baseline, size):
                    run = Run(self._spelt(text, piece), struck, added, bold)
                    yield Word(run, *self._extent(piece), baseline, size, spaced, piece.start)
                    spaced = False
        # PDFium quietly cuts a huge string short, and drops those that are printed over their like.
        _check_count(max(map(len, text.split("\r\n"))) * MAX_CHARACTERS // _LONGEST_LINE)
        _check_count(self._count * self._strings // (len(styles) + 1) // 10)

    def _style(self, index: int) -> tuple[float, bool] | None:
        """The size of type and whether it is bold, unless it runs across the page's direction."""
        if abs((self._angle(index) - self._turn + 2) % 4 - 2) > 0.1:
            return None
        scale = math.hypot(self._slant.c, self._slant.d)
        self._name.value = b""
        pdfium.FPDFText_GetFontInfo(self._raw, index, self._name, len(self._name), None)
        mode = pdfium.FPDFTextObj_GetTextRenderMode(pdfium.FPDFText_GetTextObject(self._raw, index))
        bold = bool(_BOLD.search(self._name.value)) or mode == pdfium.FPDF_TEXTRENDERMODE_FILL_STROKE
        return max(1, round(abs(pdfium.FPDFText_GetFontSize(self._raw, index)) * scale, 1)), bold

    def _base(self, index: int) -> float:
        pdfium.FPDFText_GetCharOrigin(self._raw, index, self._x, self._y)
        _, b, _, d, _, f = self._terms
        return float(b * self._x.value + d * self._y.value + f)

    def _extent(self, letters: range) -> Point:
        (a, _, c, _, e, _), box, sides = self._terms, self._box, []
        for index in (letters[0], letters[-1]):
            pdfium.FPDFText_GetLooseCharBox(self._raw, index, box)
            sides += [a * box.left + c * box.top + e, a * box.right + c * box.bottom + e]
        return min(sides), max(sides)

    def _marked(self, letters: range, baseline: float, size: float) -> list[tuple[range, tuple[bool, bool]]]:
        """Struck and underlined stretches. Fonts differ in the box round a letter, so strokes go by the baseline."""
        strokes = self._strokes
        high = bisect_left(strokes, (baseline - size * 0.62,))
        if high == len(strokes) or strokes[high][0] > baseline + size * 0.28:
            return [(letters, (False, False))]
        low, under = (bisect_left(strokes, (baseline + size * part,)) for part in (-0.12, 0.28))
        bands = strokes[high:low][:200], strokes[low:under][:200]

        def marks(index: int) -> tuple[bool, ...]:
            centre = sum(self._extent(range(index, index + 1))) / 2
            return tuple(any(left <= centre <= right for _, left, right in band) for band in bands)

        return [(part, marks(part.start)) for part in _stretches(letters.start, letters.stop, marks)]  # type: ignore[misc]

    def _spelt(self, text: str, letters: range) -> str:
        word = text[letters.start : letters.stop]
        unmapped = pdfium.FPDFText_HasUnicodeMapError(self._raw, letters.start) == 1
        if word.isprintable() and not unmapped:
            return word
        if len(word) == 1 and unicodedata.category(word) == "Co":  # a bullet from a symbol font
            return "•" if word in "\uf0b7\uf0a7\uf0a8\uf0d8\uf076\uf0fc" else UNREADABLE
        return "".join(
            UNREADABLE if unmapped or unicodedata.category(letter) in ("Cc", "Co", "Cn") else letter for letter in word
        )


def _check_count(characters: int) -> None:
    if characters > MAX_CHARACTERS:
        raise TooLarge("A page of the PDF holds far more text than could be printed on it.")


def _stretches(start: int, end: int, key: Any) -> list[range]:
    groups = (list(group) for _, group in groupby(range(start, end), key))
    return [range(group[0], group[-1] + 1) for group in groups]
