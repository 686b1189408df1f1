"""How an exported filing looks in Word: its styles, page foot, marked words and tables."""

from collections.abc import Sequence
from io import BytesIO
from typing import Any, NamedTuple

from products.basics.encoding import writable
from products.basics.redline import Piece
from products.filings.read import exported

Line = Sequence[Piece]
_INK, _NAVY, _GREY, _RED = "1A1A1A", "1F3864", "595959", "A61C1C"
_CELL, _HEADER_CELL, _SPACER, _FOOT = "Filing Cell", "Filing Header Cell", "Filing Spacer", "Filing Foot"


class _Look(NamedTuple):
    """Sizes are in points."""

    size: float
    before: float = 0
    after: float = 7
    colour: str = _INK
    font: str = "Calibri"
    bold: bool = False
    hanging: float = 0
    based_on: str = "Normal"  # a heading style, to show in Word's navigation pane


_LOOKS = {
    exported.EXCHANGE: _Look(13, 110, 6, _GREY),
    exported.TITLE: _Look(24, 0, 28, _NAVY, bold=True),
    exported.FACT: _Look(11, hanging=85),
    exported.MARKED_COPY: _Look(18, 0, 4, _NAVY, bold=True, based_on="Heading 1"),
    exported.CLEAN_COPY: _Look(18, 0, 4, _NAVY, bold=True, based_on="Heading 1"),
    exported.REMARK: _Look(10, colour=_GREY),
    exported.CHAPTER: _Look(13, 20, 4, _NAVY, bold=True, hanging=85, based_on="Heading 2"),
    exported.RULE: _Look(11, 14, 5, bold=True, hanging=85, based_on="Heading 3"),
    exported.TEXT: _Look(10.5, font="Georgia"),
    exported.REPEAL: _Look(10.5, colour=_GREY, font="Georgia"),
    _CELL: _Look(10, 2, 2),
    _HEADER_CELL: _Look(10, 2, 2, bold=True),
    _SPACER: _Look(5, after=2),
    _FOOT: _Look(9, colour=_GREY),
}


class Typesetter:
    def __init__(self, title: str, author: str, foot: str) -> None:
        import docx
        from docx.oxml import OxmlElement
        from docx.oxml.ns import qn

        self._document = docx.Document()
        self._styles = {name: self._style(name, look) for name, look in _LOOKS.items()}
        properties = self._document.core_properties
        properties.title, properties.author = (writable(text)[:255] for text in (title, author))
        properties.comments = ""
        section = self._document.sections[0]
        section.different_first_page_header_footer = True
        self._fill(footer := section.footer.paragraphs[0], _FOOT, [Piece("same", f"{foot} · Page ")])
        footer._p.append(OxmlElement("w:fldSimple", {qn("w:instr"): "PAGE"}))

    def _style(self, name: str, look: _Look) -> str:
        from docx.enum.style import WD_STYLE_TYPE
        from docx.shared import Pt, RGBColor

        style = self._document.styles.add_style(name, WD_STYLE_TYPE.PARAGRAPH)
        style.base_style = self._document.styles[look.based_on]
        font, spacing = style.font, style.paragraph_format
        font.name, font.size, font.bold = look.font, Pt(look.size), look.bold
        font.color.rgb = RGBColor.from_string(look.colour)
        spacing.space_before, spacing.space_after = Pt(look.before), Pt(look.after)
        spacing.left_indent, spacing.first_line_indent = Pt(look.hanging), Pt(-look.hanging)
        spacing.page_break_before = look.based_on == "Heading 1"
        return str(style.style_id)

    def paragraph(self, style: str, line: Line) -> None:
        self._fill(self._document.add_paragraph(), style, line)

    def table(self, rows: list[list[Line]]) -> None:
        from docx.oxml import OxmlElement

        table = self._document.add_table(0, max(map(len, rows)), "Table Grid")
        for number, lines in enumerate(rows):
            row = table.add_row()
            cells = row.cells
            for cell, line in zip(cells, lines, strict=False):
                self._fill(cell.paragraphs[0], _CELL if number else _HEADER_CELL, line)
            for spare in cells[len(lines) :]:
                row._tr.remove(spare._tc)
            row._tr.get_or_add_trPr().append(OxmlElement("w:cantSplit" if number else "w:tblHeader"))
        self.paragraph(_SPACER, [])  # without it Word joins two tables

    def _fill(self, paragraph: Any, style: str, line: Line) -> None:
        from docx.shared import RGBColor

        paragraph._p.style = self._styles[style]  # by name, python-docx searches every style each time
        for piece in line:
            text = writable(piece.text)
            if piece.kind == "removed" and (words := text.strip()):
                text = text.replace(words, f"[{words}]")
            font = paragraph.add_run(text).font
            if piece.kind == "removed":
                font.strike, font.color.rgb = True, RGBColor.from_string(_RED)
            elif piece.kind == "added":
                font.underline, font.color.rgb = True, RGBColor.from_string(_NAVY)

    def saved(self) -> bytes:
        self._document.save(file := BytesIO())
        return file.getvalue()
