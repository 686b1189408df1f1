"""Slips in a rule's wording that are worth a look. The wording is left as filed."""

import re
from collections.abc import Iterator

from products.filings.filing import Finding
from products.filings.read.headings import is_title
from products.filings.read.stream import LABEL, UNREADABLE, Para, excerpt

_MISPRINTED = re.compile(r"\bRule (\d{3}\.[A-Z]\d\d[\w.]{0,6}|\d{3}[A-Z]?\d\d\.[1l]\b)")
_PARAGRAPH = re.compile(r"\bparagraph (\([a-z]\))(?:\(\w{1,4}\)){0,3} of this [Rr]ule")


def report_slips(paras: list[Para], partial: bool) -> None:
    labels = {label[0] for para in paras if (label := LABEL.match(para.text))}
    gapped = False
    for para in paras:
        for found in _MISPRINTED.finditer(para.text):
            para.report("cross-reference", f"“{found[0].rstrip('.')}” looks like a misprinted rule number.", found[0])
        for found in _PARAGRAPH.finditer(para.text):
            if not partial and found[1] not in labels:
                para.report("cross-reference", f"This rule has no paragraph {found[1]}.", found[0])
        if para.row:
            if "| |" in para.text and para.tight and not gapped:
                para.report("table", "This table has empty cells, where merged ones may have been. Check its rows.")
                gapped = True
        elif _breaks_off(para.text):
            para.report("unfinished", "This paragraph ends without a full stop. Words may be missing.", para.text[-40:])


def unreadable(paras: list[Para]) -> Iterator[Finding]:
    for para in paras:
        if para.fate == "rule" and not para.joined and UNREADABLE in para.text:
            message = f"The file does not say what some characters are. They are shown as {UNREADABLE}: type them in."
            yield Finding("unreadable", message, para.rule or None, para.line, excerpt(para.text, UNREADABLE))


def is_garbled(text: str) -> bool:
    """As from a font that names the wrong letters: there is plenty of text, and none of the commonest words."""
    common = re.findall(r"(?i)\b(?:the|of|and|to|is|in|for|on|by|or|shall|rule|chapter|futures)\b", text)
    return len(common) < len(text) // 60 / 10


def _breaks_off(text: str) -> bool:
    return (
        len(text) > 100
        and not is_title(text.capitalize())
        and text[-1].isalpha()
        and not text.endswith((" and", " or"))
    )
