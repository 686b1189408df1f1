"""Laying a filed rule into a draft, over the wording that the book has."""

import re
import unicodedata
from collections.abc import Iterator
from typing import Any

from products.amendments.drafting import Draft
from products.filings.filing import FiledRule, Finding
from products.filings.read.deletions import run_together
from products.filings.read.omissions import merge
from products.filings.read.rows import with_all_rows
from products.filings.read.stream import excerpt
from products.models import Subject

_TYPOGRAPHY = str.maketrans("“”‘’–—−", "\"\"''---")
_FIGURE = re.compile(r"(?<![\w.,])(\d[\d,]*(?:\.\d+)?)(?![\w]|[.,]\d)(\W{0,2}\w*)")


def same_wording(one: str, other: str) -> bool:
    """Whatever the quotation marks, dashes and line breaks, which differ from one printing to the next."""
    return _printed(one) == _printed(other)


def _printed(text: str) -> list[str]:
    return re.findall(r"\w+|[^\w\s|]", unicodedata.normalize("NFKC", text.replace("™", " ™")).translate(_TYPOGRAPHY))


def lay_in(draft: Draft, rule: FiledRule, is_marked: bool) -> Iterator[Finding]:
    """A rule that already reads so is left alone. `is_marked` is whether the filing marks its changes."""
    chapter, number = draft.chapter_for(rule.number, rule.chapter)
    current = draft.current(Subject.RULE, chapter, number)
    title, text = current.get("title", ""), current.get("text", "")
    fields: dict[str, Any] = {"repealed": True}
    if not rule.repealed:
        # A heading alone says nothing of the wording, unless it says that there is none.
        shown = rule.text or ("" if re.match(r"(?i)\W*reserved\b", rule.title) else text)
        filed, remarks = with_all_rows(text, shown, rule.deleted, rule.partial or is_marked)
        new, doubts = merge(text, filed, rule.deleted) if rule.partial and text else (filed, [])
        if rule.partial and not text and current.get("summary"):
            doubts.append("Only part is shown, and the rest has no official wording here. Its restatement stays.")
        yield from (Finding("table-rows", remark, number, None, rows) for remark, rows in remarks)
        yield from (Finding("partial", doubt, number) for doubt in doubts)
        for figure in _run_together(text or current.get("summary", ""), new):
            yield Finding("run-together", run_together(figure), number, None, excerpt(new, figure))
        # Filings shout their titles.
        same_title = bool(title) and (not rule.title or same_wording(rule.title.lower(), title.lower()))
        if same_title and same_wording(new, text) and not current.get("repealed"):
            return
        fields = {
            "title": title if same_title else rule.title[:300] or "Untitled",
            "text": new,
            "revised": sorted({*current.get("revised", []), *rule.revised}),
        }
    draft.amend(Subject.RULE, chapter, number, fields)


def _run_together(old: str, new: str) -> Iterator[str]:
    """New figures that are an old one, before the same word, with another of about its length stuck to it."""
    was, now = set(_FIGURE.findall(old)), set(_FIGURE.findall(new))
    gone: dict[str, list[str]] = {}
    for figure, unit in was - now:
        gone.setdefault(unit, []).append(figure)
    for figure, unit in sorted(now - was):
        for former in gone.get(unit, [])[:50]:
            rests = figure.removeprefix(former), figure.removesuffix(former) if len(former) > 1 else ""
            least = 1 if len(former) == 1 or figure.startswith(former) else 2
            if any(
                re.match(r"[1-9]", rest) and least <= len(rest) <= len(former) + 1 for rest in rests if rest != figure
            ):
                yield figure
                break
