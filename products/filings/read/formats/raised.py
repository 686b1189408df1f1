"""Raised marks in text made from a PDF, where ®, “th” or a footnote's number lands on a line above its place."""

import re

GONE = "\0"  # stands in for such a line, so that the others keep their numbers
_MARKS = re.compile(r" *(?:(?:[®™℠©]|TM|SM|st|nd|rd|th)(?: +|$)){1,12}")
_NOTE = re.compile(r" {12,}(\d\d?) *")
_SET_APART = re.compile(r"(?<=1) (?=st\b)|(?<=2) (?=nd\b)|(?<=3) (?=rd\b)|(?<=\d) (?=th\b)|(?<=\w) (?=[®™](?!\w))")
_AS_RAISED = {"TM": "™", "SM": "℠"}
_FIGURES = str.maketrans("0123456789", "⁰¹²³⁴⁵⁶⁷⁸⁹")


def closed_up(text: str) -> str:
    return _SET_APART.sub("", text)


def lowered(lines: list[str]) -> tuple[list[str], set[int]]:
    """With each mark in its place; and the numbers of the lines whose marks have none."""
    lines, adrift = [*lines, ""], set()
    notes = {found[1] for line in lines if (found := re.match(r" *(\d\d?) +[A-Z]", line))}
    for index, line in enumerate(lines[:-1]):
        note = _NOTE.fullmatch(line)
        if not (_MARKS.fullmatch(line) or (note and note[1] in notes and "   " not in lines[index + 1].strip()[12:])):
            continue
        if placed := _placed(line, lines[index + 1]):
            lines[index], lines[index + 1] = GONE, placed
        elif not note and (line[0] == " " or not line[0].isalpha()):
            adrift.add(index + 1)
    return lines, adrift


def _placed(marks: str, line: str) -> str | None:
    for mark in reversed(list(re.finditer(r"\S+", marks))):
        text, column = mark[0], mark.start()
        after = r"\d(?!\w)" if text.islower() else r"\S(?!\S)" if text.isdigit() else r"[\w)](?![\w&-])"
        ends = [found.end() for found in re.finditer(after, line[:400])]
        end = min(ends, key=lambda end: abs(end - column), default=0)
        # Proportional type drifts from its column, the more so the further along the line.
        if not (end and column) or abs(end - column) > 4 + column // 3:
            return None
        line = line[:end] + _AS_RAISED.get(text, text.translate(_FIGURES)) + re.sub(r"^ +(?=[,.;:)])", "", line[end:])
    return line
