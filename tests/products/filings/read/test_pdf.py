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


def drawn(*pages, font="Helvetica", size=11):
    """Each page is its lines, with their heights; a line's third item is a stroke's height above its baseline."""
    canvas = Canvas(file := BytesIO(), pagesize=(612, 792))
    for lines in pages:
        canvas.setFont(font, size)
        for y, text, *stroke in lines:
            canvas.drawString(72, y, text)
            for rise in stroke:
                left, right = (72 + canvas.stringWidth(text[: text.index("90") + n]) for n in (0, 2))
                canvas.line(left, y + rise * size, right, y + rise * size)
        canvas.showPage()
    canvas.save()
    return file.getvalue()


@pytest.mark.parametrize(("font", "size"), [("Helvetica", 7), ("Times-Roman", 12), ("Courier", 20)])
@pytest.mark.parametrize(("rise", "figure"), [(0.2, "45"), (0.45, "45"), (-0.1, "9045")])
def test_a_stroke_is_measured_from_the_baseline(font, size, rise, figure):
    filing = read_filing(drawn([(700, "501. ONE"), (650, "Pay for 9045 lots.", rise)], font=font, size=size))
    assert filing.rules[0].text == f"Pay for {figure} lots."
    assert any(found.code == "run-together" for found in filing.findings) == (figure == "9045")


def test_furniture_needs_both_its_place_and_its_repetition():
    def page(n):
        wording = [(700, "See Rule 640."), (678, f"50{n}. ONE"), (656, "Oats count."), (634, "Spot Month")]
        return [(760, "Confidential. Do not copy."), *wording, (30, f"Oat notice {n + 6}")]

    filing = read_filing(drawn(page(1), page(2), page(3)))
    assert [rule.text for rule in filing.rules[:2]] == ["Oats count.\n\nSpot Month\n\nSee Rule 640."] * 2
    assert filing.words["furniture"] == 3 * 7


def test_cells_that_wrap_in_a_table_without_lines():
    style = ParagraphStyle("cell")
    rows = [
        ["Crop", "Band", "Lots"],
        ["Shelled Walnut and Pecan Futures", "4.00 per crate of tins", "5"],
        ["Rye", "9", "6"],
    ]
    table = Table(
        [[Paragraph(cell, style) for cell in row] for row in rows], 75, style=[("VALIGN", (0, 0), (-1, -1), "MIDDLE")]
    )
    [rule] = read_filing(typeset("<b>501. ONE</b>", "The caps:", table)).rules
    assert rule.text == "The caps:\n\n" + "\n".join(f"| {' | '.join(row)} |" for row in rows)


def test_two_columns_are_noticed():
    canvas = Canvas(file := BytesIO())
    canvas.drawString(50, 780, "501. ONE")
    for left in (50, 320):
        for line in range(20):
            canvas.drawString(left, 750 - 14 * line, f"oats are weighed at gate {left + line}")
    canvas.save()
    assert "two-columns" in [found.code for found in read_filing(file.getvalue()).findings]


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
