"""A calculator is declared once, and gets its page, API route, schema, command and downloads from that."""

import datetime as dt
from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from decimal import Decimal, localcontext
from functools import cached_property
from typing import Any, NamedTuple, get_type_hints

from pydantic import BaseModel, create_model

from calculators.bridge.file_params import file_params
from calculators.bridge.filling import not_required, read_with_stored, storable
from calculators.bridge.params import SeriesCode
from calculators.bridge.spec import Spec
from calculators.bridge.stored import StoredPrice
from calculators.inputs.catalogue import Catalogue
from calculators.inputs.tables.columns import Layout
from calculators.inputs.tables.reading import FileReading
from calculators.inputs.tables.table import Table
from products.basics.params import Param, read_params, refuse_unknown
from products.basics.refusals import Invalid, NotFound
from products.book.citations import Citation, Notice
from products.book.on_date import Book
from products.terms.base import Term
from products.web.asking import ASKING, DATE

PRODUCT = Param("product", "Product", required=True, help="Its code or symbol, in any case.", example="358A")
# Enough that no product of the largest inputs is ever rounded.
_DIGITS = 80


class Upload(NamedTuple):
    """A user's file, or pasted text. It is never stored."""

    name: str
    data: bytes


@dataclass(frozen=True)
class Reading:
    rule: str
    text: str


class Answer(BaseModel):
    product: str | None
    date: dt.date | None
    result: Any
    citations: list[Citation]
    notices: list[Notice]
    readings: list[Reading]
    file: FileReading | None
    prices: list[StoredPrice] = []  # the stored ones that it used


class Download(NamedTuple):
    label: str
    media_type: str
    write: Callable[[Spec | None, Any], bytes]  # from the product, if any, and the answer


