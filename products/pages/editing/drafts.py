"""A draft's own pages: its details, its review, and the steps that it goes through."""

from typing import Any
from urllib.parse import quote

from django.contrib import messages
from django.http import HttpRequest, HttpResponse, HttpResponseRedirect
from django.shortcuts import render
from django.views.decorators.http import require_POST

from products.accounts.access import check_role, requires
from products.amendments import workflow
from products.amendments.drafting import MAX_DOCUMENT, Details, Stale, dated, editing, fetch
from products.amendments.ledger import sha256
from products.amendments.new_exchange import NewAmendment
from products.amendments.review import Review
from products.audit.trail import Trail
from products.basics.dates import parse_date, today
from products.basics.params import Param, flag, parse_id, read_params
from products.basics.refusals import Conflict, Forbidden, Invalid, NotFound, Refusal
from products.book.citations import checked_through
from products.book.edition import current_edition
from products.models import Amendment, Role, Status, User
from products.models.history import delete_as
from products.pages.amendments import published_page, visible_amendment
from products.pages.editing.confirming import CARRY, confirm_page, step_in
from products.pages.editing.controls import controls
from products.pages.editing.forms import content_of, state_in, state_of
from products.pages.editing.live import LiveForm

_DONE = {
    "submit": "Submitted. An admin can now publish it.",
    "discard": "Discarded.",
    "correct": "This draft is a copy of the amendment. Edit it; publishing it will replace the original.",
    "mend": "This draft takes out what outlived the withdrawal. It is reviewed and published like any other.",
    "return": "Returned to its authors.",
    "publish": "Published.",
    "withdraw": "Withdrawn. The book now answers without it.",
    "postpone": "Postponed: the original is withdrawn, and this is its reissue.",
}


def amendment_page(
    request: HttpRequest, pk: int, more: dict[str, Any] | None = None, status: int = 200
) -> HttpResponse:
    amendment = visible_amendment(request.user, pk)
    if amendment.status in Amendment.PUBLIC:
        return published_page(request, amendment, more or {}, status)
    authors = list(amendment.editors.order_by("username"))
    last = amendment.history.exclude(history_action="edit").first()
    context = {
        "amendment": amendment,
        "review": Review(amendment, read_params([CARRY], request.GET)["carry"]),
        "needs_two": workflow.needs_two(amendment),
        "authors": authors,
        "is_own": request.user in authors,
        "approvers": workflow.other_approvers(amendment),
        "returned": last if amendment.status == Status.DRAFT and last and last.history_action == "return" else None,
        "may_edit": amendment.is_open and check_role(request.user, Role.AUDITOR).may_draft,
        "documents": amendment.documents.defer("data"),
        "events": Trail({"amendment": pk})[:20],
    }
    return render(request, "amendments/draft.html", context | (more or {}), status=status)


@require_POST
def step(request: HttpRequest, pk: int, name: str) -> HttpResponse:
    role, take = workflow.STEPS[name]
    user, data = check_role(request.user, role), request.POST
    try:
        if (asked := step_in(request)).preview and name in ("withdraw", "postpone"):
            return confirm_page(request, user, pk, name, asked)
        amendment = take(pk, user, asked)
    except (Invalid, Conflict, Forbidden) as refusal:
        # A second click finds the work done.
        if name != "publish" or (amendment := fetch(pk)).status != Status.PUBLISHED:
            return amendment_page(request, pk, {"refusal": refusal, "failed": name, "typed": data}, refusal.status)
    if amendment.awaiting and name in ("withdraw", "postpone"):
        messages.success(request, "Asked for. Nothing changes until a second admin agrees.")
    elif name == "return" and amendment.status == Status.PUBLISHED:
        messages.success(request, "Declined. The amendment stands.")
    else:
        messages.success(request, _DONE[name])
    return HttpResponseRedirect(amendment.get_absolute_url())


def _details_form(request: HttpRequest, state: dict[str, Any], refusal: Refusal | None, **more: Any) -> HttpResponse:
    errors = getattr(refusal, "fields", {})
    context = {"controls": controls(Details, state, errors), "refusal": refusal, "errors": errors}
    return render(request, "amendments/details.html", context | more, status=refusal.status if refusal else 200)


