"""PDFs with a text layer, some pages at a time. PDFium is not thread-safe, so this belongs in a process of its own."""

import math
import time
from typing import Any

from products.basics.capped import progress
from products.basics.refusals import Invalid, Refusal, TooLarge
from products.filings.read.stream import MAX_PAGES, UNREADABLE, Para, check_size

Shape = dict[str, Any]  # a ruled line, as pdfplumber takes it
Stroke = tuple[float, float, float]  # height on the page, left, right; or for an upright one, its left, top, bottom
UNREADABLE_FONTS = (
    "The PDF's fonts are unreadable: they do not say which letters they draw. "
    "Import the Word original, or run text recognition (OCR) on it first."
)


def read(data: bytes) -> list[Para]:
    return whole(read_pages(data)[0])


def read_pages(data: bytes, done: int = 0, seconds: float = math.inf) -> tuple[list[Para], int, int]:
    """Goes on after `done` pages for about this long. Gives their lines, the pages now done, and those in all."""
    import pypdfium2

    until, paras, characters = time.monotonic() + seconds, [], 0
    try:
        with pypdfium2.PdfDocument(data) as document:
            if (pages := len(document)) > MAX_PAGES:
                raise TooLarge(f"The PDF has {pages} pages; the most is {MAX_PAGES}. Split it.")
            while done < pages:
                paras += (lines := _page(document[done], done + 1))
                done, characters = done + 1, characters + sum(len(para.text) for para in lines)
                check_size(len(paras), characters)
                progress(done, pages)
                if time.monotonic() > until:
                    break
    except (Refusal, MemoryError):
        raise
    except Exception as error:  # the PDF libraries raise whatever a damaged file leads them to
        locked = "password" in str(error).lower() or "security" in str(error).lower()
        cause = "is protected by a password. Save a copy without one" if locked else "is damaged and cannot be read"
        raise Invalid(f"The PDF {cause}.", field="file") from error
    return paras, done, pages


def _page(page: Any, number: int) -> list[Para]:
    from products.filings.read.formats.pdf_ink import Ink
    from products.filings.read.formats.pdf_lines import has_columns, paragraphs

    ink = Ink(page)
    paras = paragraphs(ink, number)
    page.close()
    if has_columns(ink) and not any(para.row for para in paras):
        message = f"Page {number} is set in two columns, whose lines were read straight across. Check its rules."
        paras[0].report("two-columns", message)
    if ink.askew:
        paras.append(Para(" ".join(ink.askew), 0, fate="furniture" if len(ink.askew) < 30 else "unplaced"))
        if paras[-1].fate == "unplaced":
            paras[-1].report("unplaced-text", f"Text that runs sideways on page {number} was left out.")
    if ink.has_picture and len(ink.words) < 20 and not any(para.plain.endswith(".") for para in paras[1:-1]):
        paras.append(Para("", 0))
        paras[-1].report("unread-page", f"Page {number} has a picture, which was not read, and little or no text.")
    return paras


def whole(paras: list[Para]) -> list[Para]:
    """Once every page is read."""
    text = "".join("".join(para.text.split()) for para in paras)
    if not text:
        raise Invalid("The PDF has no text: it looks like a scan. Run text recognition (OCR) on it first.", "file")
    if text.count(UNREADABLE) > len(text) / 5:
        raise Invalid(UNREADABLE_FONTS, "file")
    for number, para in enumerate(paras, 1):
        para.line = number
    return paras
