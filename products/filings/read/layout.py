"""What the look of a line says: headings in bold, bullets, and short lines that make a table."""

import re
from collections.abc import Iterator
from dataclasses import replace
from itertools import groupby, pairwise

from products.filings.read.columns import mark_tables
from products.filings.read.fitting import headings_out_of_tables
from products.filings.read.furniture import heads_apart
from products.filings.read.headings import is_structure, rule_heading
from products.filings.read.margins import mark_margins
from products.filings.read.stream import BULLET, CELL, LABEL, STRIKE, UNBOLD, UNSTRIKE, Para, visible

_TIDY = str.maketrans({"\ufb00": "ff", "\ufb01": "fi", "\ufb02": "fl", "\ufb03": "ffi", "\ufb04": "ffl", "\u2011": "-"})
_INVISIBLE = re.compile("[\xad\u200b-\u200f\u202a-\u202e\u2060\ufeff]")


def laid_out(paras: list[Para]) -> list[Para]:
    """Furniture is found first, or a foot and the next head would make a table. It stays in the list."""
    printed = [part for para in paras for line in _lines(para) for part in _heading_apart(line) if _has_words(part)]
    mark_margins(printed)
    printed = headings_out_of_tables(list(filter(_has_words, heads_apart(printed))))
    for above, line in pairwise(printed):
        line.after_break = line.after_break or (above.after_break and bool(above.fate))
    mark_tables([line for line in printed if not line.fate])
    printed = [line for line in printed if not line.joined]
    lines = [line for line in printed if not line.fate]
    for index, line in enumerate(lines):
        line.text = " ".join(line.text.split())
        # An asterisk under a table is the table's own note.
        if not line.row and (bullet := BULLET.match(line.text)) and not (bullet[0][0] == "*" and lines[index - 1].row):
            line.text, line.bullet = line.text[bullet.end() :], True
    _single_columns(lines)
    return printed


def _has_words(line: Para) -> bool:
    return bool(line.plain.strip("| "))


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
        yield Para(text, para.line, tight=True, fate=para.fate) if index else replace(para, text=text)


def _heading_apart(para: Para) -> Iterator[Para]:
    """Where bold type ends, a heading ends, even if wording follows on the same line."""
    lead, bold, rest = para.text.partition(UNBOLD)
    para.text, rest = para.text.replace(UNBOLD, ""), rest.replace(UNBOLD, "")
    para.bold = para.bold or bool(bold and not visible(rest))
    heading = rule_heading(visible(lead), bold=True) if bold and not para.row else None
    if heading and heading.title and re.match(r"[A-Z(\d].*[a-z]", visible(rest)) and lead.count(STRIKE) == 0:
        yield replace(para, text=lead, bold=True)
        yield Para(rest, para.line, fate=para.fate, spot=para.spot and para.spot._replace(drop=0, cells=()))
    else:
        yield para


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
                continues, para.fate = True, "furniture"
                continue
            same_width = header is not None and para.text.count(CELL) == header.text.count(CELL)
            para.tight = para.tight or continues or (is_table and para.after_break and same_width)
            header, continues = header if header and para.tight else para, False
            kept.append(para)
    return kept
