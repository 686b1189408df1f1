"""Which lines that start with a number are rules. A rule's number must fit its chapter and its neighbours."""

import re
from dataclasses import dataclass, field
from itertools import takewhile

from products.basics.numbers import order
from products.filings.read import headings
from products.filings.read.headings import Heading
from products.filings.read.numbering import chapter_for, corrected
from products.filings.read.omissions import omits
from products.filings.read.stream import CELL, LABEL, STRIKE, Para, visible


@dataclass(eq=False)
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
    def is_announced(self) -> bool:
        """By a notice, as in “Text of Rule 547”, or by nothing but “Rule 547”."""
        return self.is_cited and (not self.heading.title or bool(headings.quoted_rule(self.line.plain)))

    @property
    def labels_figures(self) -> bool:
        """As in a table of fees that has lost its lines."""
        body = takewhile(lambda line: not _is_wording(line), self.body[:8])
        return any(re.fullmatch(r"[$\d.,% ]+|N/?A", line.plain) for line in body)

    @property
    def has_wording(self) -> bool:
        if self.heading.rest or STRIKE in self.line.text or re.search(r"(?i)\[|reserved|\* \*", self.line.text):
            return True
        return any(map(_is_wording, self.body[:8])) and not self.labels_figures

    @property
    def runs_on(self) -> bool:
        """From a title or a sentence that the line above left unfinished."""
        above = self.above
        if not (above and self.line.tight) or above.row or above.plain.rstrip("\"”’')]")[-1:] in ".:;!?":
            return False
        if self.line.wrapped and not (self.line.bold or above.bold or headings.is_structure(above)):
            return True
        return self.is_bare and above.bold == self.line.bold and not headings.any_rule_heading(above)


def _is_wording(line: Para) -> bool:
    text = line.plain
    return line.row or omits(text) or not headings.is_title(text) or bool(re.search(r"[a-z)][.:;]\W{0,2}$", text))


def mark_false_headings(lines: list[Para]) -> None:
    found = _candidates(lines)
    for one, following in zip(found, [*found[1:], None], strict=False):
        runs_on = one.runs_on and one.home != one.chapter and (one.is_bare or bool(one.chapter))
        one.line.is_wording = runs_on or (one.is_announced and not _opens_a_rule(one, following))
    found = [one for one in found if not one.line.is_wording]
    attested = any(one.home == one.chapter or (one.has_wording and not one.is_bare) for one in found)
    first_chaptered = next((index for index, one in enumerate(found) if one.chapter), 0)
    for index, one in enumerate(found):
        before, after = found[max(0, index - 9) : index][::-1], found[index + 1 : index + 10]
        if why := _misfit(one, before, after, attested, index < first_chaptered):
            one.line.is_wording = True
            one.line.report("not-a-rule", f"{one.heading.printed} was not read as a rule: {why}.")


def _opens_a_rule(one: _Candidate, after: _Candidate | None) -> bool:
    """A notice also names a rule in its own title and prose, or just before the rule's true heading."""
    if after and after.heading.number == one.heading.number:
        return not one.body
    is_quoting = bool(re.search("(?i)text of", one.line.plain)) and one.line.plain[-1] != "."
    return bool(one.body) and (is_quoting or not _is_wording(one.body[0]) or bool(one.heading.letter or one.chapter))


def _misfit(one: _Candidate, before: list[_Candidate], after: list[_Candidate], attested: bool, early: bool) -> str:
    """Why it is no rule, if it is none. Its neighbours come nearest first; `early` is before any chapter's heading."""
    last, coming = (next((other.heading for other in others), None) for others in (before, after))
    if chapter_for(corrected(one.heading, one.chapter, last, coming).base, one.chapter) == one.chapter:
        is_quantity = _is_quantity(one, [*before[:1], one, *after[:1]])
        return "it is out of order, and is not printed as its neighbours are" * is_quantity
    if coming and coming.base == one.heading.base and coming.letter and not one.heading.letter:
        return ""
    above, below = _neighbour(one, before), _neighbour(one, after)
    amid = bool(above and below and above.home == below.home and above.chapter == one.chapter == below.chapter)
    in_a_list = bool(before and before[0].line is one.above and before[0].line.is_wording and one.is_cited)
    if attested and (
        in_a_list or one.labels_figures or (not one.has_wording and (one.is_cited or one.is_bare or amid))
    ):
        return "it has no wording, and its number fits no chapter here"
    under_a_title = bool(not before and one.above and one.above.bold and not headings.is_structure(one.above))
    in_front = (early or (under_a_title and attested and after[:1] == [below])) and not one.heading.title.isupper()
    if one.is_bare and (amid or in_front):
        return "its number fits neither the chapter nor the rules around it"
    if amid and above:
        one.line.report("misfit", f"This number does not fit chapter {above.home}, where it stands. Check it.")
    return ""


def _neighbour(one: _Candidate, others: list[_Candidate]) -> _Candidate | None:
    """The nearest of another chapter's, past any that are in the same doubt."""
    return next((other for other in others if other.home != one.home), None)


def _is_quantity(one: _Candidate, run: list[_Candidate]) -> bool:
    others = [other for other in run if other is not one and other.home == one.home]
    numbers = [order(other.heading.number) for other in run if other.home == one.home]
    return one.is_bare and bool(others) and not any(other.is_bare for other in others) and numbers != sorted(numbers)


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
        elif not (line.fate or in_table):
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
