"""Page numbers, running heads and stamps, known by their words: a file may no longer show where its pages were."""

import re
from collections import Counter
from collections.abc import Iterator
from itertools import accumulate, takewhile

from products.filings.read.cover import DATE, STAMP, is_date
from products.filings.read.footnotes import is_footnote
from products.filings.read.headings import any_rule_heading, chapter_heading, copy_heading, is_title
from products.filings.read.stream import LABEL, Para

_PAGE = re.compile(
    r"(?:^|\W)Page \d{1,3} ?(?:of|/) ?\d{1,3}\b|(?:^|[-–—|·•,\d] )Page \d{1,3}$|^Page \d{1,3} [-–—|·•] "
    r"|^[-–] ?\d{1,3} ?[-–]$|\b\d{1,3} ?\| ?P ?a ?g ?e$",
    re.I,
)
_POINTING = r"(?<!\bon )(?<!\bat )(?<!\b[Ss]ee )(?<!\bto )(?<!\bfrom )"  # wording may speak of a page
_PAGE_WITHIN = re.compile(rf"{_POINTING}\bPage \d{{1,3}}(?P<of> of \d{{1,3}})?\b")
_DOCUMENT = r"(?:[A-Z][A-Za-z]{1,12} ){0,4}(?:No\. |# ?)?(?:[A-Z]{1,5}-?\d[\dA-Z-]{1,10}|\d\d-\d{1,4}[A-Z]?|\d{4}R?)"
_HEAD_BEFORE = re.compile(rf"(?:(?<!\S){_DOCUMENT}[ ,|·–-]{{1,3}})?(?:(?<!\S){DATE}[ ,|·–-]{{1,3}})?$")
_LETTERHEAD = re.compile(
    r"RECEIVED|C\.F\.T\.C\.|(?:OFFICE|OFC\.) OF THE SECRETARIAT|(?:© ?|\(c\) )?Copyright .*reserved\.?"
    r"|\d{1,4} .{5,80}\b[A-Z][A-Za-z]+,? \d{5}\b.{0,80}(?:\.com|\d{3}[ .-]\d{4})"
)
_COPYRIGHT = re.compile(r"(?:© ?(?:Copyright )?|Copyright )[^©]{0,90}?[Rr]eserved\.? $")
BROWSER = re.compile(
    r"(?:about:blank|(?:https?|file|data):\S+) (?:Page )?\d{1,3}(?:/| of )\d{1,3}"
    r"|\d{1,4}[/.-]\d\d?[/.-]\d{2,4}, \d\d?:\d\d(?: [AP]M)?(?: [^a-z].*)?"
)


def is_page_label(text: str) -> bool:
    found = len(text) < 200 and _PAGE.search(text)
    if not found or re.search(r"(?i)\b(?:on|at|see|to|from|the|an?|of|and|or) ?$", text[: found.start() + 1]):
        return False
    return is_title(text.capitalize()) and len(re.findall(r"(?<!\S)[a-z]{2,}", _PAGE.sub("", text))) < 6


def page_alone(text: str) -> int | None:
    found = re.fullmatch(r"(\d{1,3})(?:(?: of | ?/ ?)\d{1,3})?", text)
    return int(found[1]) if found else None


def without_furniture(paras: list[Para]) -> list[Para]:
    """Also without whatever else already has its fate."""
    texts = [para.plain for para in paras]
    # A PDF shows where each line is, and its margins have been judged by that.
    unplaced = {index for index, para in enumerate(paras) if not para.is_measured}
    pages = {index for index, para in enumerate(paras) if _is_page(para, texts[index], index in unplaced)}
    pages |= set(_lone_numbers(paras, texts, unplaced))
    for index in pages | (set(_running_heads(paras, texts, pages)) & unplaced):
        paras[index].fate = "furniture"
    kept, broken = list[Para](), False
    for para in paras:
        if not para.fate:
            if broken:
                para.after_break, para.tight, para.wrapped = True, False, False
            if para.after_break and kept and _runs_over(kept[-1], para):
                para.tight = para.wrapped = True
            kept.append(para)
        broken = bool(para.fate) and (broken or para.fate == "furniture")
    return kept


def _runs_over(above: Para, line: Para) -> bool:
    """Whether a page ended in a full line, and in the middle of a sentence."""
    measured = line.spot and line.is_measured and line.spot.follows(above.spot)
    return bool(measured) and not (above.row or line.row) and above.plain[-1:].isalnum()


def _is_page(para: Para, text: str, by_its_words: bool) -> bool:
    if para.fate or len(text) > 200 or (para.row and not para.edge):
        return para.fate == "furniture" and para.line > 0
    return bool((by_its_words and is_page_label(text)) or STAMP.fullmatch(text) or _LETTERHEAD.fullmatch(text))


