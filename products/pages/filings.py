"""Exporting an amendment as a marked filing."""

from collections import defaultdict

from django.http import HttpRequest, HttpResponse
from django.shortcuts import render

from products.amendments.outline import edition_showing, outline
from products.audit.events import Event
from products.basics.redline import redline
from products.basics.refusals import Conflict
from products.basics.values import listing
from products.book.comparison import RuleChange
from products.filings.write.marked import MarkedAmendment, MarkedRule, word_document
from products.models import Subject
from products.pages.amendments import publication_for, visible_amendment
from products.web.downloads import attachment

WORD = "application/vnd.openxmlformats-officedocument.wordprocessingml.document"


def _marked_rule(change: RuleChange, chapter_title: str) -> MarkedRule:
    """In official wording where the rule has it. That is never marked against a restatement."""
    rule, old = change.rule.content, change.old and change.old.content
    which = "text" if change.rule.text else "summary"
    was, now = (side.wording(which) if side else "" for side in (change.old, change.new))
    return MarkedRule(
        rule.chapter, chapter_title, rule.number, rule.title, old.title if old else "", was, now, not change.new
    )


def _signatures(event: Event | None) -> list[tuple[str, str]]:
    if not event:
        return []
    facts = {
        "Authors": ", ".join(event.authors),
        "Approver": f"{event.actor}{' (self-approved)' * event.self_approved}",
        "Digest": f"{event.digest}, of ledger entry {event.entry}",
    }
    return [(name, fact) for name, fact in facts.items() if fact]


def _marked(request: HttpRequest, pk: int) -> MarkedAmendment:
    amendment = visible_amendment(request.user, pk)
    if not amendment.effective_date:
        raise Conflict("Give the draft an effective date first.")
    edition, rules, changes = edition_showing(amendment), [], []
    for chapter in outline(amendment, edition):
        version = edition.timeline(Subject.CHAPTER, amendment.exchange, chapter.number, chapter.number).at(
            amendment.effective_date
        )
        rules += [_marked_rule(change, version.content.title if version else "") for change in chapter.rules]
        changes += chapter.rules
    restated = [c.rule.content.number for c in changes if c.rule.content.summary and not c.rule.text]
    unmatched = [
        c.rule.content.number for c in changes if c.rule.text and c.old and c.old.content.summary and not c.old.text
    ]
    recovered = defaultdict(list)
    for change in (change for change in changes if change.rule.text):
        for what, side in (("earlier wording", change.old), ("wording", change.new)):
            if side and side.recovered:
                recovered[f"The {what} was {side.recovered.label}"].append(side.content.number)
    dated = [
        f"{c.rule.content.number} on {c.dated.when}" for c in changes if c.dated.effective != amendment.effective_date
    ]
    remarks = [
        amendment.reason,
        dated and f"Taking effect on other dates: {listing(dated)}.",
        restated and f"Restated, and not the exchange's official wording: {listing(restated)}.",
        *(f"{how}: {listing(numbers)}." for how, numbers in recovered.items()),
        unmatched
        and f"Shown as added whole, because the earlier official wording is not on file: {listing(unmatched)}.",
        amendment.status != "published" and f"Status: {amendment.status}.",
    ]
    return MarkedAmendment(
        edition.exchange(amendment.exchange, amendment.effective_date).full_name,
        amendment.reference,
        amendment.title,
        amendment.filed_date,
        amendment.effective_date,
        amendment.month_only,
        " ".join(remark for remark in remarks if isinstance(remark, str)),
        rules,
        _signatures(publication_for(request.user, amendment)),
    )


def word_export(request: HttpRequest, pk: int) -> HttpResponse:
    marked = _marked(request, pk)
    return attachment(word_document(marked), f"{marked.reference[:80]}.docx", WORD)


def marked_page(request: HttpRequest, pk: int) -> HttpResponse:
    marked = _marked(request, pk)
    rules = [(rule, redline(rule.old, rule.new)) for rule in marked.rules]
    return render(request, "filings/marked.html", {"marked": marked, "rules": rules, "pk": pk})
