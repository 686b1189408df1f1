"""Importing filings: the upload, its progress, what was read beside the source, and the draft."""

from collections.abc import Iterator
from typing import Any

from django.contrib import messages
from django.core.paginator import Paginator
from django.db.models import QuerySet
from django.http import HttpRequest, HttpResponse, HttpResponseRedirect
from django.shortcuts import redirect, render
from django.urls import reverse
from django_htmx.http import HttpResponseClientRedirect

from products.accounts.access import check_role, requires
from products.amendments.drafting import Details, dated, file_name
from products.amendments.findings import GRAVE
from products.basics.refusals import Conflict, Invalid, NotFound, Refusal
from products.filings import uploads
from products.filings.attach import attach, bundled_amendment
from products.filings.corrections import ACTIONS, corrected
from products.filings.importing import Source, proposed_for
from products.filings.read.reader import MAX_BYTES
from products.models import Amendment, Role, Upload, User
from products.pages.editing.controls import controls
from products.pages.editing.forms import content_of, state_in, state_of
from products.pages.source import legend, sections, typed_corrections

_SECTIONS_TO_A_PAGE = 200


def _files(request: Any) -> Iterator[tuple[str, bytes]]:
    return ((file_name(file.name), file.read(MAX_BYTES + 1)) for file in request.FILES.getlist("file"))


def uploaded(request: Any) -> tuple[str, bytes]:
    if len(request.FILES.getlist("file")) != 1:
        raise Invalid("Send one file at a time." if request.FILES.get("file") else "Choose a file.", "file")
    return next(_files(request))


def _own(user: User, **where: Any) -> QuerySet[Upload]:
    found = Upload.objects.filter(user=user, **where)
    if not found.exists():
        raise NotFound("That upload has been used, or is over a week old. Import it again.")
    return found


def _refused(request: HttpRequest, fault: str, status: int) -> HttpResponse:
    return render(request, "filings/upload.html", {"fault": fault}, status=status)


def _progress(request: HttpRequest, doing: str, share: float, status: str) -> HttpResponse:
    """The browser asks again at once, and each request does some more."""
    response = render(request, "filings/progress.html", {"doing": doing, "percent": int(100 * share), "status": status})
    response["Refresh"] = "0"
    return response


def _unfinished(request: HttpRequest, user: User, files: QuerySet[Upload]) -> HttpResponse | None:
    """Goes on with reading or drafting them, if either is under way."""
    if draft := Amendment.objects.filter(uploads__in=files).first():
        return _drafting(request, user, draft)
    if uploads.read_on(files):
        return None
    count, done = files.count(), files.filter(is_read=True).count()
    current = files.defer("data", "reading").order_by("is_read", "pk")[0]
    pages = f": {current.pages_read} of {current.pages} pages" * (current.pages > 1)
    status = f"File {done + 1} of {count}, " * (count > 1) + current.name + pages
    return _progress(request, "Reading", (done + current.pages_read / (current.pages + 1)) / count, status)


def _drafting(request: HttpRequest, user: User, draft: Amendment) -> HttpResponse:
    if uploads.draft_on(draft, user):
        return redirect(draft)
    if request.method == "POST":
        return redirect(request.path)
    left, count = uploads.in_order(draft.uploads.all(), "reading"), max(1, draft.documents.count())
    laid, rules = left[0].rules_laid, len(uploads.as_read(left[0]).rules)
    status = f"{left[0].name}: {laid} of {rules} rules"
    return _progress(request, "Making the draft", (count - len(left) + laid / (rules + 1)) / count, status)


@requires(Role.EDITOR)
def upload_page(request: HttpRequest, user: User) -> HttpResponse:
    if request.method != "POST":
        return render(request, "filings/upload.html")
    if not (count := len(request.FILES.getlist("file"))):
        return _refused(request, "Choose a file.", 400)
    if batch := request.POST.get("batch", ""):
        _own(user, batch=batch)
    batch = batch or (uploads.new_batch() if count > 1 else "")
    pk, *_ = uploads.receive(_files(request), user, batch)
    if not batch and uploads.read_on(alone := _own(user, pk=pk)) and (upload := alone.exclude(refusal="").first()):
        alone.delete()
        return _refused(request, upload.refusal, upload.refusal_status)
    onward = HttpResponseClientRedirect if request.headers.get("HX-Request") else HttpResponseRedirect
    return onward(reverse("batch", args=[batch]) if batch else reverse("upload", args=[pk]))


