"""Reads the shipped YAML: a folder for each amendment, in name order, and a file for each chapter.

`later/` holds the amendments that come from notices and market records, not from a filing.

`amendment.yaml` holds the `Header`. A chapter's file may hold:

    chapter:   fields of `ChapterContent`
    products:  {code: fields of `ProductContent`}
    names:     {name: words} that fill each `<name>` in this and later files; `<chapter>` is always known
    every:     fields given to each rule of this file, such as `basis` and `source`
    include:   files of `shared/`, each {number: fields}, so that sibling chapters share a restatement
    rules:     {number: fields of `RuleContent`}, laid over what was included; its `notes` and `more_terms` add to it

What a rule, chapter or product leaves out carries over from its previous version, except `basis`, `source`,
`on_file` and `notes`. Every value is read as text, so 0.10 stays exact and 15:00 stays a time.
"""

import datetime as dt
import re
from collections import defaultdict
from dataclasses import dataclass, field
from functools import cache
from pathlib import Path
from typing import Any

import yaml

from products.basics.values import Month
from products.terms.contents import ChapterContent, Content, Line, ProductContent, RuleContent, Wording, validated

HERE = Path(__file__).parent
_NOT_CARRIED = ("basis", "source", "on_file", "notes")


class Header(Content):
    exchange: str
    reference: Line
    title: Line
    effective: Month | dt.date
    filed: dt.date | None = None
    reason: Wording
    fingerprint: str = ""  # of the filing it was made from, if any


@dataclass
class Bundled:
    header: Header
    contents: list[ChapterContent | ProductContent | RuleContent] = field(default_factory=list)


def read_yaml(path: Path) -> Any:
    return yaml.load(path.read_text(encoding="utf-8"), getattr(yaml, "CBaseLoader", yaml.BaseLoader))


def _named(text: str, names: dict[str, str]) -> str:
    return re.sub(r"<([a-z_]+)>", lambda found: _named(names[found[1]], names), text)


def _filled(value: Any, names: dict[str, str]) -> Any:
    if isinstance(value, dict):
        return {_filled(key, names): _filled(item, names) for key, item in value.items()}
    if isinstance(value, list):
        return [_filled(item, names) for item in value]
    # Lines are wrapped only for the sake of the file; a table's rows stay apart.
    unwrapped = re.sub(r"(?<=[^\n|])\n(?=[^\n|])", " ", value)
    return _named(unwrapped, names)


class _Reader:
    def __init__(self, root: Path) -> None:
        self.shared = cache(lambda name: read_yaml(root / "shared" / f"{name}.yaml"))
        self.names: dict[tuple[str, str], dict[str, str]] = defaultdict(dict)
        self.previous: dict[tuple[str, type, str], dict[str, Any]] = {}

    def amendment(self, folder: Path) -> Bundled:
        bundled = Bundled(validated(Header, read_yaml(folder / "amendment.yaml"), folder.name))
        for path in sorted(set(folder.glob("*.yaml")) - {folder / "amendment.yaml"}):
            bundled.contents += self.chapter(bundled.header.exchange, path)
        return bundled

    def chapter(self, exchange: str, path: Path) -> list[Any]:
        source, number = read_yaml(path), path.stem
        names = self.names[exchange, number]
        names |= {"chapter": number, **source.get("names", {})}
        source = _filled(source, names)
        rules: dict[str, dict[str, Any]] = {}
        for layer in [
            *(_filled(self.shared(name), names) for name in source.get("include", [])),
            source.get("rules", {}),
        ]:
            for rule, fields in layer.items():
                under = rules.get(rule, source.get("every", {}))
                rules[rule] = under | fields | {"notes": [*under.get("notes", []), *fields.get("notes", [])]}
                if more := rules[rule].pop("more_terms", None):
                    rules[rule]["terms"] = [*rules[rule].get("terms", []), *more]

        def content(model: type[Content], key: str, fields: dict[str, Any]) -> Content:
            fields = self.previous.get((exchange, model, key), {}) | fields
            self.previous[exchange, model, key] = {k: v for k, v in fields.items() if k not in _NOT_CARRIED}
            return validated(model, fields, f"{path.parent.name}/{path.name} {key}")

        return [
            *([content(ChapterContent, number, {"number": number} | source["chapter"])] if "chapter" in source else []),
            *(
                content(ProductContent, c, {"code": c, "chapter": number} | f)
                for c, f in source.get("products", {}).items()
            ),
            *(content(RuleContent, n, {"number": n, "chapter": number} | f) for n, f in rules.items()),
        ]


def bundled_from(fingerprint: str) -> Header | None:
    """The amendment that was made from the filing with this fingerprint."""
    headers = (Header.model_validate(read_yaml(path)) for path in HERE.glob("*/amendment.yaml"))
    return next((header for header in headers if header.fingerprint == fingerprint), None)


def read_bundled(root: Path = HERE) -> list[Bundled]:
    """In the order of publication. Those of `later/` come last, so that the others keep their numbers."""
    reader = _Reader(root)
    folders = sorted((path.parent for path in root.rglob("amendment.yaml")), key=lambda folder: folder.name)
    read = {folder: reader.amendment(folder) for folder in folders}
    return [read[folder] for folder in sorted(folders, key=lambda folder: folder.parent != root)]
