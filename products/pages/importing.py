"""Importing filings: the upload, its progress, what was read beside the source, and the draft."""

from collections.abc import Iterator
from contextlib import contextmanager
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
from products.basics.numbers import order
from products.basics.refusals import Conflict, Invalid, NotFound, Refusal
from products.filings import uploads
from products.filings.attach import attach, bundled_amendment
from products.filings.corrections import ACTIONS, corrected
from products.filings.importing import Source, draft_from_all, proposed_for
from products.filings.read.reader import MAX_BYTES
from products.models import Role, Upload, User
from products.models.database import writing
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


def _progress(request: HttpRequest, waiting: QuerySet[Upload]) -> HttpResponse:
    """The browser asks again at once, and each request reads some more."""
    files = list(waiting.defer("data", "reading").order_by("pk"))
    done, current = sum(one.is_read for one in files), next((one for one in files if not one.is_read), files[-1])
    share = (done + current.pages_read / (current.pages + 1)) / len(files)
    context = {"count": len(files), "done": done, "current": current, "percent": int(100 * share)}
    response = render(request, "filings/progress.html", context)
    response["Refresh"] = "0"
    return response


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


def _source(upload: Upload) -> Source:
    return Source(upload.name, uploads.as_corrected(upload), lambda: bytes(Upload.objects.get(pk=upload.pk).data))


@contextmanager
def _using_up(used: QuerySet[Upload]) -> Iterator[None]:
    with writing():
        if not used.exists():
            raise Conflict("That upload has just been used.")
        yield
        used.delete()


def _details(request: HttpRequest, sources: list[Source]) -> Any:
    typed = "reference" in request.POST
    return state_in(Details, request.POST) if typed else state_of(Details, proposed_for(sources, None))


def _page(
    request: HttpRequest, template: str, context: dict[str, Any], state: Any, refusal: Refusal | None
) -> HttpResponse:
    errors = getattr(refusal, "fields", {})
    context |= {"refusal": refusal, "errors": errors, "controls": controls(Details, state, errors)}
    return render(request, template, context, status=refusal.status if refusal else 200)


@requires(Role.EDITOR)
def findings_page(request: HttpRequest, user: User, pk: int) -> HttpResponse:
    """What was read, and what needs checking, before anything is made of it."""
    if not uploads.read_on(alone := _own(user, pk=pk)):
        return _progress(request, alone)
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
                return redirect("batch", upload.batch)
            with _using_up(alone):
                if "attach" in request.POST:
                    messages.success(request, attach(filing, upload.name, source.data(), check_role(user, Role.ADMIN)))
                    return redirect("chapter", state["exchange"], filing.rules[0].chapter)
                return redirect(
                    draft_from_all([source._replace(filing=mended)], dated(content_of(Details, state)), user)
                )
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
    if not uploads.read_on(every := _own(user, batch=batch)):
        return _progress(request, every)
    if (dropped := request.POST.get("drop", "")).isdecimal():
        every.filter(pk=dropped[:18]).delete()
        return redirect(request.path if every.exists() else "/filings/")
    files = sorted(every.defer("data"), key=lambda upload: order(upload.name))
    sources = {upload: _source(upload) for upload in files if not upload.refusal}
    state, refusal = _details(request, [*sources.values()]) if sources else {}, None
    if request.method == "POST" and sources:
        refused = [(upload.name, upload.refusal) for upload in files if upload.refusal]
        try:
            with _using_up(every):
                return redirect(draft_from_all([*sources.values()], dated(content_of(Details, state)), user, refused))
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
