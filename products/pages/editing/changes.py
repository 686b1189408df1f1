"""Editing what a draft does to one rule, chapter or product."""

from contextlib import suppress
from dataclasses import replace
from typing import Any

from django.contrib import messages
from django.http import HttpRequest, HttpResponse, HttpResponseRedirect
from pydantic import TypeAdapter, ValidationError

from products.accounts.access import requires
from products.amendments.drafting import Draft, Stale, editing, fetch
from products.amendments.footing import On
from products.amendments.trying import tried
from products.basics.dates import parse_effective
from products.basics.params import Param, read_params
from products.basics.refusals import Conflict, Invalid, NotFound
from products.book.comparison import RuleChange
from products.book.edition import CONTENTS
from products.book.on_date import Book
from products.book.versions import Version
from products.models import Role, Subject, User
from products.pages.addresses import address
from products.pages.editing.controls import controls
from products.pages.editing.forms import state_of
from products.pages.editing.live import LiveForm
from products.terms import load_terms
from products.terms.base import RuleNumber
from products.terms.calendar import BusinessDays
from products.terms.contents import ChapterNumber, ExchangeCode, RuleContent
from products.terms.sentences import with_article

_CALENDAR = "business-days"
_NUMBERS: dict[str, Any] = {Subject.RULE: RuleNumber, Subject.EXCHANGE: ExchangeCode}
# Which of the draft's changes to one thing is being edited, and the date that it should have.
_ON = Param("on", "From", parse_effective, help="A day, or a month if only that is known.")
_OWN_DATE = Param("effective", "Its own effective date", parse_effective, help="Leave empty for the amendment's.")


def _calendar_rule(draft: Draft) -> str:
    """An exchange that was opened through the API may keep its business days under any number."""
    book, exchange = Book(draft.edition, draft.edition.draft_order[0]), draft.amendment.exchange
    rules = (rule.content for key in book.edition.general if key[0] == exchange for rule in book.rules(*key))
    return next((rule.number for rule in rules if any(isinstance(t, BusinessDays) for t in rule.terms)), _CALENDAR)


def _locate(draft: Draft, subject: str, number: str, chapter: str) -> tuple[str, str]:
    """The chapter, and the number as the book writes it. A new rule goes in `chapter`, if that is given."""
    try:
        number = TypeAdapter(_NUMBERS.get(subject, ChapterNumber)).validate_python(number)
    except ValidationError:
        raise Invalid(f"“{number[:50]}” cannot be the number of {with_article(subject)}.") from None
    if subject == Subject.RULE:
        return draft.chapter_for(_calendar_rule(draft) if number == _CALENDAR else number, chapter.strip()[:12])
    if subject == Subject.EXCHANGE:
        return "", number
    number = number if (draft.amendment.exchange, number) in draft.edition.chapters else number.upper()
    draft.check_code(subject, number)
    return number, number


@requires(Role.EDITOR)
def choose(request: HttpRequest, user: User, pk: int) -> HttpResponse:
    draft, subject, given = Draft(fetch(pk), user), request.GET.get("subject", ""), request.GET.get("chapter", "")
    if subject not in CONTENTS:
        raise NotFound("There is nothing at this address.")
    try:
        chapter, number = _locate(draft, subject, request.GET.get("number", ""), given)
    except Invalid as invalid:
        messages.error(request, " ".join(invalid.fields.get("rule") or invalid.fields.get("code") or [invalid.message]))
        return HttpResponseRedirect(draft.amendment.get_absolute_url())
    return HttpResponseRedirect(address(f"amendment:{subject}", pk, number, chapter=given and chapter))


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


def _show_progress(form: LiveForm[Any], draft: Draft, current: dict[str, Any], on: On) -> RuleContent | None:
    """Gives each term its preview. Returns the rule to redline, which keeps its saved terms while one is half typed."""
    if form.model is not RuleContent or not (rule := form.so_far({"title": current.get("title", "Untitled")})):
        return None
    with suppress(Invalid):
        on = read_params([_OWN_DATE], form.request.POST)["effective"] if form.request.POST else on
    if draft.amendment.effective_date and not rule.repealed:
        form.preview(tried(draft.amendment, [rule], draft.own_date(on)), draft.amendment.exchange, rule)
    is_whole = len(rule.terms) == len(form.state["terms"])
    return rule if is_whole else rule.model_copy(update={"terms": load_terms(current.get("terms", []))})


def _save(form: LiveForm[Any], user: User, pk: int, subject: str, chapter: str, number: str, on: On) -> HttpResponse:
    with editing(pk, user) as draft:
        if "drop" in form.request.POST:
            draft.remove(subject, number, on)
        else:
            content, date = form.content(), read_params([_OWN_DATE], form.request.POST)["effective"]
            if form.request.POST.get("stamp") != draft.stamp(subject, chapter, number, on):
                raise Stale("Someone changed this while you were typing, so yours has not been saved.")
            draft.put(content, on)
            if date != on:
                draft.move(subject, number, on, date)
            messages.success(form.request, f"{subject.capitalize()} {number} is saved in the draft.")
    return HttpResponseRedirect(draft.amendment.get_absolute_url())


@requires(Role.EDITOR)
def change_page(request: HttpRequest, user: User, pk: int, subject: str, number: str) -> HttpResponse:
    draft, model = Draft(fetch(pk), user), CONTENTS[subject]
    chapter, number = _locate(draft, subject, number, request.GET.get("chapter", ""))
    on = read_params([_ON], request.GET)["on"]
    own = draft.change(subject, number, on) or (None if on else next(iter(draft.steps(subject, number)), None))
    key = subject, chapter, number, (on := own.effective if own else on)
    current, base, stamp = draft.current(*key), draft.base(*key), draft.stamp(*key)
    fixed = {name: current[name] for name, info in model.model_fields.items() if not info.title}
    form = LiveForm(request, model, current, fixed)
    if form.wants_saving:
        try:
            return _save(form, user, pk, *key)
        except (Invalid, Conflict) as refusal:
            form.refusal = refusal
    rule = _show_progress(form, draft, current, on)
    context: dict[str, Any] = {
        "amendment": draft.amendment,
        "subject": subject,
        "number": number,
        "own_date": _OWN_DATE,
        "again": _ON,
        "dates": {"effective": request.POST.get("effective", str(on or ""))},
        "base": base,
        "in_draft": own,
        "stamp": request.POST.get("stamp", stamp),
        "rebased": own and draft.is_stale(own),
        "change": _between(draft, base and base.content, rule),
    }
    if isinstance(form.refusal, Stale):
        with suppress(ValidationError):
            context["against_theirs"] = _between(draft, model.model_validate(current), rule)
        context |= {"stamp": stamp, "theirs": controls(model, state_of(model, current), {})}
    return form.response("amendments/change.html", context)
