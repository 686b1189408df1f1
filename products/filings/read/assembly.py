"""Turning an outline into rules: their wording, revisions and findings."""

import re
from collections.abc import Collection, Iterator
from dataclasses import dataclass, field, replace

from products.filings.filing import FiledRule, Finding
from products.filings.read.accounting import settle
from products.filings.read.footnotes import history
from products.filings.read.headings import CHAPTER_END
from products.filings.read.omissions import is_omission, omits
from products.filings.read.outline import Outline, Section
from products.filings.read.slips import report_slips
from products.filings.read.stream import Para, excerpt, wording


@dataclass
class Copy:
    """The marked or the clean copy, read."""

    chapters: dict[str, str] = field(default_factory=dict)
    rules: dict[str, FiledRule] = field(default_factory=dict)
    lines: dict[str, int] = field(default_factory=dict)
    findings: list[Finding] = field(default_factory=list)


def assemble(paras: list[Para], named: Collection[str] = ()) -> Copy:
    outline = Outline(paras, named)
    copy, printings = Copy(outline.chapters, findings=list(_unplaced(outline.unplaced))), dict[str, list[FiledRule]]()
    parents = {section.number.rpartition(".")[0] for section in outline.sections if section.heading.text}
    for section in outline.sections:
        rule = _rule(section, has_parts=section.number in parents)
        _add(printings.setdefault(rule.number, []), rule, section.heading)
        copy.lines.setdefault(rule.number, section.heading.line)
        settle(
            [*(para for para in section.above if not para.fate), section.heading, *section.body], "rule", rule.number
        )
        for para in (*section.above, section.heading, *section.body):
            settle(para.footnotes, "rule", rule.number)
            copy.findings += [replace(finding, rule=rule.number) for finding in para.findings]
    copy.rules = {number: _combined(rules) for number, rules in printings.items()}
    return copy


def _unplaced(paras: list[Para]) -> Iterator[Finding]:
    """One finding for each run of paragraphs that no rule holds."""
    line = -9
    for para in paras:
        yield from para.findings
        lost = " ".join(para.notes) or ("" if is_omission(para.text) or CHAPTER_END.match(para.text) else para.text)
        if not lost or (para.fate == "cover" and not para.notes):
            settle([para], "cover")
        elif para.line > line + 4:
            yield Finding(
                "unplaced-text", "Text from here belongs to no rule and was left out.", None, para.line, excerpt(lost)
            )
        line = para.line if lost else line


def _about_other_rules(text: str, number: str) -> bool:
    named = re.findall(r"\b\d{3,}[A-Z]?\d*(?:\.[A-Z]\b)?", text) if is_omission(text) else []
    return bool(named) and not any(
        f"{name}.".startswith(f"{number}.") and (name == number or "." in number) for name in named
    )


def _rule(section: Section, has_parts: bool) -> FiledRule:
    kept = [para for para in section.body if para.text and not _about_other_rules(para.text, section.number)]
    settle((para for para in section.body if _about_other_rules(para.text, section.number)), "cover")
    deleted = tuple(para.was for para in section.body if not para.text)
    partial = any(omits(para.text) for para in kept)
    repealed = _is_repealed(section, kept, bool(deleted) and not has_parts)
    if partial and not repealed:
        message = "The filing shows only part of this rule. The rest is kept from the current wording."
        next(para for para in kept if omits(para.text)).report("partial", message)
    report_slips(kept, partial)
    notes = [history(note) for para in (*section.above, section.heading, *section.body) for note in para.notes]
    revised = tuple(sorted({month for months, _ in notes for month in months}))
    text = wording([*kept, *(Para(f"Note: {rest}", 0) for _, rest in notes if rest)])
    rule = FiledRule(section.chapter, section.number, section.title, text, revised, partial, False, deleted)
    return replace(rule, text="", partial=False, repealed=True) if repealed else rule


def _is_repealed(section: Section, kept: list[Para], emptied: bool) -> bool:
    heading = section.heading
    if not heading.text:
        if all(is_omission(para.text) for para in kept):
            return True
        heading.report("repeal", "The heading is deleted but some wording is not, so the rule was kept.")
    elif emptied and not kept and "reserved" not in section.title.lower():
        heading.report("repeal", "All of the wording is deleted but not the heading. It was read as a repeal.")
        return True
    return False


def _add(printings: list[FiledRule], rule: FiledRule, heading: Para) -> None:
    """Decides what a second heading with the same number means."""
    last = printings[-1] if printings else None
    if not last or last.repealed or not (last.text or last.revised):
        printings[:] = [rule]
    elif rule.repealed:
        return
    elif re.search(r"(?i)\bcont(?:inued|'d|\.)", rule.title) or (last.partial and rule.title in ("", last.title)):
        printings.append(rule)
    elif rule.title.lower() == last.title.lower():
        heading.report("repeated", "This rule is printed twice. The later wording was taken.")
        printings[-1] = replace(rule, revised=(*last.revised, *rule.revised))
    else:
        heading.report("repeated", "Two rules have this number. Both wordings were put under it: separate them.")
        printings.append(replace(rule, text=f"{rule.title * bool(heading.text)}\n\n{rule.text}".strip()))


def _combined(rules: list[FiledRule]) -> FiledRule:
    return replace(
        rules[0],
        text="\n\n".join(rule.text for rule in rules if rule.text),
        revised=tuple(sorted({month for rule in rules for month in rule.revised})),
        partial=any(rule.partial for rule in rules),
        deleted=tuple(text for rule in rules for text in rule.deleted),
    )
