"""A filing's source, coloured by what became of each word, beside the rules that were read from it."""

from dataclasses import dataclass, field

from django.http import QueryDict
from django.utils.html import format_html, format_html_join
from django.utils.safestring import SafeString

from products.filings.corrections import ACTIONS, Correction
from products.filings.filing import Fate, FiledRule, Filing, Passage

_FATES: dict[Fate, str] = {
    "rule": "in a rule",
    "deleted": "deleted",
    "cover": "cover",
    "furniture": "page furniture",
    "unplaced": "unplaced",
}


@dataclass
class Section:
    """A stretch of the source, and the rule that it became, if it is the first that shows that rule."""

    number: str
    rule: FiledRule | None = None
    result: FiledRule | None = None  # once corrected
    correction: Correction | None = None
    faults: list[str] = field(default_factory=list)
    passages: list[Passage] = field(default_factory=list)

    @property
    def source(self) -> SafeString:
        return format_html_join("", "{}", ((_paragraph(passage),) for passage in self.passages))


def _paragraph(passage: Passage) -> SafeString:
    """Colour alone would not do, so what is left out also says why."""
    fates = {fate for fate, _ in passage.pieces}
    label = next((name for fate, name in reversed(_FATES.items()) if fate in fates - {"rule", "deleted"}), "")
    pieces = format_html_join(
        "",
        '<{0} class="fate-{1}">{2}</{0}>',
        (("del" if fate == "deleted" else "span", fate, text) for fate, text in passage.pieces),
    )
    return format_html(
        '<p data-line="{}">{}{}</p>', passage.line or "", pieces, label and format_html(" <small>{}</small>", label)
    )


def legend(filing: Filing) -> list[tuple[Fate, str, int]]:
    return [(fate, _FATES[fate], count) for fate, count in filing.words.items()]


def sections(
    filing: Filing, mended: Filing, corrections: dict[str, Correction], faults: dict[str, list[str]]
) -> list[Section]:
    waiting, results = ({rule.number: rule for rule in one.rules} for one in (filing, mended))

    def opened(number: str) -> Section:
        if not (rule := waiting.pop(number, None)):
            return Section(number)
        correction = corrections.get(number, Correction(number))
        result = results.get(correction.number, rule) if correction.action == "keep" else None
        return Section(number, rule, result, correction, faults.get(number, []))

    found: list[Section] = []
    for passage in mended.source:
        if not found or (passage.rule != found[-1].number and passage.pieces[0][0] != "furniture"):
            found.append(opened(passage.rule))
        found[-1].passages.append(passage)
    return found + [opened(number) for number in list(waiting)]


def typed_corrections(filing: Filing, saved: dict[str, Correction], typed: QueryDict) -> dict[str, Correction]:
    """A long filing is shown in parts, so the form holds only some of its rules."""
    found = dict(saved)
    for rule in filing.rules:
        if action := next((one for one in ACTIONS if one == typed.get(f"action-{rule.number}")), None):
            number = str(typed.get(f"number-{rule.number}", rule.number)).strip().rstrip(".")
            found[rule.number] = Correction(number if number == rule.number else _as_written(number), action)
    return {number: correction for number, correction in found.items() if correction != Correction(number)}


def _as_written(number: str) -> str:
    head, dash, tail = number.removeprefix("Rule ").partition("-")
    return f"{head.upper()}{dash}{tail}"
