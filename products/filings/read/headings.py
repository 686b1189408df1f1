"""Telling what a paragraph is from its own words: a chapter's heading, a rule's, or part of the letter around them."""

import re
from functools import lru_cache
from typing import NamedTuple

from products.filings.read.omissions import is_omission
from products.filings.read.stream import STRUCK, Para, visible

_NUMBER = r"(?P<base>[1-9]\d{0,3}\.?[A-Z]\d{2,3}|[1-9]\d{2,6}|[1-9]\d{0,3}[A-Z]?(?=\.\d\d\b))"
_RULE = re.compile(
    rf"(?P<word>(?:(?:CME|CBOT|NYMEX|COMEX) )?(?:Rule|RULE) )?{_NUMBER}(?P<decimal>\.\d\d)?"
    r"(?:\.?(?P<letter>[A-Z])|\.(?P<misread>[l|!]))?(?:\.(?P<sub>\d\d?))?(?P<dot>[.:]?)"
    r"(?: ?(?:[-–—]|through) ?(?P<through>\d[\dA-Z]{1,6}(?:\.[A-Z])?|[A-Z](?=\.))\.?(?= \W?[A-Z]))?"
    r"(?:(?: ?[-–—])? |$|(?<=\.)(?=[A-Z]{3}|[A-Z][a-z]))"
)
_EXHIBIT = r"(?:(?i:Exhibit|Appendix|Attachment|Annex) [A-Z\d]{1,3}[.:]? (?:[-–—] )?)"
_CHANGES_TO = (
    r"(?i:(?:(?:proposed|text of|rule) ){0,3}(?:(?:amendments?|revisions?|changes?|additions?) (?:to|of)|new|amended"
    r"|revised|text of) )"
)
_CHAPTER = re.compile(
    rf"(?P<lead>{_EXHIBIT}|{_EXHIBIT}?{_CHANGES_TO})?(?:(?i:the) )?"
    r"(?:(?:[A-Z][\w./]{1,15},? |of |the |and ){0,9}(?i:Rulebook)[,:]? (?:[-–—] )?|[A-Z/]{3,12} )?"
    r"(?:Chapter|CHAPTER|Part|PART) (?P<number>\d{1,4}[A-Z]?)(?:[.:,]| ?[-–—])?(?: |$)"
)
_QUOTED_RULE = re.compile(
    r"(?:(?:\d\d?|[A-Z]|[IVX]{1,4})[.)] )?(?i:(?:the|full|new|amended|revised|proposed|text of) ){1,4}"
    r"(?:[A-Z]{3,5}(?:, | and |, and |/| ))*(?i:Rule) (?P<number>\d[\w.]*)[,:]?(?P<title>.*?)"
    r"(?: (?:(?:is|appears|reads) (?:\w+ ){0,3}(?:below|as follows)|follows)[.:]|:)?"
)
_MAY_HEAD = re.compile(r"\W|\d|[A-Z]{3,5} |Rule |.{0,40}(?i:rule) \d")
_VERB = re.compile(r"\b(?:shall|must|may|will|is|are|means|has|have|was|were|should|applies)\b")
_ADDRESS = re.compile(r"\b(?:Street|Avenue|Drive|Boulevard|Blvd|Plaza)\b|\.{4}", re.I)
NOTICES = re.compile(r"INTERPRETATIONS? (?:AND|&) SPECIAL NOTICES?(?: RELATING TO CHAPTER (\w{1,5}))?\.?", re.I)
CHAPTER_END = re.compile(r"[(\[]End (?:of )?Chapter ?\w{0,5}\.?[)\]]\.?$|^End (?:of )?Chapter ?\w{0,5}\.?$", re.I)
SIGN_OFF = re.compile(r"(?:Sincerely|Respectfully|(?:Best |Kind )?Regards|Very truly|Yours)(?: \w+)?(?:,|$)", re.I)
LETTER_RESUMES = re.compile(
    r"(?:If|Should) you (?:have|require|need)\b|Please (?:contact|direct|refer (?:any )?questions|do not hesitate)\b"
    r"|[\w ]{3,40} certif(?:y|ies) that .{0,200}\b(?:Act|CEA)\b"
)
ATTACHMENT = re.compile(r"(?i:Exhibit|Appendix|Attachment|Annex) [A-Z\d]{1,3}(?:$|[.:]? ?[-–—(]|[.:]? [A-Z])")
_MARKED_TEXT = (
    r"\b(?:additions?|deletions?|(?:added|deleted|new|removed|old) (?:text|language|words|wording|material))\b"
)
_STRUCK = r"\b(?:struck|stricken|strik(?:e|ing)[ -]?(?:through|thru|out)|overstr|(?:crossed|lined)[ -](?:out|through))"
STRIKES = re.compile(_STRUCK, re.I)
CONVENTION = re.compile(
    rf"{_MARKED_TEXT}.{{0,60}}(?:\b(?:underl(?!ying)|undersc|brack)|{_STRUCK})"
    r"|\b(?:strike-?(?:through|out)|overstrik\w+|struck(?: through)? text)\b.{0,40}\bdelet",
    re.I,
)