@dataclass(frozen=True)
class Calculator:
    name: str
    title: str
    question: str  # that a person would come with
    group: str  # of the index page
    terms: tuple[type[Term], ...]  # that drive it; it applies to the products that have the first
    params: tuple[Param, ...]
    # Takes the `Spec` (the `Book` if it has no product), each parameter by name, and the `table`. Its annotated
    # result is a dataclass whose `working` is a list of sentences. templates/calculators/results/ shows it.
    run: Callable[..., Any]
    # From the same first argument: parameters that work on that date.
    example: Callable[[Any], dict[str, str]]
    product: str | None  # that the page opens on; None if it takes no product
    file: Layout | None = None
    sample: Callable[[Any], str] | None = None  # of that file, from the same first argument
    instead_of_file: str = ""  # the parameter that the file would give
    applies: Callable[[Spec], object] | None = None  # where having the first term is not the test
    dated: bool = True
    downloads: Mapping[str, Download] = field(default_factory=dict)
    # Takes the `Spec` and a result that came from stored prices, and adds what only they can tell.
    with_history: Callable[[Spec, Any], Any] | None = None
    stored_for_file: bool = False  # `run` turns to the stored prices when it has no table

    @property
    def path(self) -> str:
        return f"/calculators/{self.name}/"

    @property
    def needs_file(self) -> bool:
        return bool(self.file) and not self.instead_of_file

    @cached_property
    def file_params(self) -> tuple[Param, ...]:
        return file_params(self.file) if self.file else ()

    @cached_property
    def form_params(self) -> tuple[Param, ...]:
        return (*self.params, *self.file_params)

    @cached_property
    def all_params(self) -> tuple[Param, ...]:
        clocks = [param for param in ASKING if self.dated or param is not DATE]
        formats = Param("format", "Format", choices={name: name for name in ("json", *self.downloads)})
        return (*[PRODUCT] * bool(self.product), *map(not_required, self.form_params), *clocks, formats)

    @cached_property
    def answer_type(self) -> type[Answer]:
        name, result = f"{self.name.title().replace('-', '')}Answer", get_type_hints(self.run)["return"]
        return create_model(name, __base__=Answer, result=(result, ...))

    def applies_to(self, spec: Spec) -> bool:
        return bool(self.applies(spec.afresh())) if self.applies else spec.has(self.terms[0])

    def takes_file(self, spec: Spec | None) -> bool:
        return bool(self.file) and all(p.applies(spec) for p in self.params if p.name == self.instead_of_file)

    def example_for(self, subject: Spec | Book) -> dict[str, str]:
        return self.example(subject) | ({"text": self.sample(subject)} if self.sample and self.needs_file else {})

    def spec(self, book: Book, name: str) -> Spec:
        prefer = self.terms[0].only_for or "option"
        try:
            codes = book.codes_for(name, prefer)
            if codes and not self.dated:
                book = book.on(a_day_in_force(book, codes[0]))
            spec = Spec(book, book.product(name, prefer))
        except NotFound as unknown:
            raise Invalid(unknown.message, "product") from None
        if len(codes) > 1 and not self.terms[0].only_for:
            book.notice("symbol_assumed", f"{name.upper()} is taken as {codes[0]}. It can also mean {codes[1]}.")
        return spec

    def check_names(self, data: Mapping[str, Any]) -> None:
        refuse_unknown(data, [*(param.name for param in self.all_params), *["file", "text"] * bool(self.file)])

    def ask(self, book: Book, data: Mapping[str, Any], file: Upload | None = None) -> tuple[Spec | None, Answer]:
        name = read_params([PRODUCT], data)["product"] if self.product else ""
        spec = self.spec(book, name) if name else None
        # A product without the first term is refused before its inputs are read.
        if spec and not spec.has(self.terms[0]):
            spec.need(self.terms[0])
        if spec and not data.get("series") and any(isinstance(param, SeriesCode) for param in self.params):
            # EW4 names a series as well as a product.
            data = {key: data[key] for key in data} | {"series": book.series_for(spec.product.code, name) or ""}
        is_typed = bool(file) and any(param.name == self.instead_of_file for param in storable(self.params, spec))
        values, stored = read_with_stored(self.form_params, data, spec, is_typed)
        if not self.file:
            return spec, self.answer(spec or book, stored, **values)
        self._check_source(spec, file, values)
        how = {param.name: values.pop(param.name) for param in self.file_params}
        table = Table(file.data, self.file, catalogue=Catalogue(spec.book if spec else book), **how) if file else None
        try:
            return spec, self.answer(spec or book, stored, table=table, **values)
        except Invalid as invalid:
            raise (table.misread(invalid) if table else invalid) from None

    def _check_source(self, spec: Spec | None, file: Upload | None, values: dict[str, Any]) -> None:
        if self.needs_file and not file and not self.stored_for_file:
            raise Invalid("Choose a file, or paste its rows.", "file")
        if not self.takes_file(spec):
            if file:
                raise Invalid("The rule of this date takes nothing from a file.", "file")
        elif self.instead_of_file and bool(file) == (values[self.instead_of_file] is not None):
            raise Invalid(f"Give this or a file{', not both' * bool(file)}.", self.instead_of_file)

    def answer(self, subject: Spec | Book, stored: Mapping[str, StoredPrice] | None = None, **values: Any) -> Answer:
        """`stored` are those of the values that came from the stored prices."""
        prices = list(stored.values()) if stored else []
        with localcontext(prec=_DIGITS):
            result = self.run(subject, **values)
            if prices and isinstance(subject, Spec):
                result.working[:0] = [
                    f"From the stored prices: {p.words} is {subject.priced(p.price or Decimal(0))}." for p in prices
                ]
                result = self.with_history(subject, result) if self.with_history else result
        book, product = (subject.book, subject.product.code) if isinstance(subject, Spec) else (subject, None)
        file = values["table"].reading if values.get("table") else None
        for code, message in values["table"].notices if file else ():
            book.notice(code, message)
        if file and file.skipped:
            book.notice("rows_skipped", file.about_skipped)
        readings: dict[str, Reading] = {}
        for rule, paragraph in book.trace.read:
            for note in (
                note for note in rule.content.notes if self.name in note.affects and note.bears_on([paragraph])
            ):
                readings.setdefault(note.text, Reading(rule.content.number, note.text))
        return self.answer_type.model_construct(
            product=product,
            date=book.date if self.dated else None,
            result=result,
            citations=book.trace.citations,
            notices=book.trace.notices,
            readings=list(readings.values()),
            file=file,
            prices=prices,
        )


def a_day_in_force(book: Book, code: str) -> dt.date:
    """For a calculator that takes its dates from a file: today if that will do, else the last day that will."""
    timeline = book.edition.products[code]
    if timeline.in_force(book.date):
        return book.date
    last = timeline.versions[-1]
    return last.effective - dt.timedelta(days=last.content.repealed)
