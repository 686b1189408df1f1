from io import BytesIO

import pytest
from reportlab.lib.styles import ParagraphStyle
from reportlab.pdfgen.canvas import Canvas
from reportlab.platypus import Paragraph, SimpleDocTemplate, Table

from products.basics.refusals import Invalid, TooLarge
from products.filings.read.reader import read_filing

PROSE = "Each lot of oats is weighed at the gate. The Gate Book shows the weight, the day and the name of the Carter."


def furniture(canvas, document):
    canvas.drawString(72, 800, "Oat changes")
    canvas.drawString(290, 30, str(document.page))


def typeset(*parts, **options):
    style = ParagraphStyle("body", spaceAfter=8)
    story = [Paragraph(part, style) if isinstance(part, str) else part for part in parts]
    SimpleDocTemplate(file := BytesIO(), **options).build(story, onFirstPage=furniture, onLaterPages=furniture)
    return file.getvalue()


def test_drawn_strike_through_deletes_and_underline_does_not():
    [rule] = read_filing(typeset("<b>501. ONE</b>", "A lot is <strike>40 long</strike> <u>50</u> tons.")).rules
    assert rule.text == "A lot is 50 tons."


def test_paragraphs_survive_margins_and_pages():
    long = " ".join([PROSE] * 70)
    [rule] = read_filing(typeset("<b>501. ONE</b>", PROSE, long, "(a) Rye counts.", PROSE)).rules
    assert rule.text == "\n\n".join([PROSE, long, "(a) Rye counts.", PROSE])


@pytest.mark.parametrize("lines", [[("GRID", (0, 0), (-1, -1), 0.5, "black")], []])
def test_tables_with_and_without_lines(lines):
    table = Table([["Crop", "Lots"], ["Oats", "5"], ["Rye", "6"]], colWidths=100, style=lines)
    [rule] = read_filing(typeset("<b>501. ONE</b>", "The caps:", table, "No more.")).rules
    assert rule.text == "The caps:\n\n| Crop | Lots |\n| Oats | 5 |\n| Rye | 6 |\n\nNo more."


def test_a_raised_figure_finds_its_footnote():
    parts = ["<b>501. ONE</b><super>1</super>", PROSE, "<b>502. TWO</b>", PROSE, "<super>1</super> Revised May 2001."]
    rules = read_filing(typeset(*parts)).rules
    assert [(rule.title, rule.revised, rule.text) for rule in rules] == [
        ("ONE", ("2001-05",), PROSE),
        ("TWO", (), PROSE),
    ]


def blank(pages):
    canvas = Canvas(file := BytesIO())
    for _ in range(pages):
        canvas.showPage()
    canvas.save()
    return file.getvalue()


def test_bad_pdfs_are_refused_by_cause():
    with pytest.raises(Invalid, match="scan"):
        read_filing(blank(1))
    with pytest.raises(TooLarge, match="501 pages"):
        read_filing(blank(501))
    with pytest.raises(Invalid, match="password"):
        read_filing(typeset("501. ONE", encrypt="oats"))
    with pytest.raises(Invalid, match="damaged"):
        read_filing(typeset("501. ONE")[:400])
