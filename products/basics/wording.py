"""The structure of a rule's wording: paragraphs, their labels and addresses, tables and cross-references.

Wording is plain text. A blank line separates paragraphs; one whose lines start with | is a table.
"""

import re
from collections.abc import Iterator
from dataclasses import dataclass
from typing import NamedTuple

_LABEL = re.compile(r"(\((?:[a-zA-Z]|[ivx]{1,5}|\d\d?)\)|(?:\d\d?|[A-Z]|[ivx]{1,5})\.)(?:\s+|$)")
_RULE = r"\d{3}[A-Z]?(?:\d\d)?(?:\.[A-Z](?![A-Za-z]))?"
_PARAGRAPH = r"(?:\.[A-Z](?![A-Za-z]))?(?:\.\d\d?(?!\d))?(?:\(\w{1,5}\))*"
_CITED = re.compile(rf"(?P<number>{_RULE})(?!\w)(?P<paragraph>{_PARAGRAPH})")
_CHAPTER = re.compile(r"(?P<number>\d{1,4}[A-Z]?)(?!\w)(?P<paragraph>)")
_LEAD = re.compile(r"\b(?:(?P<rule>[Rr]ule)|[Cc]hapter)(?P<several>s?)\s+")
_JOIN = re.compile(r"\.?,?\s+(?:(?:and|or|through|to)\s+)?")
_REFERS = re.compile(r"\(?Refer to Rule\b")


@dataclass(frozen=True)
class Paragraph:
    label: str
    path: str  # such as (b)(ii); empty if it has no label
    anchor: str
    depth: int
    text: str
    rows: tuple[tuple[str, ...], ...] = ()

    @property
    def is_heading(self) -> bool:
        return bool(self.label) and 0 < len(self.text) < 110 and self.text[-1] not in ".,;:" and ". " not in self.text


class Reference(NamedTuple):
    start: int
    end: int
    is_rule: bool
    number: str
    paragraph: str


def anchor_of(path: str) -> str:
    return "-".join(["p", *re.findall(r"\w+", path)])


def _style(label: str, open_labels: list[tuple[str, str]], following: str) -> str:
    """Which numbering a label belongs to. (i) is a letter only where it follows (h) and (ii) does not follow it."""
    name = label.strip("().")
    if name.isdigit():
        return "number"
    if name.isupper():
        return "capital"
    previous = dict(open_labels).get("letter", "")
    next_letter = label[0] == "(" and len(name) == 1 and previous == f"({chr(ord(name) - 1)})"
    starts_a_list = name == "i" and following.strip("().") == "ii"
    return "roman" if set(name) <= set("ivx") and (starts_a_list or not next_letter) else "letter"


def _blocks(wording: str) -> Iterator[tuple[str, str]]:
    """Each paragraph's label and text. "(d) (i) …" is two."""
    for block in filter(None, map(str.strip, re.split(r"\n\s*\n", wording))):
        while (found := _LABEL.match(block)) and _LABEL.match(block, found.end()) and found[1][0] == "(":
            yield found[1], ""
            block = block[found.end() :]
        yield (found[1], block[found.end() :]) if found else ("", block)


def paragraphs(wording: str) -> list[Paragraph]:
    blocks, found, anchors = list(_blocks(wording)), [], {"p": 0}
    labels = iter([*(label for label, _ in blocks if label), ""][1:])
    open_labels: list[tuple[str, str]] = []
    for label, text in blocks:
        if label:
            style = _style(label, open_labels, next(labels))
            styles = [open_style for open_style, _ in open_labels]
            open_labels = [*open_labels[: styles.index(style) if style in styles else None], (style, label)]
        path = "".join(name if style != "roman" else f"({name.strip('().')})" for style, name in open_labels).rstrip(
            "."
        )
        anchor = anchor_of(path)
        anchors[anchor] = count = anchors.get(anchor, -1) + 1
        lines = text.splitlines()
        is_table = not label and all(line.lstrip().startswith("|") for line in lines)
        rows = tuple(
            tuple(cell.strip() for cell in line.strip()[1:].removesuffix("|").split("|")) for line in lines if is_table
        )
        anchor = f"{anchor}_{count}" if count else anchor
        found.append(Paragraph(label, path, anchor, len(open_labels), " ".join(text.split()), rows))
    return found


def references(text: str) -> Iterator[Reference]:
    for lead in _LEAD.finditer(text):
        pattern, position = _CITED if lead["rule"] else _CHAPTER, lead.end()
        while found := pattern.match(text, position):
            number, paragraph = found["number"], found["paragraph"]
            yield Reference(found.start(), found.end(), bool(lead["rule"]), number, paragraph.lstrip("."))
            if not (lead["several"] and (join := _JOIN.match(text, found.end()))):
                break
            position = join.end()


def referred_rule(wording: str) -> str | None:
    """The rule that a "Refer to Rule …" rule stands for."""
    return next((found.number for found in references(wording)), None) if _REFERS.match(wording) else None
