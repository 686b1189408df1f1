"""Putting paragraphs together again where a margin, a page or a footnote cut them."""

import re
from collections.abc import Callable

from products.filings.read.footnotes import is_footnote
from products.filings.read.headings import NOTICES, any_rule_heading, is_capitals, is_structure, is_title
from products.filings.read.omissions import is_omission
from products.filings.read.stream import LABEL, Para, visible

_STOP = re.compile(r"(?:[.!?:;]|; (?:and|or)|\* \*)[\"”’')\]]{0,3}(?: ?\d\d?)?$")
_ABBREVIATION = re.compile(r"\b(?:[ap]\.m|e\.g|i\.e|U\.S|No|Inc|etc)\.$")
_HANGING = re.compile(r"\b(?:the|an?|of|to|in|by|for|with|than|under|that|Rules?|Chapters?)$")
_CITING = re.compile(r"\b(?:Rules?|Chapters?|(?:[Ss]ub)?(?:[Pp]aragraph|[Ss]ection)s?|under|of|in|to|see)$")


def unwrapped(lines: list[Para]) -> list[Para]:
    return _joined(lines, _same_paragraph)


def rejoined(paras: list[Para]) -> list[Para]:
    return _joined(paras, _same_sentence)


def _joined(paras: list[Para], continues: Callable[[Para, Para, Para], bool]) -> list[Para]:
    groups: list[list[Para]] = []
    for para in paras:
        separate = not groups or para.row or groups[-1][0].row or is_omission(para.plain)
        if not separate and continues(groups[-1][0], groups[-1][-1], para):
            groups[-1].append(para)
        else:
            groups.append([para])
    for first, *others in groups:
        parts = [first.text]
        for para in others:
            parts += ["" if re.search(r"\w-$", parts[-1][-2:]) else " ", "- " * para.bullet + para.text]
            first.absorb(para)
        first.text = "".join(parts)
    return [group[0] for group in groups]


def _ending(para: Para) -> str:
    return visible(para.text[-80:])


def _same_paragraph(first: Para, above: Para, line: Para) -> bool:
    text, ending = line.plain, _ending(above)
    if NOTICES.fullmatch(f"{ending} {text}") and not NOTICES.fullmatch(text):
        return True
    if not line.tight or line.bullet or is_footnote(line) or is_omission(ending):
        return False
    stopped = bool(_STOP.search(ending))
    if is_structure(line) or LABEL.match(text.lstrip("[")):
        return line.wrapped and not line.bold and not above.bold and bool(_CITING.search(ending))
    if first is above and is_structure(first):
        heading = any_rule_heading(first)
        if not (heading and heading.rest):
            return line.wrapped and not stopped and _ends_the_title(above, line)
    if is_capitals(ending) and is_capitals(text):
        return not stopped
    return (line.wrapped and (line.bold == above.bold or not stopped)) or (text[0].islower() and not above.bold)


def _ends_the_title(heading: Para, line: Para) -> bool:
    """Whether a heading that ran to the margin goes on in the next line."""
    if heading.bold or line.bold:
        return heading.bold and line.bold
    text = line.plain
    same_case = heading.plain.isupper() == text.isupper()
    return heading.text.count("(") > heading.text.count(")") or (
        same_case and len(text) < 60 and is_title(text.capitalize()) and (text[-1] != "." or len(text.split()) < 4)
    )


def _same_sentence(first: Para, above: Para, para: Para) -> bool:
    text, ending = para.plain.lstrip("[") or "[", _ending(above)
    if first is above and LABEL.fullmatch(ending):
        return not (LABEL.match(text) or is_structure(para))
    if para.bullet or para.bold or above.bold or is_omission(ending):
        return False
    if is_structure(para) or LABEL.match(text):
        return para.after_break and len(above.text) > 60 and bool(_CITING.search(ending))
    if first is above and is_structure(first) and not ((heading := any_rule_heading(first)) and heading.rest):
        return False
    if _STOP.search(ending) and not (ending[-1].isdigit() and ending[-3:-2].isdigit()):
        return text[0].islower() and bool(para.after_break or _ABBREVIATION.search(ending))
    in_prose = not is_title(LABEL.sub("", visible(first.text[:300]), 1).strip()) or first is not above
    return text[0].islower() or bool(_HANGING.search(ending)) or (in_prose and (para.after_break or text[0].isdigit()))
