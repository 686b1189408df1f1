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


def _form(level: Element | None) -> str:
    """A padded form, such as 001, is given by example and wrapped for older readers."""
    form = None if level is None else next(level.iter(W + "numFmt"), None)
    return "" if form is None else form.get(W + "format", form.get(W + "val", "")).split(",")[0]


def _written(count: int, form: str) -> str:
    if form == "none":
        return ""
    if form.endswith("Letter"):
        label = chr(97 + (count - 1) % 26) * min(3, (count + 25) // 26)
    elif form.endswith("Roman") and count < 40:
        label = "x" * (count // 10) + _UNITS[count % 10]
    else:
        label = str(count).zfill(2 if form == "decimalZero" else len(form) * form.endswith("01"))
    return label.upper() if form.startswith("upper") else label


class Lists:
    def __init__(self, numbering: Element) -> None:
        designs = {design.get(W + "abstractNumId"): design for design in numbering.findall(W + "abstractNum")}
        linked = {value(design, "styleLink"): design for design in designs.values() if value(design, "styleLink")}
        self.levels: dict[tuple[str | None, int], Element] = {}
        self.starts: dict[tuple[str | None, int], int] = {}
        self.counts: dict[Element, dict[int, int]] = {}  # lists of one design count on from each other
        self._designs: dict[str | None, Element] = {}
        self._restarts: set[tuple[str | None, int]] = set()
        for one in numbering.findall(W + "num"):
            name, design = one.get(W + "numId"), designs.get(value(one, "abstractNumId"), one)
            self._designs[name] = design = linked.get(value(design, "numStyleLink"), design)
            for level in (*design.findall(W + "lvl")[:9], *one.findall(f"{W}lvlOverride/{W}lvl")):
                key = name, int(level.get(W + "ilvl", 0))
                self.levels[key], self.starts[key] = level, int(value(level, "start") or 0)
            for level in one.findall(W + "lvlOverride"):
                if start := value(level, "startOverride"):
                    self.starts[key := (name, int(level.get(W + "ilvl", 0)))] = int(start)
                    self._restarts.add(key)

    def depth_of(self, name: str, style: str | None) -> int | None:
        """A list may name the style of each of its levels."""
        return next((d for d in range(9) if style and value(self.levels.get((name, d)), "pStyle") == style), None)

    def next_label(self, name: str, depth: int) -> str:
        if (level := self.levels.get((name, depth))) is None:
            return ""
        if value(level, "numFmt") == "bullet":
            return "• "
        counts = self.counts.setdefault(self._designs[name], {})
        for other in list(counts):
            restarts_after = int(value(self.levels.get((name, other)), "lvlRestart") or other)
            if depth < min(other, restarts_after) or (other <= depth and (name, other) in self._restarts):
                del counts[other]
        self._restarts -= {(name, other) for other in range(depth + 1)}
        for outer in range(depth):
            counts.setdefault(outer, self.starts.get((name, outer), 1))
        counts[depth] = counts.get(depth, self.starts[name, depth] - 1) + 1

        def part(found: re.Match[str]) -> str:
            shown = int(found[1]) - 1
            form = _form(self.levels.get((name, shown)))
            in_figures = value(level, "isLgl") and form.endswith(("Letter", "Roman"))
            return _written(counts.get(shown, 1), "" if in_figures else form)

        return re.sub(r"%(\d)", part, (value(level, "lvlText") or "")[:40]) + " "
