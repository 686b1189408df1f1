"""Telling the letter, the marked copy and the clean copy apart, and checking one copy against the other."""

import re
from dataclasses import replace

from products.basics.redline import redline
from products.filings.filing import FiledRule, Finding
from products.filings.read import headings
from products.filings.read.assembly import Copy
from products.filings.read.stream import Para, excerpt


def _opens_rules(para: Para) -> bool:
    text = para.plain.lstrip("[")
    return bool(headings.any_rule_heading(para) or headings.chapter_heading(text) or headings.NOTICES.fullmatch(text))


def _is_prose(text: str) -> bool:
    return text.endswith((".", ":")) and not headings.is_title(text) and not headings.CONVENTION.search(text)


def split(paras: list[Para]) -> tuple[list[Para], list[Para], list[Para]]:
    """The letter, the marked copy and the clean copy. Rules follow the signature, unless the letter holds them."""
    openings = [index for index, para in enumerate(paras) if _opens_rules(para)]
    signed = next((index for index, para in enumerate(paras) if headings.SIGN_OFF.match(para.plain)), -1)
    start = next((index for index in openings if index > signed), openings[0] if openings else len(paras))
    # A notice's subject may name a chapter. Its prose is still the letter, up to the heading nearest the first rule.
    first_rule = next(
        (index for index in openings if index >= start and headings.any_rule_heading(paras[index])), start
    )
    prose = [index for index in range(start, first_rule) if _is_prose(paras[index].plain)]
    if prose and (later := [index for index in openings if prose[-1] < index <= first_rule]):
        start = later[0] if later[0] < first_rule else start
    for index in openings:
        if index < start and headings.any_rule_heading(paras[index]):
            paras[index].report("unplaced-text", "This looks like a rule, but it is in the letter and was left out.")
    copies: dict[str, list[Para]] = {"marked": [], "clean": []}
    # A list of enclosures names both copies; only a heading just above the rules says which comes first.
    kinds = [headings.copy_heading(para.plain) for para in paras[max(0, start - 4) : start]]
    kind = next(filter(None, reversed(kinds)), "marked")
    for para in paras[start:]:
        kind = (None if para.row else headings.copy_heading(para.plain)) or kind
        copies[kind].append(para)
    return paras[:start], copies["marked"], copies["clean"]


def reconciled(marked: Copy, clean: Copy) -> Copy:
    """The clean copy's wording wherever it has the rule."""
    if not (marked.rules and clean.rules):
        return replace(marked if marked.rules else clean, findings=marked.findings + clean.findings)
    chapters = {number: clean.chapters.get(number) or title for number, title in marked.chapters.items()}
    about_wording = ("unfinished", "partial", "table", "cross-reference", "brackets-kept")
    findings = [found for found in marked.findings if found.code not in about_wording or found.rule not in clean.rules]
    findings += clean.findings
    rules, lines = marked.rules | clean.rules, marked.lines | clean.lines
    for number in rules:
        first, second = marked.rules.get(number), clean.rules.get(number)
        if first and second:
            rules[number] = replace(
                second, revised=tuple(sorted({*first.revised, *second.revised})), deleted=first.deleted
            )
            if difference := _difference(first, second):
                message = "The marked copy, with its deletions applied, differs from the clean copy, which was used."
                findings.append(Finding("copies-differ", message, number, lines[number], difference))
        elif not rules[number].repealed:
            message = f"This rule is only in the {'marked' if first else 'clean'} copy, and was taken from there."
            findings.append(Finding("copies-differ", message, number, lines[number], excerpt(rules[number].text)))
    return Copy(chapters | {n: t for n, t in clean.chapters.items() if n not in chapters}, rules, lines, findings)


def _difference(marked: FiledRule, clean: FiledRule) -> str:
    """Where the words or figures differ. Paragraph breaks and stops are a typist's, and too common to report."""
    old, new = (" ".join(re.findall(r"[$]?\.?\d+(?:[.,]\d+)*%?|\w+", f"{r.title} {r.text}")) for r in (marked, clean))
    if old == new or (marked.repealed and clean.repealed):
        return ""
    parts = []
    for piece in (piece for block in redline(old, new) for piece in block.pieces):
        if piece.kind != "same":
            parts.append(f" [{'marked' if piece.kind == 'removed' else 'clean'} copy: {excerpt(piece.text.strip())}] ")
        else:
            words = piece.text.split()
            parts.append(" ".join(words if len(words) < 12 else [*words[:5], "…", *words[-5:]]))
    return " ".join("".join(parts).split())[:1500]
