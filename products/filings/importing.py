"""From filings that have been read to one draft amendment."""

import math
import time
from collections.abc import Callable, Iterator, Sequence
from contextlib import suppress
from dataclasses import asdict, replace
from typing import Any, NamedTuple

from products.amendments.drafting import Details, Draft, file_name, starting
from products.basics.dates import today
from products.basics.numbers import chapters_starting, is_unnumbered
from products.basics.refusals import Invalid
from products.basics.values import Month, listing
from products.book.edition import current_edition
from products.bundled.files import bundled_from
from products.filings.filing import FiledRule, Filing, Finding
from products.filings.laying import lay_in, same_wording
from products.filings.read.numbering import fits
from products.filings.read.reader import read_filing
from products.filings.read.stream import excerpt
from products.models import Amendment, Subject, User
from products.terms.contents import validated

read = read_filing


class Source(NamedTuple):
    name: str
    filing: Filing
    data: Callable[[], bytes]  # fetched when it is stored, since a rulebook's files are many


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


def checked_details(proposed: dict[str, Any]) -> Details:
    """For a draft that is made with nobody there to fill in the rest."""
    if not proposed["exchange"]:
        raise Invalid("The filing does not show which exchange it belongs to. Say which.", "exchange")
    return validated(Details, proposed)


def together(filings: Sequence[Filing]) -> Filing:
    """One cover for several files. A number or filing date is theirs only if all give it."""
    if len(filings) == 1:
        return filings[0]

    def agreed(name: str, *unsaid: object) -> Any:
        stated = {getattr(filing, name) for filing in filings} - set(unsaid)
        return stated.pop() if len(stated) == 1 else None

    return Filing(
        agreed("reference"),
        agreed("filed"),
        agreed("effective", None),
        f"Import of {len(filings)} files",
        agreed("exchange_name", "") or "",
        rules=tuple(rule for filing in filings for rule in filing.rules),
    )


def proposed_for(sources: Sequence[Source], exchange: str | None) -> dict[str, Any]:
    details = proposed_details(together([source.filing for source in sources]), sources[0].name, exchange)
    return details | ({"reason": f"Imported from {len(sources)} files."} if sources[1:] else {})


def draft_from(filing: Filing, details: Details, name: str, data: bytes, user: User | None) -> Amendment:
    """Terms and restatements carry over untouched. The review points out where the wording now disagrees."""
    with starting(details, user) as draft:
        open_draft(draft, [Source(name, filing, lambda: data)])
        lay_rules(draft, filing)
    return draft.amendment


def open_draft(draft: Draft, sources: Sequence[Source], refused: Sequence[tuple[str, str]] = ()) -> None:
    """Gives it all but the rules. `refused` names the files that could not be read, each with the cause."""
    for source in sources:
        draft.add_document(source.name, source.data())
    filings = [_placed(draft, source.filing) for source in sources]
    _open_chapters(draft, filings)
    findings = [Finding("left-out", f"{name} was not read. {cause}") for name, cause in refused]
    first_in: dict[str, tuple[str, FiledRule]] = {}
    for (name, *_), filing in zip(sources, filings, strict=True):
        found = [*filing.findings, *_not_shown(draft, filing)]
        if len(sources) + len(refused) > 1:
            found += _among_others(filing, name, draft.amendment, first_in)
            found = [replace(one, message=f"{name}: {one.message}") for one in found if not _is_undated(one)]
        findings += found
    _report(draft, findings)


def lay_rules(draft: Draft, filing: Filing, done: int = 0, until: float = math.inf) -> int:
    """Goes on after `done` rules until that reading of the monotonic clock. Says how many are now done."""
    is_marked = bool(filing.words["deleted"]) or any(found.code == "marks-lost" for found in filing.findings)
    findings: list[Finding] = []
    for rule in _placed(draft, filing).rules[done:]:
        try:
            findings += lay_in(draft, rule, is_marked)
        except Invalid as invalid:
            message = f"It was left out of the draft. {invalid.message}"
            findings.append(Finding("left-out", message, rule.number, None, rule.text[:500]))
        done += 1
        if time.monotonic() > until:
            break
    # The reader and the comparison with the book may both doubt one figure.
    known = {(found.rule, found.message) for found in filing.findings}
    _report(draft, [found for found in findings if (found.rule, found.message) not in known])
    return done


