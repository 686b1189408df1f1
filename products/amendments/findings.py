"""The findings of an import that mean its wording may be wrong, which a publisher must acknowledge."""

from collections.abc import Collection, Iterator
from typing import Any

GRAVE = ("marks-lost", "run-together", "table-rows", "two-columns", "unreadable", "files-differ")


def doubts(findings: list[dict[str, Any]], rules: Collection[str]) -> Iterator[tuple[str, str]]:
    """Each one's code, and a message that shows the place. It lapses once its rule is out of the draft."""
    for found in findings:
        if found["code"] in GRAVE and (not found["rule"] or found["rule"] in rules):
            place = ", ".join(f"{name} {found[name]}" for name in ("rule", "line") if found[name]) or "the filing"
            quoted = f" It reads: “{found['source']}”" if found["source"] else ""
            yield found["code"].replace("-", "_"), f"{place[0].upper()}{place[1:]}: {found['message']}{quoted}"
