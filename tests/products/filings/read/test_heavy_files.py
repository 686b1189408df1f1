"""Small files that would take gigabytes are refused, and long ones are read."""

import zlib
from io import BytesIO

import pytest
from reportlab.pdfgen.canvas import Canvas

from products.basics.refusals import Invalid, TooLarge
from products.filings.read.reader import read_filing
from tests.products.filings.read.test_word import archive_of

pytestmark = pytest.mark.either_database
HELVETICA = b"<< /Type /Font /Subtype /Type1 /BaseFont /Helvetica >>"


def one_page(deflated, font=HELVETICA):
    """Readers rebuild the table of contents that this lacks."""
    parts = [
        b"<< /Type /Catalog /Pages 2 0 R >>",
        b"<< /Type /Pages /Kids [3 0 R] /Count 1 >>",
        b"<< /Type /Page /Parent 2 0 R /MediaBox [0 0 612 792] /Contents 4 0 R /Resources <</Font <</F 5 0 R>>>> >>",
        b"<< /Length %d /Filter /FlateDecode >>\nstream\n%b\nendstream" % (len(deflated), deflated),
        font,
    ]
    objects = b"".join(b"%d 0 obj\n%b\nendobj\n" % numbered for numbered in enumerate(parts, 1))
    return b"%PDF-1.4\n" + objects + b"trailer\n<< /Root 1 0 R >>\n%%EOF"


def empty_paragraphs(count):
    namespace = b"http://schemas.openxmlformats.org/wordprocessingml/2006/main"
    return archive_of("word/document.xml", b'<w:document xmlns:w="%b">%b</w:document>' % (namespace, b"<w:p/>" * count))


def a_gigabyte():
    deflater = zlib.compressobj()
    first, megabyte = (deflater.compress(b" " * 2**20) + deflater.flush(zlib.Z_FULL_FLUSH) for _ in range(2))
    return one_page(first + megabyte * 1023 + deflater.flush())


def four_million_characters(lines, apart):
    line = b"(%b) Tj 0 -%g Td " % (b"oats " * (800_000 // lines), apart)
    return one_page(zlib.compress(b"BT /F 1 Tf 9 780 Td " + line * lines + b"ET"))


HUGE = {
    "seven million paragraphs": lambda: empty_paragraphs(7_000_000),
    "fewer, within the limit on size": lambda: empty_paragraphs(1_000_000),
    "four million characters": lambda: four_million_characters(4000, 2),
    "on top of each other": lambda: four_million_characters(4000, 0),
    "in one line": lambda: four_million_characters(1, 0),
    "a gigabyte": a_gigabyte,
}


@pytest.mark.parametrize("name", HUGE)
def test_a_small_file_that_unpacks_to_a_huge_one(name):
    with pytest.raises(TooLarge):
        read_filing(HUGE[name]())


def rulebook(pages, lines):
    canvas = Canvas(file := BytesIO())
    for page in range(pages):
        text = canvas.beginText(50, 780)
        text.setFont("Helvetica", 9, 11)
        text.textLine(f"{700 + page // 50}{page % 50:02}. LOTS")
        text.textLines([f"Lot {page}-{n} is weighed at the gate, and is written down." for n in range(lines)])
        canvas.drawText(text)
        canvas.drawString(280, 30, str(page + 1))
        canvas.showPage()
    canvas.save()
    return file.getvalue()


def test_five_hundred_pages_are_read():
    filing = read_filing(rulebook(500, 4))
    assert (len(filing.rules), filing.words["furniture"], filing.words["unplaced"]) == (500, 500, 0)


@pytest.mark.parametrize(
    "font",
    [
        b"<< /Type /Font /Subtype /Type0 /BaseFont /X /Encoding /Identity-H /DescendantFonts [<< /Type /Font"
        b" /Subtype /CIDFontType2 /BaseFont /X /CIDSystemInfo << /Registry (Adobe) /Ordering (Identity) >> >>] >>",
        HELVETICA,
    ],
    ids=["no letters", "the wrong letters"],
)
def test_unreadable_fonts_are_named(font):
    shifted = bytes(code - 29 if code > 64 else code for code in b"The seller shall deliver the oats. " * 3)
    line = (shifted if font == HELVETICA else shifted.decode().encode("utf-16-be")).hex().encode()
    with pytest.raises(Invalid, match="fonts are unreadable"):
        read_filing(one_page(zlib.compress(b"BT /F 9 Tf 50 700 Td " + b"<%b> Tj 0 -12 Td " % line * 3 + b"ET"), font))
