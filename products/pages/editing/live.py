"""A form that answers as it is typed in: with the fields now needed, each term's sentence, and what the term gives."""

from collections.abc import Sequence
from contextlib import suppress
from functools import cached_property
from itertools import takewhile
from typing import Any, Generic

from django.conf import settings
from django.http import HttpRequest, HttpResponse
from django.shortcuts import render
from django.utils.module_loading import import_string

from products.basics.refusals import Invalid, Refusal
from products.book.on_date import Book
from products.pages.editing.controls import NEEDED, Control, Errors, Row, controls
from products.pages.editing.forms import F, content_of, rearrange, state_in, state_of, values_of
from products.terms import KINDS
from products.terms.base import Term
from products.terms.contents import RuleContent, validated


class LiveForm(Generic[F]):
    def __init__(
        self, request: HttpRequest, model: type[F], initial: dict[str, Any], fixed: dict[str, Any] | None = None
    ) -> None:
        self.request, self.model, self.fixed, data = request, model, fixed or {}, request.POST
        self.is_live, is_post = bool(request.headers.get("HX-Request")), request.method == "POST"
        self.state = state_in(model, data) if is_post else state_of(model, initial)
        self.wants_saving = is_post and not (rearrange(model, self.state, data) or self.is_live or "update" in data)
        self.refusal: Refusal | None = None  # of an attempt to save
        self.clashes: Errors = {}  # with the book, found while previewing

    def content(self) -> F:
        return content_of(self.model, self.state, self.fixed)

    @cached_property
    def faults(self) -> Errors:
        try:
            self.content()
        except Invalid as invalid:
            return invalid.fields
        return {}

    def so_far(self, stand_ins: dict[str, Any]) -> F | None:
        """Without the terms that are unfinished, and with stand-ins for the other fields that are."""
        values = values_of(self.model, self.state, "", {})
        faulty = {name.partition(".")[0] for name in self.faults}
        whole = {name: value for name, value in values.items() if name not in faulty}
        whole |= {"terms": list(self.whole_terms.values())} if "terms" in values else {}
        with suppress(Invalid):
            return validated(self.model, stand_ins | whole | self.fixed)
        return None

    @cached_property
    def whole_terms(self) -> dict[int, Term]:
        found = {}
        for index, row in enumerate(self.state.get("terms", [])):
            if not any(f"{name}.".startswith(f"terms.{index}.") for name in self.faults):
                with suppress(Invalid):
                    found[index] = content_of(KINDS[row["kind"]], row)
        return found

    @cached_property
    def errors(self) -> Errors:
        """Until it is saved, only what has been typed wrongly: nobody is scolded for what they have not reached."""
        if self.refusal:
            return getattr(self.refusal, "fields", {})
        found = self.clashes | self.faults
        return {name: texts for name, texts in found.items() if self._is_typed(name) and texts[0] not in NEEDED}

    def _is_typed(self, name: str) -> bool:
        found: Any = self.state
        for step in name.split("."):
            if isinstance(found, dict):
                found = found.get(step)
            elif isinstance(found, list):
                found = found[int(step)]
        return isinstance(found, str) and bool(found.strip())

    @cached_property
    def controls(self) -> list[Control]:
        found = controls(self.model, self.state, self.errors)
        data = self.request.POST
        # The term that was last worked on stays unfolded.
        touched = {".".join(data.get(verb, "").split(".")[:2]) for verb in ("add", "remove", "update")}
        touched.discard(data.get("remove", ""))
        for control in found:
            for row in control.rows:
                is_copy = row is control.rows[-1] and data.get("copy", "").startswith(f"{control.name}.")
                row.is_open |= row.name in touched or is_copy or (len(control.rows) == 1 and bool(control.kinds))
        return found

    @property
    def parts(self) -> tuple[list[Control], list[Control]]:
        """The controls above its first table, and the rest."""
        above = list(takewhile(lambda control: control.widget != "rows", self.controls))
        return above, self.controls[len(above) :]

    @property
    def term_rows(self) -> Sequence[Row]:
        return next((control.rows for control in self.controls if control.kinds), [])

    def preview(self, book: Book, exchange: str, rule: RuleContent) -> None:
        """`book` holds the rule, whose terms start with this form's whole ones."""
        previews = import_string(settings.TERM_PREVIEWS)(book, exchange, rule)
        for index, preview in zip(self.whole_terms, previews, strict=False):
            self.term_rows[index].preview = preview

    def response(self, template: str, context: dict[str, Any]) -> HttpResponse:
        own = {"form": self, "controls": self.controls, "refusal": self.refusal, "errors": self.errors}
        status = self.refusal.status if self.refusal else 200
        return render(self.request, template + "#form" * self.is_live, own | context, status=status)
