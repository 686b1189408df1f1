"""Where a notice stops quoting a rule and speaks for itself again."""

import re
from itertools import takewhile

from products.filings.read import headings
from products.filings.read.cover import DATE
from products.filings.read.omissions import is_omission
from products.filings.read.stream import LABEL, Para

_CHANGE = r"(?:amend|revis|chang|modif|adopt|delet|remov|delist|updat|implement)"
_ABOUT_THE_RULES = re.compile(
    rf"\b(?:will|is|are|proposes? to|intends? to|has|have) (?:also |further |now |be |being |been )*{_CHANGE}\w+\b"
    r"[^.]{0,160}\b(?:Rules?|Chapters?|Rulebook)\b"
    rf"|\b(?:Rules?|Chapters?) \d[^ ]* (?:[^.]{{0,60}} )?(?:will (?:also )?be|is (?:also )?being) {_CHANGE}"
    r"|\b(?:[Aa]mendments?|[Rr]evisions?|[Cc]hanges?) to (?:[A-Z]+ )*(?:Rulebook )?(?:Rules?|Chapters?) \d.{0,160}"
    r"\b(?:below|follows?|next|attached|Exhibit|Appendix)\b"
)
_NOTICE_SPEAKS = re.compile(
    r"\b[Pp]ending (?:all )?(?:relevant )?(?:CFTC|regulatory)\b"
    r"|\bthis (?:Special Executive Report|SER|Advisory Notice)\b"
    r"|^(?:Any )?(?:Questions|Inquiries) (?:regarding|about|concerning|on) (?:this|these|the above)\b"
    r"|^For (?:media|(?:more|further|additional) information|questions)\b.{0,80}\b(?:contact|call)\b"
)
_AHEAD = re.compile(r"\b(?:as follows|(?:shown|set (?:out|forth)|provided|appears?) (?:below|next))\b|\bwill also\b")
_UNDER_WAY = re.compile(
    r"(?:^|, )(?:[Tt]he Exchange|[A-Z]{3,5}) (?:(?:is|are) (?:also |further |now )?\w+ing|(?:also )?proposes)\b"
    rf"|^(?:Also,? )?[Ee]ffective (?:on )?(?:trade date )?{DATE}.{{0,200}} will "
)
_OBLIGES = re.compile(r"\b(?:shall|must|may)\b")
_THE_REST = re.compile(r"(?i)\b(?:remainder|rest|balance|remaining|all other)\b")


def resumes(para: Para, body: list[Para], following: list[Para]) -> bool:
    """Whether this paragraph is the notice's own, though no heading parts it from the rule above."""
    text = para.text
    if para.row or LABEL.match(text) or para.bullet:
        return False
    if headings.SIGN_OFF.match(text) or headings.LETTER_RESUMES.match(text) or _NOTICE_SPEAKS.search(text):
        return True
    if not body or not text or is_omission(text):
        return False
    last = body[-1].text
    if is_omission(last) and _THE_REST.search(last) and not re.search(r"(?i)paragraph|section|table", last):
        return True
    # A product's name may head the notice's next item.
    captioned = headings.is_title(text) and len(text) < 80 and text[-1] != "."
    return _introduces(text, following) or bool(
        captioned and following and not following[0].row and _introduces(following[0].text, following[1:])
    )


def _introduces(text: str, following: list[Para]) -> bool:
    """It announces a change, and what it announces comes next, with nothing that sounds like a rule between."""
    between = list(takewhile(lambda para: not _opens(para), following))
    said = [text, *(para.plain for para in between)]
    if len(between) == len(following) or any(LABEL.match(one) or _OBLIGES.search(one) for one in said):
        return False
    coming = following[len(between)]
    chapter, rule = headings.chapter_heading(coming.plain), headings.any_rule_heading(coming)
    number = chapter[0] if chapter else rule.number if rule else ""
    named = bool(number and re.search(rf"\b(?:Rule|Chapter)s? {re.escape(number)}\b", text))
    leads_in = text.endswith(":") and not between
    points_ahead = leads_in or bool(_AHEAD.search(text))
    if _ABOUT_THE_RULES.search(text) or _UNDER_WAY.search(text):
        return named or leads_in or not rule or (points_ahead and not between)
    return " will " in text and points_ahead and (named or leads_in)


def _opens(para: Para) -> bool:
    return headings.is_structure(para) or bool(headings.CONVENTION.search(para.plain))
