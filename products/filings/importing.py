"""From a filing that has been read to a draft amendment."""

from collections.abc import Iterator
from dataclasses import asdict
from functools import lru_cache
from typing import Any

from products.amendments.drafting import Details, Draft, file_name, starting
from products.basics.refusals import Invalid
from products.basics.values import Month
from products.book.edition import current_edition
from products.bundled.files import bundled_from
from products.filings.filing import FiledRule, Filing, Finding
from products.filings.read.omissions import merge
from products.filings.read.reader import read_filing
from products.models import Amendment, Subject, User

# The import page reads one file three times: on upload, to show it, and to make the draft.
read = lru_cache(maxsize=1)(read_filing)


def exchange_of(filing: Filing) -> str | None:
    """By the bundled book, by the name on the letter, or by whose chapters these are."""
    if header := bundled_from(filing.fingerprint):
        return header.exchange
    name, edition = filing.exchange_name.lower(), current_edition()
    if name:
        exchanges = map(edition.exchange, edition.exchanges)
        return next((e.code for e in exchanges if name in (e.name.lower(), e.full_name.lower())), None)
    holding = {code for code in edition.exchanges for rule in filing.rules if (code, rule.chapter) in edition.chapters}
    return holding.pop() if len(holding) == 1 else None


def proposed_details(filing: Filing, name: str, exchange: str | None) -> dict[str, Any]:
    """An effective date that is not stated, or is before the book opens, is left for a person to give."""
    effective = Month.of(filing.effective) if filing.effective and filing.month_only else filing.effective
    exchange = exchange or exchange_of(filing) or ""
    opened = current_edition().exchanges.get(exchange)
    if filing.effective and opened and filing.effective < opened.dates[0]:
        effective = None
    return {
        "exchange": exchange,
        "reference": (filing.reference or "unnumbered")[:300],
        "title": " ".join((filing.title or f"Imported from {file_name(name)}").split())[:300],
        "filed": str(filing.filed or ""),
        "effective": str(effective or ""),
        "reason": f"Imported from the filing {file_name(name)}.",
    }


def _lay_in(draft: Draft, rule: FiledRule) -> Iterator[Finding]:
    chapter, number = draft.chapter_for(rule.number, rule.chapter)
    current = draft.current(Subject.RULE, chapter, number)
    title, text = current.get("title", ""), current.get("text", "")
    fields: dict[str, Any] = {"repealed": True}
    if not rule.repealed:
        new, doubts = merge(text, rule.text, rule.deleted) if rule.partial and text else (rule.text or text, [])
        if rule.partial and not text and current.get("summary"):
            doubts.append("Only part is shown, and the rest has no official wording here. Its restatement stays.")
        yield from (Finding("partial", doubt, number) for doubt in doubts)
        fields = {
            # Filings shout their titles.
            "title": title if rule.title.lower() in ("", title.lower()) and title else rule.title[:300] or "Untitled",
            "text": new,
            "revised": sorted({*current.get("revised", []), *rule.revised}),
        }
        if (fields["title"], new.split(), fields["revised"]) == (
            title,
            text.split(),
            sorted(current.get("revised", [])),
        ):
            return
    draft.amend(Subject.RULE, chapter, number, fields)


def draft_from(filing: Filing, details: Details, name: str, data: bytes, user: User | None) -> Amendment:
    """Terms and restatements carry over untouched. The review points out where the wording now disagrees."""
    findings, titles = list(filing.findings), {chapter.number: chapter.title for chapter in filing.chapters}
    with starting(details, user) as draft:
        draft.add_document(name, data)
        for rule in filing.rules:
            try:
                chapter = draft.edition.timeline(Subject.CHAPTER, details.exchange, rule.chapter, rule.chapter)
                if not rule.repealed and not chapter.in_force(draft.edition.draft_order[0]):
                    title = titles.get(rule.chapter) or f"Chapter {rule.chapter}"
                    fields = {"title": title, "checked_through": details.filed or draft.amendment.effective_date}
                    draft.amend(Subject.CHAPTER, rule.chapter, rule.chapter, fields)
                findings += _lay_in(draft, rule)
            except Invalid as invalid:
                findings.append(
                    Finding(
                        "left-out",
                        f"It was left out of the draft. {invalid.message}",
                        rule.number,
                        None,
                        rule.text[:500],
                    )
                )
        draft.amendment.findings = list(map(asdict, findings))
        draft.amendment.save_without_historical_record()  # type: ignore[attr-defined]
    return draft.amendment
