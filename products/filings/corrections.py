"""What a person puts right before a draft is made: a rule that is none, or a number misread."""

import re
from dataclasses import replace
from typing import Literal, NamedTuple

from products.basics.numbers import NUMBER
from products.basics.refusals import Invalid
from products.filings.filing import FiledRule, Filing, Finding, Passage
from products.filings.read.numbering import chapter_for

Action = Literal["keep", "leave", "join"]
ACTIONS: dict[Action, str] = {"keep": "Keep it", "leave": "Leave it out", "join": "Join it to the rule above"}


class Correction(NamedTuple):
    number: str
    action: Action = "keep"


def corrected(filing: Filing, corrections: dict[str, Correction]) -> Filing:
    """Corrections go by the number as it was read, and so do the faults of any that cannot be made."""
    rules: dict[str, FiledRule] = {}
    homes, faults, notes = dict[str, str](), dict[str, list[str]](), []
    chapters = [chapter.number for chapter in filing.chapters if chapter.title]
    for rule in filing.rules:
        number, action = corrections.get(rule.number, Correction(rule.number))
        if action == "leave":
            notes.append(Finding("corrected", f"{rule.number} was read as a rule, and the importer left it out."))
        elif action == "join" and rules:
            above = rules[homes.setdefault(rule.number, next(reversed(rules)))]
            text = "\n\n".join(filter(None, [above.text, f"{rule.number} {rule.title}".strip(), rule.text]))
            rules[above.number] = replace(above, text=text, partial=above.partial or rule.partial)
            notes.append(Finding("corrected", f"The importer joined {rule.number} to this rule.", above.number))
        elif action == "join":
            faults[rule.number] = ["There is no rule above it."]
        elif len(number) > 40 or not re.fullmatch(NUMBER, number):
            faults[rule.number] = ["Write a rule's number, such as 358A01.E."]
        elif number in rules:
            mended = rule.number if number != rule.number else next(old for old in homes if homes[old] == number)
            faults[mended] = [f"Another rule here is numbered {number}."]
        else:
            homes[rule.number], rules[number] = number, rule
            if number != rule.number:
                chapter = chapter_for(number, rule.chapter if rule.chapter in chapters else "", chapters)
                rules[number] = replace(rule, number=number, chapter=chapter)
                notes.append(
                    Finding("corrected", f"It was read as {rule.number}, and the importer mended that.", number)
                )
    if faults:
        raise Invalid.of(faults)
    kept = [found for found in filing.findings if not found.rule or found.rule in homes]
    findings = [replace(found, rule=found.rule and homes[found.rule]) for found in kept]
    source = [_unplaced(one) if one.rule and one.rule not in homes else one for one in filing.source]
    return replace(filing, rules=tuple(rules.values()), findings=(*findings, *notes), source=tuple(source))


def _unplaced(passage: Passage) -> Passage:
    return replace(
        passage, pieces=tuple(("unplaced" if fate == "rule" else fate, text) for fate, text in passage.pieces)
    )
