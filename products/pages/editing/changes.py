"""Editing what a draft does to one rule, chapter or product."""

from contextlib import suppress
from dataclasses import replace
from typing import Any

from django.contrib import messages
from django.http import HttpRequest, HttpResponse, HttpResponseRedirect
from django.shortcuts import render
from pydantic import TypeAdapter, ValidationError

from products.accounts.access import requires
from products.amendments.copying import NewProduct, copy_product
from products.amendments.drafting import Draft, Stale, editing, fetch
from products.basics.refusals import Conflict, Invalid, NotFound, Refusal
from products.book.comparison import RuleChange
from products.book.edition import CONTENTS
from products.book.versions import Version
from products.models import Role, Subject, User
from products.pages.editing.controls import controls
from products.pages.editing.forms import content_of, rearrange, state_in, state_of
from products.terms.base import RuleNumber
from products.terms.contents import ChapterNumber, RuleContent


def _locate(draft: Draft, subject: str, number: str) -> tuple[str, str]:
    """The chapter, and the number as the book writes it."""
    try:
        number = TypeAdapter(RuleNumber if subject == Subject.RULE else ChapterNumber).validate_python(number)
    except ValidationError:
        raise Invalid(f"“{number[:50]}” cannot be the number of a {subject}.") from None
    if subject == Subject.RULE:
        return draft.chapter_for(number)
    number = number if (draft.amendment.exchange, number) in draft.edition.chapters else number.upper()
    return number, number


@requires(Role.EDITOR)
def choose(request: HttpRequest, user: User, pk: int) -> HttpResponse:
    draft, subject = Draft(fetch(pk), user), request.GET.get("subject", "")
    if subject not in CONTENTS:
        raise NotFound("There is nothing at this address.")
    try:
        number = _locate(draft, subject, request.GET.get("number", ""))[1]
    except Invalid as invalid:
        messages.error(request, invalid.message.removeprefix("rule: "))
        return HttpResponseRedirect(draft.amendment.get_absolute_url())
    return HttpResponseRedirect(f"{draft.amendment.get_absolute_url()}{subject}/{number}/")


def _between(draft: Draft, old: Any, new: Any) -> RuleChange | None:
    """A redline for the editor, between contents that may be in no edition."""
    if not isinstance(new, RuleContent):
        return None
    version = Version(draft.amendment.exchange, new, draft.edition.draft_order[0], False, None)
    before = replace(version, content=old) if old and not old.repealed else None
    after = None if new.repealed else version
    return (
        RuleChange(before, after, "changed" if before and after else "added" if after else "repealed")
        if before or after
        else None
    )


@requires(Role.EDITOR)
def change_page(request: HttpRequest, user: User, pk: int, subject: str, number: str) -> HttpResponse:
    draft, model = Draft(fetch(pk), user), CONTENTS[subject]
    chapter, number = _locate(draft, subject, number)
    key, is_post = (subject, chapter, number), request.method == "POST"
    current, base, stamp = draft.current(*key), draft.base(*key), draft.stamp(*key)
    fixed = {name: current[name] for name, info in model.model_fields.items() if not info.title}
    state = state_in(model, request.POST) if is_post else state_of(model, current)
    own = draft.change(subject, number)
    context: dict[str, Any] = {
        "amendment": draft.amendment,
        "subject": subject,
        "number": number,
        "base": base,
        "in_draft": own,
        # The term that a row was added to or removed from stays unfolded.
        "opened": {
            ".".join(path.split(".")[:2]) for path in (request.POST.get("add"), request.POST.get("remove")) if path
        },
        "stamp": request.POST.get("stamp", "") if is_post else stamp,
        "rebased": own and own.based_on != draft.base_id(*key),
    }
    errors: dict[str, list[str]] = {}
    content, status = None, 200
    wants_saving = is_post and not rearrange(model, state, request.POST) and not request.headers.get("HX-Request")
    try:
        if wants_saving and "drop" in request.POST:
            with editing(pk, user) as saving:
                saving.remove(subject, number)
            return HttpResponseRedirect(draft.amendment.get_absolute_url())
        content = content_of(model, state, fixed)
        if wants_saving:
            with editing(pk, user) as saving:
                if context["stamp"] != saving.stamp(*key):
                    raise Stale("Someone changed this while you were typing, so yours has not been saved.")
                saving.put(content)
            messages.success(request, f"{subject.capitalize()} {number} is saved in the draft.")
            return HttpResponseRedirect(draft.amendment.get_absolute_url())
    except (Invalid, Conflict) as refusal:
        context["unfinished"] = not content
        if wants_saving:
            context["refusal"], errors, status = refusal, getattr(refusal, "fields", {}), refusal.status
        if isinstance(refusal, Stale):
            with suppress(ValidationError):
                context["against_theirs"] = _between(draft, model.model_validate(current), content)
            context |= {"stamp": stamp, "theirs": controls(model, state_of(model, current), {})}
    if not content and subject == Subject.RULE:
        # The redline keeps up with the wording while a term is half typed.
        with suppress(Refusal):
            content = content_of(
                model,
                {name: state[name] for name in ("title", "text", "summary")},
                fixed | {"terms": current.get("terms", [])},
            )
    context |= {
        "change": _between(draft, base and base.content, content),
        "controls": controls(model, state, errors),
        "errors": errors,
    }
    return render(
        request, "amendments/change.html" + "#live" * bool(request.headers.get("HX-Request")), context, status=status
    )


@requires(Role.EDITOR)
def new_product_page(request: HttpRequest, user: User, pk: int) -> HttpResponse:
    amendment, is_post = fetch(pk), request.method == "POST"
    state = state_in(NewProduct, request.POST) if is_post else state_of(NewProduct, {})
    refusal = None
    if is_post:
        try:
            with editing(pk, user) as draft:
                copy_product(draft, content_of(NewProduct, state))
            messages.success(
                request, "The product is in the draft. Go through its rules: their wording is still its sibling's."
            )
            return HttpResponseRedirect(amendment.get_absolute_url())
        except (Invalid, Conflict) as error:
            refusal = error
    errors = getattr(refusal, "fields", {})
    context = {
        "amendment": amendment,
        "controls": controls(NewProduct, state, errors),
        "refusal": refusal,
        "errors": errors,
    }
    return render(request, "amendments/new_product.html", context, status=refusal.status if refusal else 200)
