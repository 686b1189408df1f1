"""The typed figures a rule can carry. A new kind is a subclass of `Term` in one of these modules."""

from collections.abc import Iterator, Sequence
from typing import Annotated, Any, Union, get_args

from pydantic import AfterValidator, Field, TypeAdapter

from products.terms import calendar, expiry_day, flex, positions, prices, strikes, trading, weeklies  # noqa: F401
from products.terms.base import Borrowed, Term


def _kinds(parent: type[Term]) -> Iterator[tuple[str, type[Term]]]:
    for child in parent.__subclasses__():
        if "kind" in child.__annotations__:
            yield from ((kind, child) for kind in get_args(child.model_fields["kind"].annotation))
        yield from _kinds(child)


KINDS: dict[str, type[Term]] = dict(_kinds(Term))
KIND_OF: dict[type[Term], str] = {cls: kind for kind, cls in KINDS.items()}


def _borrows_known_kinds(term: Term) -> Term:
    if isinstance(term, Borrowed) and (unknown := set(term.kinds) - (KINDS.keys() - {"borrowed"})):
        raise ValueError(f"There is no kind of term to borrow called {', '.join(sorted(unknown))}.")
    return term


AnyTerm: Any = Annotated[Union[*KINDS.values()], Field(discriminator="kind"), AfterValidator(_borrows_known_kinds)]
Terms: Any = Annotated[tuple[AnyTerm, ...], Field(max_length=200)]
_TERMS: TypeAdapter[tuple[Term, ...]] = TypeAdapter(Terms)


def load_terms(stored: Any) -> tuple[Term, ...]:
    return _TERMS.validate_python(stored)


def dump_terms(terms: Sequence[Term]) -> list[dict[str, Any]]:
    return [term.model_dump(mode="json", exclude_defaults=True) for term in terms]
