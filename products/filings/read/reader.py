"""Reading a filing: from a file's bytes to its rules as amended, with everything that needs checking."""

import hashlib
import re
from dataclasses import replace

from products.basics.refusals import Invalid, TooLarge
from products.filings.filing import FiledChapter, Filing, Finding
from products.filings.read import copies, exported, footnotes, headings, joining, layout
from products.filings.read.assembly import Copy, assemble
from products.filings.read.cover import read_cover
from products.filings.read.deletions import apply_deletions, uses_brackets
from products.filings.read.formats import pdf, text, word
from products.filings.read.furniture import without_furniture
from products.filings.read.stream import Para

MAX_BYTES = 25 * 2**20
MAX_FINDINGS = 500
_OLE = b"\xd0\xcf\x11\xe0"  # the container of old Word files, and of new ones that have a password
_PICTURES = (b"\x89PNG", b"\xff\xd8\xff", b"II*\x00", b"MM\x00*", b"GIF8")


def read_filing(data: bytes) -> Filing:
    paras = _paragraphs(data)
    # Decimal points and brackets change what a filing says; other marks differ from one encoding to another.
    content = "".join(
        re.findall(r"[A-Za-z0-9\[\]]|\.(?=[0-9])", "\n".join("\n".join([p.plain, *p.notes]) for p in paras))
    )
    cover, copy = exported.read_exported(paras) if exported.is_exported(paras) else _read(paras)
    if not copy.rules and not exported.is_exported(paras):
        message = "No rules were found. A rule starts with its number and title, such as “358A01.E. Exercise Prices”."
        raise Invalid(message, field="file")
    findings = sorted([*cover.findings, *copy.findings], key=lambda finding: finding.line or 0)
    if len(findings) > MAX_FINDINGS:
        findings[MAX_FINDINGS:] = [Finding("more", f"{len(findings) - MAX_FINDINGS} more findings are not listed.")]
    return replace(
        cover,
        chapters=tuple(FiledChapter(number, title) for number, title in copy.chapters.items()),
        rules=tuple(copy.rules.values()),
        findings=tuple(findings),
        fingerprint=hashlib.sha256(content.encode(errors="replace")).hexdigest(),
    )


def _paragraphs(data: bytes) -> list[Para]:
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
    if data.startswith(b"PK\x03\x04"):
        return word.read(data)
    return pdf.read(data) if re.search(rb"%PDF-\d", data[:1024]) else text.read(data)


def _read(source: list[Para]) -> tuple[Filing, Copy]:
    # These come from the file itself, and must outlive any line that is dropped as furniture.
    findings = [replace(finding, line=para.line) for para in source for finding in para.findings]
    lines = layout.laid_out([replace(para, findings=[]) for para in source])
    printed = [replace(line) for line in lines]
    paras = footnotes.lifted(joining.unwrapped(without_furniture(lines)))
    letter, marked, clean = copies.split(layout.whole_tables(joining.rejoined(paras)))
    first = min((copy[0].line for copy in (marked, clean) if copy), default=0)
    conventions = [para.plain.lower() for para in paras if headings.CONVENTION.search(para.plain)]
    notes = [note for para in (marked or clean)[:2] for note in para.notes]
    cover = read_cover([line for line in printed if line.line < first], letter + _closing(marked), notes)
    findings += [*cover.findings, *(f for para in letter for f in para.findings if f.code == "unplaced-text")]
    declared = any("bracket" in convention for convention in conventions)
    if apply_deletions(marked, declared or uses_brackets(marked)) and not declared:
        message = "The filing does not say what its brackets mean. Words in brackets were read as deletions."
        findings.append(Finding("brackets-assumed", message))
    apply_deletions(clean, brackets=False)
    return replace(cover, findings=tuple(findings)), copies.reconciled(assemble(marked), assemble(clean))


def _closing(paras: list[Para]) -> list[Para]:
    """The end of a letter that quotes its rules before the signature."""
    signed = next((index for index, para in enumerate(paras) if headings.SIGN_OFF.match(para.plain)), 0)
    return paras[max(0, signed - 4) : signed]
