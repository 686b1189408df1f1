"""Page numbers, running heads and stamps: what is printed on a page but is no part of the wording."""

import re
from collections import Counter
from collections.abc import Iterator
from itertools import takewhile

from products.filings.read.cover import STAMP, is_date
from products.filings.read.footnotes import is_footnote
from products.filings.read.headings import any_rule_heading, chapter_heading, copy_heading, is_title
from products.filings.read.stream import LABEL, Para

_PAGE = re.compile(r"(?:^|\W)Page \d{1,3} of \d{1,3}\b|(?:^|[-–|] )Page \d{1,3}$|^[-–] ?\d{1,3} ?[-–]$", re.I)
_PAGE_ALONE = re.compile(r"\d{1,3}(?: of \d{1,3}| ?\| ?P ?a ?g ?e)?")
_LETTERHEAD = re.compile(
    r"RECEIVED|C\.F\.T\.C\.|(?:OFFICE|OFC\.) OF THE SECRETARIAT|(?:© ?|\(c\) )?Copyright .*reserved\.?"
    r"|\d{1,4} .{5,80}\b[A-Z][A-Za-z]+,? \d{5}\b.{0,80}(?:\.com|\d{3}[ .-]\d{4})"
)


def without_furniture(paras: list[Para]) -> list[Para]:
    texts = [para.plain for para in paras]
    pages = {index for index, para in enumerate(paras) if len(texts[index]) < 200 and _is_page(para, texts[index])}
    dropped = pages | set(_running_heads(paras, texts, pages))
    kept = []
    for index, para in enumerate(paras):
        if index not in dropped:
            if index - 1 in dropped:
                para.after_break, para.tight, para.wrapped = True, False, False
            kept.append(para)
    return kept


def _is_page(para: Para, text: str) -> bool:
    if para.row and not para.edge:
        return False
    alone = _PAGE_ALONE.fullmatch(text) and (para.edge or not para.tight)
    numbered = _PAGE.search(text) and is_title(text.capitalize())
    return bool(numbered or alone or STAMP.fullmatch(text) or _LETTERHEAD.fullmatch(text))


def _could_be_head(para: Para, text: str) -> bool:
    if len(text) > 130 or para.row or para.bullet or LABEL.match(text) or not is_title(text):
        return False
    wording = text[0] in "[(*" or text[-1] in ",;:" or (text[-1] == "." and not text.endswith(("Inc.", "LLC.")))
    return not (wording or is_footnote(para) or any_rule_heading(para))


def _running_heads(paras: list[Para], texts: list[str], pages: set[int]) -> Iterator[int]:
    """Short lines that recur beside page numbers, at page edges, or in the middle of sentences."""
    short = {index for index, para in enumerate(paras) if index not in pages and _could_be_head(para, texts[index])}
    short -= set(_chapter_openings(texts))
    beside = {index for index in short if paras[index].edge}
    for page in pages:
        for step in (-1, 1):
            beside.update(takewhile(short.__contains__, range(page + step, page + 5 * step, step)))
        # A letter's head is its subject, its date and the page, even if only one page has it.
        if page - 1 in short and is_date(texts[page - 1]) and "page" in texts[page].lower():
            yield from {page - 1, page - 2} & short
    cutting = {texts[index] for index in short if 0 < index < len(paras) - 1 and _cuts_a_sentence(paras, texts, index)}
    near, anywhere = Counter(texts[index] for index in beside), Counter(texts[index] for index in short)
    least = max(2, sum(para.after_break and para.edge for para in paras) // 3)
    for index in short:
        text = texts[index]
        # A subheading also recurs, but mostly away from the edges.
        recurs = (near[text] >= least and near[text] * 2 > anywhere[text]) or chapter_heading(text)
        if (index in beside and recurs) or (text in cutting and anywhere[text] > 1):
            yield index


def _chapter_openings(texts: list[str]) -> Iterator[int]:
    """A chapter's first mention in each copy is its heading, whatever the running heads repeat."""
    current = None
    for index, text in enumerate(texts):
        if copy_heading(text):
            current = None
        elif (chapter := chapter_heading(text)) and chapter[0] != current:
            current = chapter[0]
            yield from range(index, index + (1 if chapter[1] else 2))


def _cuts_a_sentence(paras: list[Para], texts: list[str], index: int) -> bool:
    apart = not paras[index].tight and not paras[index + 1].tight and not LABEL.match(texts[index + 1])
    return apart and len(texts[index - 1]) > 40 and texts[index - 1][-1].islower() and texts[index + 1][0].islower()
