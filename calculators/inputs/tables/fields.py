"""One value of each row, from one or more of its cells."""

from collections.abc import Callable, Mapping, Sequence
from typing import Any

from calculators.inputs.tables.columns import clean

_MOST_REMEMBERED = 50_000


class Fault(ValueError):
    """For a parser of several columns to say which is at fault."""

    def __init__(self, cause: str, column: str) -> None:
        super().__init__(cause)
        self.column = column


class Skip(Fault):
    """The row is not wanted, so nothing else in it can be at fault."""

    def __init__(self, reason: str, is_unchecked: bool = False) -> None:
        """`is_unchecked` if it is a holding of some kind, which the answer must own up to leaving out."""
        super().__init__(reason, "")
        self.is_unchecked = is_unchecked


class Field(dict[Any, Any]):
    """Tables repeat themselves, so each spelling is parsed once. Columns of one name come as lines of one text."""

    def __init__(
        self,
        parse: Callable[..., Any],
        *names: str,
        plain: Callable[[Any], Any] | None = None,
        lead: "Field | None" = None,
    ) -> None:
        """Two short cuts, which may decline with None. `plain` takes cells that seldom repeat just as they are, and
        `lead` reads fewer of the columns."""
        self.lead = lead
        self.parse, self.names, self.plain, self.has_faulted = parse, names, plain, False
        self._faults: dict[Any, Fault] = {}

    def bind(self, places: Mapping[str, int]) -> None:
        self.places, self.present = places, [name for name in self.names if name in places]
        if self.lead is not None:
            self.lead.bind(places)

    def of(self, rows: Sequence[Sequence[str]]) -> list[Any]:
        return self.of_columns({name: [row[self.places[name]] for row in rows] for name in self.present}, len(rows))

    def of_columns(self, columns: Mapping[str, Sequence[Any]], size: int) -> list[Any]:
        if len(self) + len(self._faults) > _MOST_REMEMBERED:
            self.clear()
            self._faults.clear()
        if self.lead is not None and 0 < len(self.lead.present) < len(self.present):
            self.lead.has_faulted = False
            if all(found := self.lead.of_columns(columns, size)) and not self.lead.has_faulted:
                return found
        if not (cells := [columns[name] for name in self.present]):
            return [self[()]] * size
        return list(map(self.__getitem__, cells[0] if len(cells) == 1 else zip(*cells, strict=True)))

    def __missing__(self, cells: Any) -> Any:
        if not self.plain or (value := self.plain(cells)) is None:
            value = self._faults.get(cells) or self._parsed(cells)
            if isinstance(value, Fault):
                self._faults[cells], self.has_faulted = value, True
                return value
        self[cells] = value
        return value

    def _parsed(self, cells: Any) -> Any:
        given = dict(zip(self.present, map(text_of, [cells] if len(self.present) == 1 else cells), strict=True))
        try:
            return self.parse(*(given.get(name, "") for name in self.names))
        except Fault as fault:
            return fault.with_traceback(None)
        except ValueError as error:
            return Fault(str(error), (self.present or self.names)[0])


def text_of(cells: str | tuple[str, ...]) -> str:
    return clean(cells) if isinstance(cells, str) else "\n".join(filter(None, map(clean, cells)))
