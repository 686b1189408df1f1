"""Importing a filing, and exporting an amendment as one."""

import datetime as dt
from typing import Any

from django.contrib import messages
from django.http import HttpRequest, HttpResponse, HttpResponseRedirect
from django.shortcuts import render
from django.utils import timezone
from django_htmx.http import HttpResponseClientRedirect

from products.accounts.access import check_role, requires
from products.amendments.drafting import Details, dated, file_name
from products.amendments.outline import edition_showing, outline
from products.basics.redline import redline
from products.basics.refusals import Conflict, Invalid, NotFound, TooLarge
from products.basics.values import listing
from products.book.comparison import RuleChange
from products.filings.attach import attach, bundled_amendment
from products.filings.importing import draft_from, proposed_details, read
from products.filings.read.reader import MAX_BYTES
from products.filings.write.marked import MarkedAmendment, MarkedRule, word_document
from products.models import Role, Subject, Upload, User
from products.models.database import writing
from products.pages.amendments import visible_amendment
from products.pages.editing.controls import controls
from products.pages.editing.forms import content_of, state_in, state_of
from products.web.downloads import attachment

WORD = "application/vnd.openxmlformats-officedocument.wordprocessingml.document"


def uploaded(request: Any) -> tuple[str, bytes]:
    if not (file := request.FILES.get("file")):
        raise Invalid("Choose a file.", "file")
    return file_name(file.name), file.read(MAX_BYTES + 1)


@requires(Role.EDITOR)
def upload_page(request: HttpRequest, user: User) -> HttpResponse:
    if request.method != "POST":
        return render(request, "filings/upload.html")
    try:
        name, data = uploaded(request)
        read(data)
    except (Invalid, TooLarge) as refusal:
        return render(
            request, "filings/upload.html", {"fault": refusal.message.removeprefix("file: ")}, status=refusal.status
        )
    with writing():
        Upload.objects.filter(at__lt=timezone.now() - dt.timedelta(days=7)).delete()
        upload = Upload.objects.create(user=user, name=name, data=data)
    redirect = HttpResponseClientRedirect if request.headers.get("HX-Request") else HttpResponseRedirect
    return redirect(f"/filings/{upload.pk}/")


@requires(Role.EDITOR)
def findings_page(request: HttpRequest, user: User, pk: int) -> HttpResponse:
    """What was read, and what needs checking, before anything is made of it."""
    if not (upload := Upload.objects.filter(pk=pk, user=user).first()):
        raise NotFound("That upload has been used, or is over a week old. Import the file again.")
    name, data, is_post = upload.name, bytes(upload.data), request.method == "POST"
    filing, refusal = read(data), None
    is_drafting = is_post and "attach" not in request.POST
    state = state_in(Details, request.POST) if is_drafting else state_of(Details, proposed_details(filing, name, None))
    if is_post:
        try:
            with writing():
                if not Upload.objects.filter(pk=pk).delete()[0]:
                    raise Conflict("That upload has just been used.")
                if is_drafting:
                    amendment = draft_from(filing, dated(content_of(Details, state)), name, data, user)
                    return HttpResponseRedirect(amendment.get_absolute_url())
                messages.success(request, attach(filing, name, data, check_role(user, Role.ADMIN)))
            return HttpResponseRedirect(f"/chapters/{state['exchange']}/{filing.rules[0].chapter}/")
        except (Invalid, Conflict) as error:
            refusal = error
    errors = getattr(refusal, "fields", {})
    context = {
        "name": name,
        "filing": filing,
        "bundled": bundled_amendment(filing),
        "refusal": refusal,
        "errors": errors,
    }
    return render(
        request,
        "filings/read.html",
        context | {"controls": controls(Details, state, errors)},
        status=refusal.status if refusal else 200,
    )


def _marked_rule(change: RuleChange, chapter_title: str) -> MarkedRule:
    """In official wording where the rule has it. That is never marked against a restatement."""
    rule, old = change.rule.content, change.old and change.old.content
    which = "text" if rule.text else "summary"
    wordings = getattr(old, which, ""), getattr(rule, which) if change.new else ""
    return MarkedRule(
        rule.chapter, chapter_title, rule.number, rule.title, old.title if old else "", *wordings, not change.new
    )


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
    restated = [c.rule.content.number for c in changes if c.rule.content.summary and not c.rule.content.text]
    unmatched = [
        c.rule.content.number
        for c in changes
        if c.rule.content.text and c.old and c.old.content.summary and not c.old.content.text
    ]
    dated = [
        f"{c.rule.content.number} on {c.dated.when}" for c in changes if c.dated.effective != amendment.effective_date
    ]
    remarks = [
        amendment.reason,
        dated and f"Taking effect on other dates: {listing(dated)}.",
        restated and f"Restated, and not the exchange's official wording: {listing(restated)}.",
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
    )


def word_export(request: HttpRequest, pk: int) -> HttpResponse:
    marked = _marked(request, pk)
    return attachment(word_document(marked), f"{marked.reference[:80]}.docx", WORD)


def marked_page(request: HttpRequest, pk: int) -> HttpResponse:
    marked = _marked(request, pk)
    rules = [(rule, redline(rule.old, rule.new)) for rule in marked.rules]
    return render(request, "filings/marked.html", {"marked": marked, "rules": rules, "pk": pk})
