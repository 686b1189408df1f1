"""How the engine reads a product's terms, without knowing where they are kept."""

from collections.abc import Callable
from typing import Any, Protocol, TypeVar

from products.basics.values import Month
from products.terms.base import Term

T = TypeVar("T", bound=Term)


class Terms(Protocol):
    def need(
        self,
        kind: type[T],
        month: Month | None = None,
        family: str | None = None,
        where: Callable[[T], Any] | None = None,
    ) -> T:
        """Raises a named refusal if there is none."""

    def find(
        self,
        kind: type[T],
        month: Month | None = None,
        family: str | None = None,
        where: Callable[[T], Any] | None = None,
    ) -> T | None: ...

    def all(self, kind: type[T], where: Callable[[T], Any] | None = None) -> list[T]: ...
