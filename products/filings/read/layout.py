"""What the look of a line says: headings in bold, bullets, and columns that make a table."""

import re
from collections.abc import Iterator
from dataclasses import replace
from itertools import groupby, pairwise

from products.filings.read.headings import chapter_heading, is_structure, rule_heading
from products.filings.read.stream import CELL, LABEL, STRIKE, UNBOLD, UNSTRIKE, Para, visible

_BULLET = re.compile(r"(?:[-+•·▪◦●\uf0b7\uf0a7]|\*(?! ?\*))\s+(?!\d{1,3} -$)")
_TIDY = str.maketrans({"\ufb00": "ff", "\ufb01": "fi", "\ufb02": "fl", "\ufb03": "ffi", "\ufb04": "ffl", "\u2011": "-"})
_INVISIBLE = re.compile("[\xad\u200b-\u200f\u202a-\u202e\u2060\ufeff]")


def laid_out(paras: list[Para]) -> list[Para]:
    lines = [part for para in paras for line in _lines(para) for part in _heading_apart(line) if part.plain.strip("| ")]
    _tables(lines)
    for index, line in enumerate(lines):
        line.text = " ".join(line.text.split())
        # An asterisk under a table is the table's own note.
        if not line.row and (bullet := _BULLET.match(line.text)) and not (bullet[0][0] == "*" and lines[index - 1].row):
            line.text, line.bullet = line.text[bullet.end() :], True
    _single_columns(lines)
    return lines


def _lines(para: Para) -> Iterator[Para]:
    """A Word paragraph cut at its line breaks."""
    para.text = _INVISIBLE.sub("", para.text.translate(_TIDY))
    if para.row or "\n" not in para.text:
        yield para
        return
    struck = False
    for index, text in enumerate(para.text.strip("\n").split("\n")):
        text = STRIKE * struck + text
        struck = text.rfind(STRIKE) > text.rfind(UNSTRIKE)
        text += UNSTRIKE * struck
        yield Para(text, para.line, tight=True) if index else replace(para, text=text)


def _heading_apart(para: Para) -> Iterator[Para]:
    """Where bold type ends, a heading ends, even if wording follows on the same line."""
    lead, bold, rest = para.text.partition(UNBOLD)
    para.text, rest = para.text.replace(UNBOLD, ""), rest.replace(UNBOLD, "")
    para.bold = para.bold or bool(bold and not visible(rest))
    heading = rule_heading(visible(lead), bold=True) if bold and not para.row else None
    if heading and heading.title and re.match(r"[A-Z(\d].*[a-z]", visible(rest)) and lead.count(STRIKE) == 0:
        yield replace(para, text=lead, bold=True)
        yield Para(rest, para.line)
    else:
        yield para


def _tables(lines: list[Para]) -> None:
    """Lines in columns are a table when there are two together, or one that carries a table over a page."""
    columns = [*map(_columns, lines), None]
    for index, (line, cells) in enumerate(zip(lines, columns, strict=False)):
        above, below = columns[index - 1], columns[index + 1]
        heads_a_block = bool(below and lines[index + 1].tight)
        if cells and (above or below or (line.after_break and lines[index - 1].row)):
            line.text, line.row = CELL.join(cells), True
            spaced = bool(above and len(above) == len(cells) and not heads_a_block and not line.after_break)
            line.tight = bool(above) and (line.tight or spaced)


def _columns(para: Para) -> list[str] | None:
    """Cells set off by tabs or wide gaps. The gap after a label or a rule's number makes no table."""
    if para.row:
        return None
    cells = para.text.split("\t") if "\t" in para.text.lstrip() else re.split(r" {3,}", para.text.strip())
    first = next(filter(None, map(visible, cells)), "")
    if len(cells) < 2 or LABEL.fullmatch(first) or _BULLET.fullmatch(first + " ") or chapter_heading(first):
        return None
    numbered = rule_heading(f"{first} Title")
    return None if (numbered and not numbered.rest and numbered.title == "Title" and not first.isdigit()) else cells


def _single_columns(lines: list[Para]) -> None:
    """A run of short lines, announced by a colon, is a table of one column."""
    starts = [index for index, line in enumerate(lines) if not line.tight]
    for start, end in pairwise([*starts, len(lines)]):
        block = lines[start:end]
        announced = start > 0 and (lines[start - 1].text.endswith(":") or lines[start - 1].row)
        if announced and len(block) > 2 and all(map(_is_entry, block)):
            for line in block:
                line.row = True


def _is_entry(line: Para) -> bool:
    text = line.plain
    prose = line.bullet or line.wrapped or text[-1] in ".,;:" or text[0].islower() or LABEL.match(text)
    return len(text) < 90 and not prose and not is_structure(line)


def whole_tables(paras: list[Para]) -> list[Para]:
    """Rejoins tables that a page cut in two, dropping the repeated header."""
    kept: list[Para] = []
    for is_table, group in groupby(paras, key=lambda para: para.row):
        header, continues = None, False
        for para in group:
            if is_table and header and para.plain == header.plain:
                continues = True
                continue
            same_width = header is not None and para.text.count(CELL) == header.text.count(CELL)
            para.tight = para.tight or continues or (is_table and para.after_break and same_width)
            header, continues = header if header and para.tight else para, False
            kept.append(para)
    return kept
