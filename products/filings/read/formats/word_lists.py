"""Word's automatic numbering: the labels that a reader sees but the paragraphs do not hold."""

import re
from xml.etree.ElementTree import Element

W = "{http://schemas.openxmlformats.org/wordprocessingml/2006/main}"
_UNITS = ["", "i", "ii", "iii", "iv", "v", "vi", "vii", "viii", "ix"]


def value(element: Element | None, *path: str) -> str | None:
    """A property's setting: None if it is absent, "true" if it is there without a value."""
    for name in path:
        element = None if element is None else element.find(W + name)
    return None if element is None else element.get(W + "val", "true")


def _written(count: int, form: str) -> str:
    if form.endswith("Letter"):
        label = chr(97 + (count - 1) % 26) * min(3, (count + 25) // 26)
    elif form.endswith("Roman") and count < 40:
        label = "x" * (count // 10) + _UNITS[count % 10]
    else:
        label = str(count).zfill(2 if form == "decimalZero" else 1)
    return label.upper() if form.startswith("upper") else label


class Lists:
    def __init__(self, numbering: Element) -> None:
        designs = {design.get(W + "abstractNumId"): design for design in numbering.findall(W + "abstractNum")}
        self.levels: dict[tuple[str | None, int], Element] = {}
        self.starts: dict[tuple[str | None, int], int] = {}
        self.counts: dict[str, dict[int, int]] = {}
        for one in numbering.findall(W + "num"):
            for level in designs.get(value(one, "abstractNumId"), one).findall(W + "lvl")[:9]:
                key = one.get(W + "numId"), int(level.get(W + "ilvl", 0))
                self.levels[key], self.starts[key] = level, int(value(level, "start") or 1)
            for level in one.findall(W + "lvlOverride"):
                if start := value(level, "startOverride"):
                    self.starts[one.get(W + "numId"), int(level.get(W + "ilvl", 0))] = int(start)

    def next_label(self, name: str, depth: int) -> str:
        if (name, depth) not in self.levels:
            return ""
        if value(self.levels[name, depth], "numFmt") == "bullet":
            return "• "
        counts = {level: count for level, count in self.counts.get(name, {}).items() if level <= depth}
        counts[depth] = counts.get(depth, self.starts[name, depth] - 1) + 1
        self.counts[name] = counts

        def part(found: re.Match[str]) -> str:
            level = int(found[1]) - 1
            return _written(counts.get(level, 1), value(self.levels.get((name, level)), "numFmt") or "")

        return re.sub(r"%(\d)", part, (value(self.levels[name, depth], "lvlText") or "")[:40]) + " "