def _details(request: HttpRequest, sources: list[Source]) -> Any:
    typed = "reference" in request.POST
    return state_in(Details, request.POST) if typed else state_of(Details, proposed_for(sources, None))


def _make_draft(request: HttpRequest, user: User, files: QuerySet[Upload], state: Any) -> HttpResponse:
    return _drafting(request, user, uploads.start_draft(files, dated(content_of(Details, state)), user))


def _page(
    request: HttpRequest, template: str, context: dict[str, Any], state: Any, refusal: Refusal | None
) -> HttpResponse:
    errors = getattr(refusal, "fields", {})
    context |= {"refusal": refusal, "errors": errors, "controls": controls(Details, state, errors)}
    return render(request, template, context, status=refusal.status if refusal else 200)


@requires(Role.EDITOR)
def findings_page(request: HttpRequest, user: User, pk: int) -> HttpResponse:
    """What was read, and what needs checking, before anything is made of it."""
    if response := _unfinished(request, user, alone := _own(user, pk=pk)):
        return response
    if (upload := alone.get()).refusal:
        return _refused(request, upload.refusal, upload.refusal_status)
    filing = mended = uploads.as_read(upload)
    corrections, refusal = typed_corrections(filing, uploads.corrections_of(upload), request.POST), None
    source = Source(upload.name, filing, lambda: bytes(upload.data))
    state = _details(request, [source])
    try:
        mended = corrected(filing, corrections)
        if request.method == "POST":
            alone.update(corrections=corrections)
        if request.method == "POST" and "page" not in request.POST:
            if upload.batch:
                return redirect(upload)
            if "attach" not in request.POST:
                return _make_draft(request, user, alone, state)
            messages.success(request, attach(filing, upload.name, source.data(), check_role(user, Role.ADMIN)))
            alone.delete()
            return redirect("chapter", state["exchange"], filing.rules[0].chapter)
    except (Invalid, Conflict) as error:
        refusal = error
    faults = getattr(refusal, "fields", {})
    pages = Paginator(sections(filing, mended, corrections, faults), _SECTIONS_TO_A_PAGE)
    context = {
        "upload": upload,
        "filing": mended,
        "legend": legend(mended),
        "sections": pages.get_page(request.POST.get("shown" if refusal else "page")),
        "actions": ACTIONS.items(),
        "bundled": None if upload.batch else bundled_amendment(filing),
    }
    return _page(request, "filings/read.html", context, state, refusal)


@requires(Role.EDITOR)
def batch_page(request: HttpRequest, user: User, batch: str) -> HttpResponse:
    """One summary of many files, and one draft."""
    if response := _unfinished(request, user, every := _own(user, batch=batch)):
        return response
    if (dropped := request.POST.get("drop", "")).isdecimal():
        every.filter(pk=dropped[:18]).delete()
        return redirect(request.path if every.exists() else "/filings/")
    files = uploads.in_order(every)
    sources = {upload: uploads.as_source(upload) for upload in files if not upload.refusal}
    state, refusal = _details(request, [*sources.values()]) if sources else {}, None
    if request.method == "POST" and sources:
        try:
            return _make_draft(request, user, every, state)
        except (Invalid, Conflict) as error:
            refusal = error
    rows = []
    for upload, (_, filing, _) in sources.items():
        findings = [found for found in filing.findings if found.code != "effective-date"]
        is_grave = any(found.code in GRAVE for found in findings)
        rows.append({"upload": upload, "filing": filing, "findings": len(findings), "is_grave": is_grave})
    context = {
        "batch": batch,
        "rows": rows,
        "refused": [upload for upload in files if upload.refusal],
        "count": len(files),
        "rules": sum(len(source.filing.rules) for source in sources.values()),
    }
    return _page(request, "filings/batch.html", context, state, refusal)