class Heading(NamedTuple):
    printed: str
    base: str
    letter: str
    sub: str
    through: str
    title: str
    rest: str  # wording that follows the title on the same line

    @property
    def number(self) -> str:
        return f"{self.base}.{self.letter}" if self.letter else self.base


def is_title(text: str) -> bool:
    return len(text) <= 200 and not text[:1].islower() and not _VERB.search(text)


def is_capitals(text: str) -> bool:
    return len(text) <= 200 and text.isupper() and text[0].isalpha() and len(text) > 3


def rule_heading(text: str, bold: bool = False) -> Heading | None:
    found = _RULE.match(text)
    if not found:
        return None
    title, rest = _title(text[found.end() :])
    base, letter = found["base"] + (found["decimal"] or ""), found["letter"] or "I" * bool(found["misread"])
    unmistakable = bool(found["decimal"] is None and not base.isdigit()) or (len(base) > 4 and bool(letter))
    announced = bool(found["dot"] or found["word"] or letter or bold or (title.isupper() and len(title) > 5))
    cited, year = found["word"] and not found["dot"], re.fullmatch(r"(?:19|20)\d\d", base) and not letter
    if (cited or year) and title.endswith(".") and not bold:
        return None
    if (title or rest)[:1].islower() or (_ADDRESS.search(title) and not (found["dot"] and ".." not in title)):
        return None
    announced = announced or (len(found["base"]) > (2 if found["decimal"] else 4) and title[:1].isalpha())
    titled = bool(re.search(r"[A-Za-z]{2}|\* \*", title))
    alone = bool(found["word"]) and found.end() == len(text) and (bold or not found["dot"])
    if not (alone or (announced and titled)) and not (
        unmistakable and (found["dot"] or titled) and not (found["word"] and rest)
    ):
        return None
    printed = text[found.start("base") : found.start("dot")]
    return Heading(printed, base, letter, found["sub"] or "", found["through"] or "", title, rest)


def _title(text: str) -> tuple[str, str]:
    """Splits a title from a note or a first paragraph on the same line."""
    note = re.search(r" (?:[\[(][^\[(]{1,100}|\*[ *]{2,20})$", text) if len(text) < 300 else None
    if note and is_omission(note[0].strip()) and is_title(text[: note.start()]):
        return text[: note.start()], note[0].strip()
    if is_title(text) and not re.search(r"\. \(\w\) ", text):
        return text, ""
    for stop in reversed(list(re.finditer(r"(?<=[\w)”\"]{2})[.:] (?=[A-Z(\[])| (?=\[|\(Refer)", text[:220]))[:1]):
        if is_title(text[: stop.start()]):
            return text[: stop.start()], text[stop.end() :]
    return "", text


def chapter_heading(text: str) -> tuple[str, str] | None:
    found = _CHAPTER.match(text)
    title = text[found.end() :] if found else ""
    sentence = found and found["lead"] and title.endswith(".") and not title.istitle()
    return (found["number"], title) if found and is_title(title) and not sentence else None


def quoted_rule(text: str) -> Heading | None:
    """Such as “Text of Rule 547”, which is all the heading that a notice may give it."""
    if not (found := len(text) < 300 and _QUOTED_RULE.fullmatch(text)):
        return None
    heading, title = rule_heading(f"{found['number'].rstrip('.')}. Title"), found["title"].lstrip("-–— ")
    return heading._replace(title=title) if heading and is_title(title) and not title.endswith(".") else None


def copy_heading(text: str) -> str | None:
    """Whether this opens the "marked" or the "clean" copy."""
    if len(text) > 120 or not is_title(text.replace("(", "").capitalize()) or rule_heading(text):
        return None
    if re.search(r"\bclean (?:copy|version|text|format)\b|\(clean\)|[-–—:] clean$|^clean$", text, re.I):
        return "clean"
    marked = r"\b(?:marked|(?:red|black)-?line?d?) (?:copy|version|text|format)\b|\((?:marked|(?:red|black)lined?)\)"
    return "marked" if re.search(rf"{marked}|^text of (?:\w+ ){{0,3}}(?:amendment|change)", text, re.I) else None


def any_rule_heading(para: Para) -> Heading | None:
    """A rule's heading before deletions are applied, when it may be struck, bracketed or renumbered."""
    possible = not (para.row or para.is_wording) and _MAY_HEAD.match(para.text)
    return _marked_heading(para.text[:600], para.bold) if possible else None


@lru_cache(maxsize=4096)
def _marked_heading(text: str, bold: bool) -> Heading | None:
    amended = visible(re.sub(r"\[[^\[\]]*\]", "", STRUCK.sub("", text)))
    return rule_heading(visible(text).lstrip("[ "), bold) or rule_heading(amended, bold) or quoted_rule(amended)


def is_structure(para: Para) -> bool:
    """Whether this starts or ends a part of the filing, and so belongs to no other paragraph."""
    text = para.plain.lstrip("[")
    opens = chapter_heading(text) or NOTICES.fullmatch(text) or copy_heading(text) or ATTACHMENT.match(text)
    return bool(any_rule_heading(para) or (not para.row and (opens or CHAPTER_END.match(para.plain))))