def _report(draft: Draft, findings: list[Finding]) -> None:
    if findings:
        draft.amendment.findings += map(asdict, findings)
        draft.amendment.save_without_historical_record()  # type: ignore[attr-defined]


def _is_undated(found: Finding) -> bool:
    """Which a chapter of a rulebook always is."""
    return found.code == "effective-date" and not found.source


def _in_force(draft: Draft, chapter: str) -> bool:
    timeline = draft.edition.timeline(Subject.CHAPTER, draft.amendment.exchange, chapter, chapter)
    return bool(timeline.in_force(draft.edition.draft_order[0]))


def _placed(draft: Draft, filing: Filing) -> Filing:
    """Where the filing does not name a rule's chapter, the book may know it: 10102 is of chapter 10, or of 101."""
    named = {chapter.number for chapter in filing.chapters if chapter.title}
    known = {number for exchange, number in draft.edition.chapters if exchange == draft.amendment.exchange}
    return replace(
        filing,
        rules=tuple(
            rule if rule.chapter in named | known else replace(rule, chapter=_known_chapter(rule, known))
            for rule in filing.rules
        ),
    )


def _known_chapter(rule: FiledRule, known: set[str]) -> str:
    return next(
        (chapter for chapter in chapters_starting(rule.number, known) if fits(rule.number, chapter)), rule.chapter
    )


def _open_chapters(draft: Draft, filings: list[Filing]) -> None:
    """A new chapter is known only as far as its filing's date. A draft with no date yet moves this when it gets one."""
    amendment, fields = draft.amendment, {}
    for filing in filings:
        titles = {chapter.number: chapter.title for chapter in filing.chapters}
        filed = (filing.filed if filings[1:] else None) or amendment.filed_date
        for chapter in dict.fromkeys(rule.chapter for rule in filing.rules if not rule.repealed):
            if not _in_force(draft, chapter) and (titles.get(chapter) or chapter not in fields):
                title = titles.get(chapter) or f"Chapter {chapter}"
                fields[chapter] = {
                    "title": title[:300],
                    "checked_through": filed or amendment.effective_date or today(),
                }
    for chapter, given in fields.items():
        with suppress(Invalid):  # each of its rules is then left out, saying so
            draft.amend(Subject.CHAPTER, chapter, chapter, given)


def _not_shown(draft: Draft, filing: Filing) -> Iterator[Finding]:
    """A file that starts at a chapter's rule 00 looks like the whole chapter, so what it lacks may have gone."""
    shown, date = {rule.number for rule in filing.rules}, draft.edition.draft_order[0]
    for chapter in {rule.chapter for rule in filing.rules if rule.number.endswith("00")}:
        standing = (
            timeline.in_force(date) for timeline in current_edition().rules(draft.amendment.exchange, chapter).values()
        )
        numbers = [version.content.number for version in standing if version]
        if absent := [number for number in numbers if number not in shown and not is_unnumbered(number)]:
            names = listing(absent[:12] + ["others"] * (len(absent) > 12))
            yield Finding("not-shown", f"The book also has {names}, which stay. Repeal any that has gone.")


def _among_others(
    filing: Filing, name: str, amendment: Amendment, first_in: dict[str, tuple[str, FiledRule]]
) -> Iterator[Finding]:
    if filing.effective and not filing.month_only and filing.effective != amendment.effective_date:
        yield Finding("effective-date", f"It takes effect on {filing.effective}, which is not this draft's date.")
    if filing.exchange_name and exchange_of(filing) not in (None, amendment.exchange):
        yield Finding("files-differ", f"It is from {filing.exchange_name}, which is not this draft's exchange.")
    for rule in filing.rules:
        other, earlier = first_in.setdefault(rule.number, (name, rule))
        if not rule.partial and not (same_wording(earlier.text, rule.text) and earlier.repealed == rule.repealed):
            message = f"{other} words this rule differently. The later file's wording was taken."
            yield Finding("files-differ", message, rule.number, None, excerpt(rule.text))