def _lone_numbers(paras: list[Para], texts: list[str], among: set[int]) -> Iterator[int]:
    """A figure on its own numbers a page if it counts up with another, or if about that many pages came before."""
    at = list(accumulate(map(len, texts)))
    figures = {index for index, text in enumerate(texts) if re.fullmatch(r"\$?[\d.,]{1,12}%?", text)}
    found = {
        index: number
        for index in sorted(among)
        if (number := page_alone(texts[index])) is not None and "/" not in texts[index] and not paras[index].row
        if (paras[index].edge or not paras[index].tight) and not {index - 1, index + 1} & figures
    }
    first, last = {n: at[index] for index, n in reversed(found.items())}, {n: at[index] for index, n in found.items()}
    for index, number in found.items():
        counts = at[index] - first.get(number - 1, at[index]) > 40 or last.get(number + 1, 0) - at[index] > 40
        announced = texts[index - 1].endswith(":") or (is_title(texts[index - 1]) and texts[index - 1][-1:] != ".")
        if " of " in texts[index] or counts:
            yield index
        elif 0 < number <= 2 + at[index] // 500 and not announced:
            paras[index].report("furniture", f"This {number} was taken for a page number and left out.")
            yield index


def _could_be_head(para: Para, text: str) -> bool:
    if not 0 < len(text) <= 130 or para.fate or para.row or para.bullet or LABEL.match(text) or not is_title(text):
        return False
    wording = text[0] in "[(*" or text[-1] in ",;:" or (text[-1] == "." and not text.endswith(("Inc.", "LLC.")))
    return not (wording or is_footnote(para) or any_rule_heading(para))


def _running_heads(paras: list[Para], texts: list[str], pages: set[int]) -> Iterator[int]:
    """Short lines that recur beside page numbers, or in the middle of sentences."""
    short = {index for index, para in enumerate(paras) if index not in pages and _could_be_head(para, texts[index])}
    short -= set(chapter_openings(["" if para.fate else text for para, text in zip(paras, texts, strict=True)]))
    # A line that a sentence runs into or out of is wording, wherever it stands.
    short -= {index - 1 for index, para in enumerate(paras) if para.tight and texts[index][:1].islower()}
    short -= {index for index, para in enumerate(paras) if para.wrapped and index - 1 not in short | pages}
    beside: set[int] = set()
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


def chapter_openings(texts: list[str]) -> Iterator[int]:
    """A chapter's first mention in each copy is its heading, whatever the running heads repeat."""
    current = None
    for index, text in enumerate(texts):
        if copy_heading(text):
            current = None
        elif (chapter := chapter_heading(text)) and chapter[0] != current and not is_page_label(text):
            current = chapter[0]
            yield from range(index, index + (1 if chapter[1] else 2))


def _cuts_a_sentence(paras: list[Para], texts: list[str], index: int) -> bool:
    apart = not paras[index].tight and not paras[index + 1].tight and not LABEL.match(texts[index + 1])
    return apart and len(texts[index - 1]) > 40 and texts[index - 1][-1].islower() and texts[index + 1][:1].islower()


def heads_apart(lines: list[Para]) -> Iterator[Para]:
    """Converters run a page's head or foot into the line of wording beside it."""
    pages = {line: found for line in lines if not (line.row or line.fate) and (found := _PAGE_WITHIN.search(line.text))}
    leads = [line.text[: found.start()].split()[::-1][:25] for line, found in pages.items()][:60]
    for index, line in enumerate(lines):
        found = pages.get(line)
        if not found or line.is_measured:
            yield line
            continue
        lead, after = line.text[: found.start()], line.text[found.end() :]
        before = lead[: _head_start(lead, leads)]
        goes_on = index + 1 < len(lines) and lines[index + 1].plain[:1].islower() and before[-2:-1].islower()
        ends = re.search(r"[a-z]{2} [\w-]+[.;:] $", before) and not before.endswith("eserved. ")
        in_wording = ends or (goes_on and len(before.split()) > 3) or after[1:2].islower()
        if (is_page_label(line.plain) and not in_wording) or (before == lead and not found["of"]):
            yield line
            continue
        head = Para(line.text[len(before) : found.end()], line.line, was=line.plain, fate="furniture")
        head.report("furniture", f"“{head.plain}” was taken for a page's head or foot, and left out.", found[0])
        line.text = before
        yield from (line, head, Para(after, line.line))


def _head_start(lead: str, leads: list[list[str]]) -> int:
    """The head is the words that also come before the other pages' numbers; or else a document's number and date."""
    words = list(re.finditer(r"\S+", lead))[::-1][:25]
    alike = ([word[0] == other for word, other in zip(words, others, strict=False)] for others in leads)
    shared = sorted(filter(None, ([*same, False].index(False) for same in alike)))[:-1]  # one of the leads is its own
    repeated = [word.start() for word in words[: min(shared, default=0)] if not word[0][0].islower()]
    near = max(0, len(lead) - 150)
    known = _COPYRIGHT.search(lead, near) or _HEAD_BEFORE.search(lead, near)
    return min(repeated, default=known.start() if known else len(lead))
