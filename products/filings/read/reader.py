"""Reading a filing: from a file's bytes to its rules as amended, with everything that needs checking."""

import hashlib
import math
import re
from collections.abc import Iterator
from dataclasses import replace
from typing import NamedTuple

from products.amendments.findings import GRAVE
from products.basics.capped import run_capped
from products.basics.refusals import Invalid, TooLarge
from products.filings.filing import FiledChapter, Filing, Finding
from products.filings.read import copies, exported, footnotes, headings, joining, layout
from products.filings.read.accounting import passages, settle
from products.filings.read.assembly import Copy, assemble
from products.filings.read.cover import read_cover
from products.filings.read.deletions import apply_deletions, uses_brackets
from products.filings.read.exported_pdf import restyled
from products.filings.read.fitting import mark_false_headings
from products.filings.read.formats import pdf, text, word
from products.filings.read.furniture import without_furniture
from products.filings.read.slips import is_garbled, unreadable
from products.filings.read.stream import STRIKE, Para, excerpt

MAX_BYTES = 25 * 2**20
MAX_FINDINGS = 500
_OLE = b"\xd0\xcf\x11\xe0"  # the container of old Word files, and of new ones that have a password
_ZIP = b"PK\x03\x04"
_PICTURES = (b"\x89PNG", b"\xff\xd8\xff", b"II*\x00", b"MM\x00*", b"GIF8")


class Reading(NamedTuple):
    """The lines of some more of a file."""

    lines: list[Para]
    done: int = 1  # pages, so far
    pages: int = 1


def read_filing(data: bytes) -> Filing:
    return interpreted(data, read_part(data).lines)


def interpreted(data: bytes, paras: list[Para]) -> Filing:
    """Once all of a file's lines are read."""
    paras = pdf.whole(paras) if _is_pdf(data) else paras
    # Decimal points and brackets change what a filing says; other marks differ from one encoding to another.
    printed = "\n".join("\n".join([para.plain, *para.notes]) for para in paras if para.line)
    content = "".join(re.findall(r"[A-Za-z0-9\[\]]+|\.(?=[0-9])", printed))
    paras = restyled(paras)
    cover, copy = exported.read_exported(paras) if exported.is_exported(paras) else _read(paras)
    if not copy.rules and not exported.is_exported(paras):
        if _is_pdf(data) and is_garbled(printed):
            raise Invalid(pdf.UNREADABLE_FONTS, field="file")
        message = "No rules were found. A rule starts with its number and title, such as “358A01.E. Exercise Prices”."
        raise Invalid(message, field="file")
    findings = sorted([*cover.findings, *copy.findings], key=lambda finding: finding.line or 0)
    if len(findings) > MAX_FINDINGS:
        findings.sort(key=lambda finding: finding.code not in GRAVE)
        findings[MAX_FINDINGS:] = [Finding("more", f"{len(findings) - MAX_FINDINGS} more findings are not listed.")]
    return replace(
        cover,
        chapters=tuple(FiledChapter(number, title) for number, title in copy.chapters.items()),
        rules=tuple(copy.rules.values()),
        findings=tuple(findings),
        fingerprint=hashlib.sha256(content.encode(errors="replace")).hexdigest(),
    )


def read_part(data: bytes, done: int = 0, seconds: float = math.inf) -> Reading:
    """Reads on for about this long. Only a PDF can be left part way. Word and PDF are read in a capped process."""
    _check_kind(data)
    if _is_pdf(data):
        return Reading(*run_capped(pdf.read_pages, data, done, seconds, what="The PDF", total_seconds=300))
    return Reading(run_capped(word.read, data, what="The Word file") if data.startswith(_ZIP) else text.read(data))


def _is_pdf(data: bytes) -> bool:
    return not data.startswith(_ZIP) and bool(re.search(rb"%PDF-\d", data[:1024]))


def _check_kind(data: bytes) -> None:
    if len(data) > MAX_BYTES:
        raise TooLarge(f"The file is larger than {MAX_BYTES // 2**20} MB. Split it and import each part.")
    if not data.strip():
        raise Invalid("The file is empty.", field="file")
    if data.startswith(_OLE) and "EncryptedPackage".encode("utf-16-le") in data:
        raise Invalid("The Word file is protected by a password. Save a copy without one.", field="file")
    if data.startswith((_OLE, b"{\\rtf")):
        raise Invalid("This is an old Word (.doc) or rich text file. Save it as .docx first.", field="file")
    if data.startswith(_PICTURES):
        raise Invalid("This is a picture or scan, with no text. Run text recognition (OCR) on it first.", field="file")


def _read(source: list[Para]) -> tuple[Filing, Copy]:
    # These come from the file itself, and must outlive any line that has no words.
    findings = [replace(finding, line=para.line) for para in source for finding in para.findings]
    lines = layout.laid_out([replace(para, findings=[]) for para in source])
    printed = [replace(line) for line in lines]
    mark_false_headings(body := without_furniture(lines))
    findings += [finding for line in lines if line.fate for finding in line.findings]
    paras = footnotes.lifted(joining.unwrapped(body))
    letter, marked, clean = copies.split(layout.whole_tables(joining.rejoined(paras)))
    settle(letter, "cover")
    findings += [found for para in letter for found in para.findings if found.code in ("unplaced-text", "not-a-rule")]
    conventions = [para for para in paras if not para.joined and headings.CONVENTION.search(para.plain)]
    findings += _amend(marked, clean, conventions)
    named = set(re.findall(r"(?i)\bChapter (\d{1,4}[A-Z]?)\b", " ".join(para.plain for para in lines)))
    copy = copies.reconciled(assemble(marked, named), assemble(clean, named))
    if clean and not any(finding.code == "copies-differ" for finding in copy.findings):
        findings = [finding for finding in findings if finding.code != "marks-lost"]
    first = min((copy[0].line for copy in (marked, clean) if copy), default=0)
    notes = [note for para in (marked or clean)[:2] for note in para.notes]
    # Word keeps its heads and feet apart, on no line.
    head = sorted((line for line in printed if line.line < first), key=lambda line: not line.line)
    cover = read_cover(head, letter + _closing(marked) + [para for para in marked if not para.fate], notes)
    findings += unreadable(lines)
    return replace(
        cover, findings=(*cover.findings, *findings), source=tuple(passages(lines, copy.rules, copy.chapters))
    ), copy


def _amend(marked: list[Para], clean: list[Para], conventions: list[Para]) -> Iterator[Finding]:
    """Applies the deletions, and holds the marks that were found against those that the filing says it has."""
    said = " ".join(para.plain.lower() for para in conventions)
    promise = next((para for para in conventions if headings.STRIKES.search(para.plain)), None)
    lost = promise and not any(STRIKE in para.text for para in marked if para not in conventions)
    bracketed = apply_deletions(marked, "bracket" in said or uses_brackets(marked))
    apply_deletions(clean, brackets=False)
    if bracketed and "bracket" not in said:
        message = "The filing does not say what its brackets mean. Words in brackets were read as deletions."
        yield Finding("brackets-assumed", message)
    if promise and lost and marked and not (bracketed and "bracket" in said):
        message = (
            "The filing says that deletions are struck through, but no strike-through survives in this file. "
            "Deleted words may have been read as wording: check every rule against the original."
        )
        yield Finding("marks-lost", message, None, promise.line, excerpt(promise.plain, "eletion"))


def _closing(paras: list[Para]) -> list[Para]:
    """The end of a letter that quotes its rules before the signature."""
    signed = next((index for index, para in enumerate(paras) if headings.SIGN_OFF.match(para.plain)), 0)
    return paras[max(0, signed - 4) : signed]
