"""Dealing the paragraphs of one copy out into chapters and rules."""

import re
from collections.abc import Collection
from dataclasses import dataclass, field

from products.filings.read import headings, letter
from products.filings.read.headings import Heading
from products.filings.read.numbering import chapter_for, corrected
from products.filings.read.omissions import is_omission, omits
from products.filings.read.stream import LABEL, Para


@dataclass
class Section:
    """A rule as it stands in the filing."""

    chapter: str
    number: str
    title: str
    heading: Para
    body: list[Para] = field(default_factory=list)
    above: list[Para] = field(default_factory=list)  # unnumbered headings, whose footnotes it takes


class Outline:
    def __init__(self, paras: list[Para], named: Collection[str] = ()) -> None:
        """`named` are the chapters that the filing mentions anywhere."""
        self._named = named
        self.chapters: dict[str, str] = {}
        self.sections: list[Section] = []
        self.unplaced: list[Para] = []
        self._chapter, self._untitled = "", False
        self._current: Section | None = None
        self._last: Heading | None = None
        self._above: list[Para] = []
        self._next_item = ""
        found = list(map(_heading, paras))
        coming: list[Heading | None] = [None]
        for heading in reversed(found):
            coming.append(heading or coming[-1])
        for index, (para, heading) in enumerate(zip(paras, found, strict=True)):
            after = coming[len(paras) - index - 1]
            if heading:
                self._rule(para, heading, after)
            elif para.row or not self._division(para, after):
                directly_above = after if found[index + 1 : index + 2] == [after] else None
                self._wording(para, directly_above, paras[index + 1 : index + 6])
        self.unplaced += self._above

    def _open(self, para: Para, number: str, title: str) -> Section:
        chapter = chapter_for(number, self._chapter, self._named)
        self.chapters.setdefault(chapter, "")
        self._current = Section(chapter, number, _trimmed(title), para, above=self._above)
        self.sections.append(self._current)
        self._above, self._untitled, para.is_heading = [], False, True
        return self._current

    def _rule(self, para: Para, printed: Heading, after: Heading | None) -> None:
        if is_omission(_words(para)) and printed.through:
            self._current, para.fate = None, "cover"
            return
        # Beside a deleted rule, numbers out of order are a renumbering and no slip.
        renumbered = not para.text or para.text != para.was or bool(self._current and not self._current.heading.text)
        heading = printed if renumbered else corrected(printed, self._chapter, self._last, after)
        self._last = heading
        if heading.number != printed.number or printed.printed[-1] in "l|!":
            para.report("misnumbered", f"Printed as {printed.printed}; from its place it was read as {heading.number}.")
        if heading.sub:
            self._numbered_paragraph(para, heading)
            return
        if label := LABEL.match(para.text):  # "4. Text of Rule 547" lasts until the notice's own 5.
            self._next_item = f"{int(label[0][:-1]) + 1}." if label[0][:-1].isdigit() else ""
        was = headings.rule_heading(para.was.replace("[", "").replace("]", ""), para.bold)
        if para.text != para.was and para.text and not (was and was.number == heading.number):
            para.report(
                "renumbered", f"This rule is renumbered {heading.number}. Repeal its old number if that is now unused."
            )
        omitted = is_omission(heading.title)
        title = "" if omitted else heading.title
        if heading.through:
            title += (
                f" (through {heading.number[: max(0, len(heading.number) - len(heading.through))]}{heading.through})"
            )
        section = self._open(para, heading.number, title)
        if rest := heading.title if omitted else heading.rest:
            section.body.append(Para(rest if para.text else "", para.line, was=rest))

    def _numbered_paragraph(self, para: Para, heading: Heading) -> None:
        section = self._current
        if not section or section.number != heading.number:
            section = self._open(Para(heading.number, para.line, was=para.was), heading.number, "")
            section.body.append(Para("* * *", para.line))
        para.text = (
            para.text and f"{heading.sub}. {heading.title}{'. ' * bool(heading.title and heading.rest)}{heading.rest}"
        )
        section.body.append(para)
        para.is_heading = True

    def _division(self, para: Para, after: Heading | None) -> bool:
        """Acts on a heading or closing line that is not a rule's."""
        text = _words(para)
        chapter = headings.chapter_heading(text)
        if chapter and (text[0] != "P" or (after and after.base.startswith(chapter[0]))):
            self._chapter, self._current, self._last, self._untitled = chapter[0], None, None, not chapter[1]
            self.chapters[chapter[0]] = self.chapters.get(chapter[0]) or _trimmed(chapter[1])
            self._chapter_heading(para)
        elif (notices := headings.NOTICES.fullmatch(text)) and (number := notices[1] or self._owner()):
            self._open(para, f"{number.upper()}-notices", "Interpretations and Special Notices")
        elif text.upper().startswith("CLARIFICATION") and (para.bold or text.isupper()) and self._owner():
            self._open(para, f"{self._owner()}-clarification", text)
        elif headings.CHAPTER_END.match(text) or _is_filing_matter(text):
            self._current, para.fate = None, "cover"
            self._above.append(para)
        else:
            return False
        return True

    def _chapter_heading(self, para: Para) -> None:
        para.fate, para.is_heading = "rule", True
        self._above.append(para)

    def _owner(self) -> str:
        return self.sections[-1].chapter if self.sections else self._chapter

    def _wording(self, para: Para, directly_above: Heading | None, following: list[Para]) -> None:
        text, section = _words(para), self._current
        titular = not para.row and headings.is_title(text) and not LABEL.match(text) and not omits(text)
        if self._untitled and titular:
            self.chapters[self._chapter] = self.chapters[self._chapter] or _trimmed(text)
            self._chapter_heading(para)
        elif titular and (para.tight or para.is_wording) and not section and self._ends_with_title(text):
            self.chapters[self._chapter] += f" {_trimmed(text)}"
            self._chapter_heading(para)
        elif (
            section
            and titular
            and not (section.title or section.body)
            and (text[-1:] not in ".:)]" or text[:2] in ("(“", '("'))
        ):
            section.title, para.is_heading = _trimmed(text), True
            section.above.append(para)
        elif (
            directly_above and not directly_above.letter and titular and headings.is_capitals(text) and text[-1] != "."
        ):
            para.report("unplaced-text", "This heading belongs to no one rule and was left out.")
            para.fate = "unplaced"
            self._above.append(para)
        elif not section or letter.resumes(para, section.body, following) or self._is_next_item(para, section):
            self._current = None
            self.unplaced.append(para)
        else:
            section.body.append(para)
            if end := headings.CHAPTER_END.search(para.text[-40:]):
                para.text, self._current = para.text.removesuffix(end[0]).strip(), None
        self._untitled = False

    def _ends_with_title(self, text: str) -> bool:
        """Whether the last thing read was the chapter's title, and this is printed like it."""
        title, last = self.chapters.get(self._chapter, ""), self._above[-1].text if self._above else ""
        alike = title.isupper() == text.isupper() and text[:1] != "("
        return bool(title and last and last.endswith(title[-len(last) :]) and alike)

    def _is_next_item(self, para: Para, section: Section) -> bool:
        label, _, title = para.text.partition(" ")
        if not label or label != self._next_item or not headings.is_title(title) or title.endswith("."):
            return False
        return not any(other.text.startswith(f"{int(label[:-1]) - 1}. ") for other in section.body)


def _heading(para: Para) -> Heading | None:
    if para.row or para.is_wording:
        return None
    return headings.rule_heading(_words(para), para.bold) or headings.quoted_rule(_words(para))


def _words(para: Para) -> str:
    """A deleted heading still divides the text."""
    if para.text or "[" not in para.was[:1]:
        return para.text or para.was
    return para.was[1:].removesuffix("]").strip()


def _is_filing_matter(text: str) -> bool:
    """An exhibit's heading, or the line that says how changes are marked."""
    if (
        len(text) < 200
        and text.lower().startswith(("(", "additions", "deletions"))
        and headings.CONVENTION.search(text)
    ):
        return True
    titled = headings.ATTACHMENT.match(text) or re.fullmatch(r"[A-Z/]{3,20} (?i:Rulebook)", text)
    return bool(headings.copy_heading(text) or (titled and headings.is_title(text)))


def _trimmed(title: str) -> str:
    title = re.sub(r'^\([“"](.*)[”"]\)$', r"\1", title)
    return title if title.endswith(("U.S.", "Inc.", "etc.")) else title.rstrip(".: ")
