"""Chapters and rules."""

from collections.abc import Callable
from contextlib import suppress
from dataclasses import dataclass
from functools import cached_property
from typing import Any

from django.http import HttpRequest, HttpResponse
from django.shortcuts import render

from products.basics.numbers import is_unnumbered
from products.basics.references import reference_in_words
from products.basics.refusals import NotFound, NotInForce, NotOnFile, Refusal
from products.basics.values import day_in_words
from products.basics.wording import referred_rule
from products.book.citations import Notice, checked_through, outdated_notice, recovered_notice, rule_notices
from products.book.comparison import siblings_of, timelines_under
from products.book.on_date import Book
from products.book.slips import Slips
from products.book.versions import Rule
from products.pages.glossary import GLOSSARY
from products.pages.header import book_of, header_of
from products.pages.timeline import History
from products.search.find import referring_to
from products.terms.contents import Note


@dataclass
class Shown:
    """A rule, with what a page says around it."""

    book: Book
    rule: Rule
    paragraph: str = ""  # the one that an answer rests on
    others: tuple[str, ...] = ()  # or the several

    @property
    def basis(self) -> str:
        return self.rule.content.basis_on(self.book.date)

    @cached_property
    def listed_notes(self) -> list[Note]:
        """All but the slips that stand beside their place in the official wording."""
        placed = Slips(self.rule.text, self.rule.content.notes)
        return [note for note in self.rule.content.notes if note not in placed]

    @cached_property
    def notes(self) -> list[Note]:
        """Those that bear on the paragraphs in view. A slip that touches no answer is about the printing alone."""
        notes, in_view = self.listed_notes, [self.paragraph] if self.paragraph else self.others
        if not in_view:
            return notes
        return [n for n in notes if n.bears_on(in_view) and (n.paragraphs or n.affects or n.kind != "slip")]

    @property
    def lead(self) -> str:
        return "text" if self.rule.text else "summary"

    @property
    def own_notices(self) -> list[Notice]:
        return list(rule_notices(self.rule, self.book.date))

    @property
    def notices(self) -> list[Notice]:
        chapter = {(self.rule.exchange, self.rule.content.chapter): self.book.date}
        outdated = outdated_notice(self.book.edition, chapter)
        return [*self.own_notices, *self.carried_back, *recovered_notice(self.rule), *outdated]

    @property
    def carried_back(self) -> list[Notice]:
        content = self.rule.content
        if content.basis != "filed" or content.source in ("", self.rule.reference):
            return []
        message = (
            f"This is the wording of a later filing, {reference_in_words(content.source)}, carried back to "
            f"{self.rule.when} because no footnote shows a revision in between. Footnotes miss some revisions."
        )
        return [Notice("carried_back", message)]

    @cached_property
    def referred(self) -> "Shown | None":
        with suppress(Refusal):
            if number := referred_rule(self.rule.content.summary or self.rule.content.text):
                return Shown(self.book, self.book.rule(self.rule.exchange, number))
        return None

    @property
    def citation(self) -> str:
        """With {} where a paragraph would go."""
        content = self.rule.content
        name = f"Chapter {content.chapter}{{}}" if is_unnumbered(content.number) else f"Rule {content.number}{{}}"
        exchange, date = self.book.exchange(self.rule.exchange).name, day_in_words(self.book.date)
        return f"{exchange} {name} ({content.title}), as in force on {date}"


def page_or_absence(
    request: HttpRequest, template: str, context: dict[str, Any], fill: Callable[[], dict[str, Any]]
) -> HttpResponse:
    """What is not in force on the date still has a page, which says why and links to when it was."""
    header_of(request).change_dates = context["history"].dates
    try:
        return render(request, template, context | fill())
    except (NotInForce, NotOnFile) as refusal:
        if request.headers.get("HX-Request"):
            raise
        return render(request, "book/absent.html", context | {"refusal": refusal}, status=refusal.status)


def rule_page(request: HttpRequest, exchange: str, number: str) -> HttpResponse:
    book = book_of(request)
    exchange = book.exchange(exchange).code
    if request.headers.get("HX-Request"):
        shown = Shown(book, book.rule(exchange, number), request.GET.get("paragraph", "")[:20])
        return render(request, "book/rule.html#pane", {"shown": shown})
    timeline = book.timeline(exchange, number)
    last = timeline.versions[-1].content

    def fill() -> dict[str, Any]:
        rule = book.rule(exchange, number)
        return {
            "shown": Shown(book, rule),
            "chapter": book.chapter(exchange, last.chapter),
            "contents": book.rules(exchange, last.chapter),
            "referring": referring_to(book, rule),
        }

    history = History([timeline], book.date, f"/compare/{exchange}/{last.number}/")
    context = {"name": f"Rule {last.number}", "rule_number": last.number, "exchange": exchange, "history": history}
    return page_or_absence(request, "book/rule.html", context, fill)


def chapter_page(request: HttpRequest, exchange: str, number: str) -> HttpResponse:
    book = book_of(request)
    exchange = book.exchange(exchange).code
    found, timelines = timelines_under(book, exchange, number)
    if found.lower() != number.lower():
        raise NotFound(f"Chapter {number} is not on file.")

    def fill() -> dict[str, Any]:
        chapter, rules = book.chapter(exchange, found), book.rules(exchange, found)
        every = book.edition.rules(exchange, found)
        return {
            "chapter": chapter,
            "contents": rules,
            "rules": [(Shown(book, rule), every[rule.content.number].after(book.date)[:1]) for rule in rules],
            "not_yet": [t.after(book.date)[0] for t in timelines if not t.in_force(book.date) and t.after(book.date)],
            "products": book.products(exchange, found),
            "has_siblings": bool(siblings_of(book, chapter)),
            "checked": checked_through(book.edition, exchange, found, book.date),
            "notices": list(outdated_notice(book.edition, {(exchange, found): book.date})),
        }

    history = History(timelines, book.date, f"/compare/{exchange}/{found}/")
    return page_or_absence(
        request, "book/chapter.html", {"name": f"Chapter {found}", "exchange": exchange, "history": history}, fill
    )


def chapters_page(request: HttpRequest) -> HttpResponse:
    book = book_of(request)
    chapters = [(t.at(book.date) or t.versions[0], bool(t.in_force(book.date))) for t in book.edition.chapters.values()]
    return render(request, "book/chapters.html", {"chapters": chapters})


def glossary_page(request: HttpRequest) -> HttpResponse:
    book_of(request)
    return render(request, "book/glossary.html", {"glossary": GLOSSARY})
