"""Which of a header's columns is which. One that looks as if it matters is used, or is asked about."""

from collections.abc import Sequence
from functools import cache

from calculators.inputs.catalogue import Catalogue
from calculators.inputs.tables.blocks import Row
from calculators.inputs.tables.choices import NOT_USED, Choice
from calculators.inputs.tables.columns import Column, Layout, Match, Values, clean
from calculators.inputs.tables.other_rows import is_aside, is_blank
from products.basics.values import listing


def in_words(name: str) -> str:
    return "put or call" if name == "put_call" else name.replace("_", " ")


class Placing:
    def __init__(
        self, layout: Layout, cells: Row, rows: list[Row], catalogue: Catalogue, choices: Sequence[Choice]
    ) -> None:
        self.layout, self.cells, self.catalogue = layout, cells, catalogue
        self.places: dict[str, list[int]] = {}
        self.notices: list[tuple[str, str]] = []
        self.doubts: dict[str, str] = {}  # why each column cannot be placed without being told
        self.doubted: set[int] = set()
        self.free = dict.fromkeys(range(len(cells)))
        self._headings = list(map(layout.vocabulary.heading, cells))
        self._rows = [(row, is_aside(row)) for row in rows]
        self.values = cache(self._values)
        self.chosen = {at: choice.name for choice in choices for at in choice.places(cells)}
        for at, name in self.chosen.items():
            self._take(name, at)
        steps = self._by_heading, self._by_weak_heading, self._by_values, self._by_heading_alone, self._doubt
        for step in (self._by_sure_values, *steps):
            for column in layout.columns:
                if column.name not in self.chosen.values() and (column.many or column.name not in self.places):
                    step(column)
        self.missing = layout.missing(self.places)

    def _values(self, at: int) -> Values:
        cells = [(clean(row[at][:100]) if at < len(row) else "", aside) for row, aside in self._rows]
        data = [cell for cell, aside in cells if not aside]
        filled = [cell for cell in data if not is_blank(cell)]
        every = [cell for cell, _ in cells if cell]
        return Values(filled, every, len(filled) == len(data), self.catalogue, self._headings[at].words)

    def called(self, at: int) -> str:
        return f"“{self.cells[at][:40]}”" if self.cells[at] else f"column {at + 1}"

    def _take(self, name: str, *places: int) -> None:
        for at in places:
            del self.free[at]
            if name != NOT_USED:
                self.places.setdefault(name, []).append(at)

    def _matches(self, column: Column, is_weak: bool) -> dict[int, Match]:
        """The best first."""
        found = ((column.match(self._headings[at]), at) for at in self.free)
        return {at: match for match, at in sorted((m, at) for m, at in found if m and m.is_weak == is_weak)}

    def _is_needless(self, column: Column) -> bool:
        return any(self.values(at).cells for name in column.unless.split() for at in self.places.get(name, ()))

    def _by_heading(self, column: Column) -> None:
        found = self._matches(column, is_weak=False).items()
        fitting = {at: m for at, m in found if not self.values(at).cells or column.is_borne_out(self.values(at))}
        if column.narrow and fitting and not any(column.name in self._headings[at].words for at in fitting):
            fitting |= self._weak(column)
        self._take_best(column, fitting)

    def _weak(self, column: Column) -> dict[int, Match]:
        found = {} if self._is_needless(column) else self._matches(column, is_weak=True)
        return {at: m for at, m in found.items() if self.values(at).cells and column.is_borne_out(self.values(at))}

    def _by_weak_heading(self, column: Column) -> None:
        self._take_best(column, self._weak(column))

    def _by_sure_values(self, column: Column) -> None:
        """A column that its heading shows as well is left for its turn."""
        unheaded = [at for at in self.free if column.surely and not column.match(self._headings[at])]
        self._guess(column, [at for at in unheaded if column.surely and column.surely(self.values(at))])

    def _take_best(self, column: Column, found: dict[int, Match]) -> None:
        if column.many or not found:
            return self._take(column.name, *found)
        best = next(iter(found))
        if column.narrow:
            best = max(found, key=lambda at: self.values(at).is_full * len(set(self.values(at).cells)))
        rivals = [at for at in found if self.values(at).cells not in ([], self.values(best).cells)]
        ties = [at for at in rivals if found[at] == found[best] and not self.cells[at].endswith(("2", "2)"))]
        if ties and not column.narrow:
            names = listing(f"{at + 1} (“{self.cells[at][:40]}”)" for at in (best, *ties))
            self.doubts[column.name] = f"Columns {names} could each be the {in_words(column.name)}."
            self.doubted |= {best, *ties}
        elif rivals and (column.narrow or column.vital):
            others = listing(map(self.called, rivals), "or")
            self.notices.append(("column_chosen", f"The {in_words(column.name)} is {self.called(best)}, not {others}."))
        return self._take(column.name, best)

    def _by_values(self, column: Column) -> None:
        if not (column.looks or column.holds) or self._is_needless(column):
            return
        allowed = (at for at in self.free if column.ruled_out.isdisjoint(self._headings[at].words))
        self._guess(column, [at for at in allowed if column.is_shown_by(self.values(at))])

    def _guess(self, column: Column, found: list[int]) -> None:
        self._take_best(column, dict.fromkeys(found, Match(0, 0, False)))
        for at in (at for at in found if at not in self.free):
            said = f"By its values, {self.called(at)} is read as the {in_words(column.name)}."
            self.notices.append(("column_guessed", said))

    def _by_heading_alone(self, column: Column) -> None:
        """Its values are not as they should be, so its rows will say what is wrong with them."""
        found = self._matches(column, is_weak=False).items()
        self._take_best(column, {at: match for at, match in found if column.vital or not match.extra_words})

    def _doubt(self, column: Column) -> None:
        if not column.doubts or column.name in self.places or self._is_needless(column):
            return
        for at in self.free:
            if self.cells[at] and not self._headings[at].known and column.doubts(self.values(at)):
                self.doubts[column.name] = f"Column {self.called(at)} may be the {in_words(column.name)}."
                self.doubted.add(at)