@requires(Role.EDITOR)
def new_page(request: HttpRequest, user: User) -> HttpResponse:
    """Given a rule, it starts or joins a draft and goes on to that rule."""
    rule, exchange = request.GET.get("rule", "")[:40], request.GET.get("exchange", "cme")
    then = f"choose/?subject=rule&number={quote(rule)}" if rule else ""
    form = LiveForm(request, NewAmendment, {"exchange": exchange})
    if form.wants_saving:
        try:
            with form.content().started(user) as draft:
                for file in request.FILES.getlist("documents"):
                    draft.add_document(file.name or "", file.read(MAX_DOCUMENT + 1))
            return HttpResponseRedirect(f"{draft.amendment.get_absolute_url()}{then}")
        except Refusal as refusal:
            form.refusal = refusal
    drafts = (
        Amendment.objects.filter(status__in=Amendment.OPEN, exchange=exchange).order_by("-pk")
        if rule and exchange.isprintable()
        else []
    )
    return form.response("amendments/details.html", {"rule": rule, "drafts": drafts})


@requires(Role.EDITOR)
def details_page(request: HttpRequest, user: User, pk: int) -> HttpResponse:
    def saved(amendment: Amendment) -> dict[str, Any]:
        return state_of(Details, Details.of(amendment).model_dump(mode="json"))

    amendment = fetch(pk)
    if request.method != "POST":
        return _details_form(request, saved(amendment), None, amendment=amendment, stamp=sha256(saved(amendment)))
    state, stamp = state_in(Details, request.POST), request.POST.get("stamp")
    try:
        with editing(pk, user) as draft:
            details = dated(content_of(Details, state))
            if stamp != sha256(saved(draft.amendment)):
                raise Stale("Someone changed these details while you were typing, so yours have not been saved.")
            draft.set_details(details)
    except Stale as stale:
        theirs = saved(fetch(pk))
        return _details_form(
            request, state, stale, amendment=amendment, stamp=sha256(theirs), theirs=controls(Details, theirs, {})
        )
    except (Invalid, Conflict) as refusal:
        return _details_form(request, state, refusal, amendment=amendment, stamp=stamp)
    return HttpResponseRedirect(amendment.get_absolute_url())


@require_POST
@requires(Role.EDITOR)
def documents(request: HttpRequest, user: User, pk: int) -> HttpResponse:
    files, drop = request.FILES.getlist("documents"), read_params([Param("drop", "", parse_id)], request.POST)["drop"]
    if not files and not drop:
        messages.error(request, "Choose a file first.")
    else:
        with editing(pk, user) as draft:
            for file in files:
                draft.add_document(file.name or "", file.read(MAX_DOCUMENT + 1))
            for document in draft.amendment.documents.filter(pk=drop):
                delete_as(document, user, "edit", draft.amendment.reason)
    return HttpResponseRedirect(f"/amendments/{pk}/")


_CHECKING = (
    Param("through", "Checked through", parse_date, help="The last day for which no amendment is missing."),
    flag("kept_current", "It is kept current", "Answers then carry no notice about the book's age."),
    Param("reason", "Reason", required=True, help="Such as which filings were looked through."),
)


@requires(Role.ADMIN)
def checked_page(request: HttpRequest, user: User, exchange: str, number: str) -> HttpResponse:
    edition, errors = current_edition(), {}
    if (exchange, number) not in edition.chapters:
        raise NotFound(f"Chapter {number} is not on file.")
    through = checked_through(edition, exchange, number, today())
    data = request.POST or {"through": through or "", "kept_current": not through}
    if request.method == "POST":
        try:
            asked = read_params(_CHECKING, request.POST)
            if not asked["kept_current"] and not (asked["through"] and asked["through"] <= today()):
                raise Invalid("Give a date that is not in the future, or tick that it is kept current.", "through")
            workflow.move_checked_through(
                exchange, number, None if asked["kept_current"] else asked["through"], user, asked["reason"]
            )
            messages.success(request, "Saved, and entered in the ledger.")
            return HttpResponseRedirect(f"/chapters/{exchange}/{number}/")
        except Invalid as invalid:
            errors = invalid.fields
    context = {"exchange": exchange, "number": number, "params": _CHECKING, "data": data, "errors": errors}
    return render(request, "amendments/checked.html", context, status=400 if errors else 200)
