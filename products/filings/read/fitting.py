"""Which lines that start with a number are rules. A rule's number must fit its chapter and its neighbours."""

import re
from dataclasses import dataclass, field

from products.basics.numbers import order
from products.filings.read import headings
from products.filings.read.headings import Heading
from products.filings.read.numbering import chapter_for, corrected
from products.filings.read.omissions import omits
from products.filings.read.stream import CELL, LABEL, STRIKE, Para, visible


@dataclass
class _Candidate:
    line: Para
    heading: Heading
    chapter: str  # whose heading it stands under
    above: Para | None
    body: list[Para] = field(default_factory=list)

    @property
    def home(self) -> str:
        return chapter_for(self.heading.base, self.chapter)

    @property
    def is_bare(self) -> bool:
        """Nothing but bold type or capitals tells it from a quantity."""
        return bool(re.match(r"\[?\d+ ", self.line.plain))

    @property
    def is_cited(self) -> bool:
        return not self.line.plain.lstrip("[")[:1].isdigit()

    @property
    def has_wording(self) -> bool:
        if self.heading.rest or STRIKE in self.line.text or re.search(r"(?i)\[|reserved|\* \*", self.line.text):
            return True
        for line in self.body[:8]:
            text = line.plain
            if line.row or omits(text) or not headings.is_title(text) or re.search(r"[a-z)][.:;]\W{0,2}$", text):
                return True
            if re.fullmatch(r"[$\d.,% ]+|N/?A", text):
                return False
        return False

    @property
    def runs_on(self) -> bool:
        """From a title or a sentence that the line above left unfinished."""
        above = self.above
        if not (above and self.line.tight) or above.row or above.plain.rstrip("\"”’')]")[-1:] in ".:;!?":
            return False
        if self.line.wrapped and not (self.line.bold or above.bold or headings.is_structure(above)):
            return True
        return self.is_bare and above.bold == self.line.bold and not headings.any_rule_heading(above)


def mark_false_headings(lines: list[Para]) -> None:
    found = _candidates(lines)
    for one in found:
        one.line.is_wording = one.runs_on and one.home != one.chapter and (one.is_bare or bool(one.chapter))
    found = [one for one in found if not one.line.is_wording]
    attested = any(one.home == one.chapter or (one.has_wording and not one.is_bare) for one in found)
    first_chaptered = next((index for index, one in enumerate(found) if one.chapter), 0)
    for index, one in enumerate(found):
        before, after = (
            _neighbour(one, found[max(0, index - 9) : index][::-1]),
            _neighbour(one, found[index + 1 :][:9]),
        )
        next_one = found[index + 1].heading if index + 1 < len(found) else None
        mended = corrected(one.heading, one.chapter, found[index - 1].heading if index else None, next_one)
        if chapter_for(mended.base, one.chapter) == one.chapter:
            if _is_quantity(one, found[max(0, index - 1) : index + 2]):
                _demote(one, "it is out of order, and is not printed as its neighbours are")
            continue
        has_parts = bool(next_one and next_one.base == one.heading.base and next_one.letter and not one.heading.letter)
        amid = bool(before and after and before.home == after.home and before.chapter == one.chapter == after.chapter)
        in_front = index < first_chaptered and not one.heading.title.isupper()
        if attested and not (one.has_wording or has_parts) and (one.is_cited or one.is_bare or amid):
            _demote(one, "it has no wording, and its number fits no chapter here")
        elif one.is_bare and not has_parts and (amid or in_front):
            _demote(one, "its number fits neither the chapter nor the rules around it")
        elif amid and before:
            message = f"This number does not fit chapter {before.home}, where it stands. Check that it starts a rule."
            one.line.report("misfit", message)


def _neighbour(one: _Candidate, others: list[_Candidate]) -> _Candidate | None:
    """The nearest of another chapter's, past any that are in the same doubt."""
    return next((other for other in others if other.home != one.home), None)


def _is_quantity(one: _Candidate, run: list[_Candidate]) -> bool:
    others = [other for other in run if other is not one and other.home == one.home]
    numbers = [order(other.heading.number) for other in run if other.home == one.home]
    return one.is_bare and bool(others) and not any(other.is_bare for other in others) and numbers != sorted(numbers)


def _demote(one: _Candidate, why: str) -> None:
    one.line.is_wording = True
    one.line.report("not-a-rule", f"{one.heading.printed} was not read as a rule: {why}.")


def _candidates(lines: list[Para]) -> list[_Candidate]:
    found: list[_Candidate] = []
    chapter, body = "", list[Para]()
    for index, line in enumerate(lines):
        if heading := headings.any_rule_heading(line):
            found.append(_Candidate(line, heading, chapter, lines[index - 1] if index else None, body := []))
        elif not line.row and (opened := headings.chapter_heading(line.plain.lstrip("["))) and not line.wrapped:
            chapter, body = opened[0], []
        elif headings.is_structure(line) and not line.wrapped:
            body = []
        else:
            body.append(line)
    return found


def headings_out_of_tables(lines: list[Para]) -> list[Para]:
    """A number and a title side by side are a heading, if the number fits and no table's header is above them."""
    kept: list[Para] = []
    chapter, width, unpacking = "", 0, False  # `width` is that of the table just above
    for line in lines:
        cells = [cell for cell in re.split(f"[\t{CELL}]| {{3,}}", line.text) if visible(cell)]
        in_table = line.tight and bool(width) if line.row else width == len(cells)
        heading = None if in_table or line.fate else _side_by_side(cells, line.bold, chapter)
        unpacking = bool(heading) or (unpacking and line.row and len(cells) == 1) or (unpacking and bool(line.fate))
        kept.append(line)
        if unpacking and not line.fate:
            line.text, line.row, line.tight = " ".join(cells[:2]), False, line.tight and not line.row
            line.bold = line.bold or bool(heading and heading.base == heading.printed and not heading.rest)
            kept += [Para(cell, line.line) for cell in cells[2:]]
        if heading := heading or (headings.any_rule_heading(line) if len(cells) == 1 else None):
            chapter, width = chapter_for(heading.base, chapter), 0
        elif opened := headings.chapter_heading(line.plain):
            chapter, width = opened[0], 0
        elif not line.fate:
            width = len(cells) * (
                len(cells) > 1 and not LABEL.match(line.plain) and not headings.any_rule_heading(line)
            )
    return kept


def _side_by_side(cells: list[str], bold: bool, chapter: str) -> Heading | None:
    if not 1 < len(cells) < 4 or (len(cells) == 3 and headings.is_title(visible(cells[2]))):
        return None
    number, title = (visible(cell).strip("[]") for cell in cells[:2])
    heading = headings.rule_heading(f"{number} {title}", bold=True)
    if not heading or heading.printed != number.rstrip(".") or not re.match(r"[A-Z(]", title):
        return None
    if chapter:
        return heading if chapter_for(heading.base, chapter) == chapter else None
    return heading if len(number) > 4 or bold or title.isupper() else None
