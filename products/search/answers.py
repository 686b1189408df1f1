"""What a question that names a product and a topic is asking for, and the answer that it gets."""

from dataclasses import dataclass
from itertools import groupby

from django.conf import settings
from django.utils.module_loading import import_string

from products.basics.refusals import Refusal
from products.book.citations import Citation, Notice
from products.book.on_date import Book
from products.book.versions import Product
from products.search.question import Question
from products.search.ranking import bearer
from products.terms import KINDS
from products.terms.base import Term
from products.terms.flex import FlexTerm

_MOST_ANSWERS, _MOST_TRIED = 4, 8


@dataclass(frozen=True)
class Answer:
    product: str
    name: str
    topic: str
    figures: list[str]  # in sentences; none if it is refused
    refusal: Refusal | None
    citations: list[Citation]
    notices: list[Notice]
    calculator: str | None = None  # its title
    calculator_path: str | None = None

    @property
    def rules(self) -> list[Citation]:
        """One citation of each."""
        return list({citation.rule: citation for citation in self.citations}.values())


def _kinds(question: Question) -> list[type[Term]]:
    """What the topics have in common, such as a flexible option's strikes; or else all of them."""
    topics = [one.topic for one in question.wanted if one.topic and one.kinds]
    shared = [kind for kind in question.kinds if all(kind in topic.kinds for topic in topics)]
    kinds = shared or [kind for topic in topics if not topic.qualifies for kind in topic.kinds]
    if question.is_about_flex:
        # A standard option's figure is no answer about a flexible one.
        return [KINDS[kind] for kind in dict.fromkeys(kinds) if issubclass(KINDS[kind], FlexTerm)]
    return [KINDS[kind] for kind in dict.fromkeys(kinds) if not issubclass(KINDS[kind], FlexTerm)]


def _family(product: Product) -> str:
    return product.content.underlying or product.content.code


def answers(book: Book, question: Question) -> list[Answer]:
    """For the products that fit the question best. If none has the figure, for the next best as well."""
    if not (kinds := _kinds(question)):
        return []
    answer_for = import_string(settings.SEARCH_ANSWER)
    picks = {one.topic.picks for one in question.wanted if one.topic and one.topic.picks}
    ranked = sorted(question.products, key=lambda named: (named.distance, not named.product.content.underlying))
    found: list[tuple[Product, Answer]] = []
    for distance, alike in groupby(ranked[:_MOST_TRIED], lambda named: named.distance):
        for named in alike:
            product = bearer(book, named.product, kinds[0])
            answer = answer_for(book.afresh(), product, kinds, picks | {named.series} if named.series else picks)
            if (answer.figures or distance == ranked[0].distance) and not any(
                _repeats(product, answer, *f) for f in found
            ):
                found.append((product, answer))
        if any(answer.figures for _, answer in found):
            break
    answered = {_family(product) for product, answer in found if answer.figures}
    return [answer for product, answer in found if answer.figures or _family(product) not in answered][:_MOST_ANSWERS]


def _repeats(product: Product, answer: Answer, other_product: Product, other: Answer) -> bool:
    """An option and its future often share a figure and its rules, or the lack of one."""
    rules, others = ({citation.rule for citation in one.citations} for one in (answer, other))
    is_same_rule = not rules or not rules.isdisjoint(others)
    return _family(product) == _family(other_product) and answer.figures == other.figures and is_same_rule
