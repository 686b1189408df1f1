"""A sheet as sections: runs of rows under one header, with what their titles and group rows say of them."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property
from itertools import islice

from calculators.inputs.catalogue import Catalogue
from calculators.inputs.tables.blocks import Row
from calculators.inputs.tables.choices import NOT_USED, Choice
from calculators.inputs.tables.columns import Layout, clean
from calculators.inputs.tables.header_rows import HeaderRows, Headings
from calculators.inputs.tables.labels import NAME, TITLE, Labels
from calculators.inputs.tables.limits import MAX_COLUMNS
from calculators.inputs.tables.placing import Placing
from calculators.inputs.tables.reading import ColumnUse, SkippedRow
from calculators.inputs.tables.runs import SAMPLE, Run, runs_in
from calculators.inputs.tables.sheets import Sheet
from products.basics.refusals import TooLarge

MAX_HEADERS, _ROWS_SHOWN = 300, 5


@dataclass
class Section:
    first: int
    last: int
    headings: Headings
    placing: Placing
    rows: list[Row]  # the first of them
    title: str = ""
    given: dict[str, str] = field(default_factory=dict)  # for cells that are missing or empty

    @cached_property
    def cells(self) -> Row:
        """Without the empty ones at the end."""
        used = [at for places in self.placing.places.values() for at in places]
        headed = [at for at, cell in enumerate(self.headings.cells) if cell or not self.headings.number]
        return list(self.headings.cells[: max(used + headed, default=0) + 1])

    @property
    def size(self) -> int:
        return self.last - self.first + 1

    @property
    def uses(self) -> list[ColumnUse]:
        names = {at: name for name, places in self.placing.places.items() for at in places}
        return [ColumnUse(cell[:80], names.get(at)) for at, cell in enumerate(self.cells)]

    @property
    def first_rows(self) -> list[Row]:
        padded = ((row + [""] * len(self.cells))[: len(self.cells)] for row in self.rows[:_ROWS_SHOWN])
        return [[clean(cell[:80]) for cell in row] for row in padded]


class Outline:
    def __init__(self, sheet: Sheet, layout: Layout, catalogue: Catalogue, choices: Sequence[Choice]) -> None:
        self.sheet, self.layout, self.catalogue, self.choices = sheet, layout, catalogue, choices
        self.runs = runs_in(sheet, layout.vocabulary)
        self.passed: list[SkippedRow] = []  # later headers, titles and group rows
        self.headers = dict(HeaderRows(layout, catalogue, choices).find(self.runs))
        if not self.headers and (data := next((run for run in self.runs if not run.is_odd), None)):
            width = min(max(map(len, data.rows)), MAX_COLUMNS)
            self.headers[self.runs.index(data) - 1] = Headings(0, ("",) * width)
        self._samples = self._sampled()
        if len(self._samples) > MAX_HEADERS:
            raise TooLarge(f"The file has more than {MAX_HEADERS} different headers.")
        self._placings = {cells: self._placing(cells, rows) for cells, rows in self._samples.items()}
        self.sections = [each for section in self._sections() for each in self._by_contract(section)]

    def _sampled(self) -> dict[tuple[str, ...], list[Row]]:
        samples: dict[tuple[str, ...], list[Row]] = {found.cells: [] for found in self.headers.values()}
        current = self.headers.get(-1)
        for at, run in enumerate(self.runs):
            if current and not run.is_header and (not run.is_odd or len(run.filled) > 2):
                samples[current.cells] += run.rows[: SAMPLE - len(samples[current.cells])]
            current = self.headers.get(at, current)
        return samples

    def _placing(self, cells: tuple[str, ...], rows: list[Row]) -> Placing:
        placing = Placing(self.layout, list(cells), rows, self.catalogue, self.choices)
        empty = [at for at in placing.free if not placing.values(at).cells]
        if len(rows) == SAMPLE and empty and len(self._samples) == 1 and (later := list(self._filling(empty))):
            return Placing(self.layout, list(cells), rows + later, self.catalogue, self.choices)
        return placing

    def _filling(self, empty: list[int]) -> Iterator[Row]:
        """Rows that fill columns which the first rows leave empty: the options may all come last."""
        for block in islice(self.sheet.batches(MAX_COLUMNS), 1, None):
            columns = block.columns(len(block[0]))
            for at in [at for at in empty if not columns or any(map(any, columns[at : at + 1]))]:
                if rows := [row for row in block.rows if "".join(row[at : at + 1]).strip()]:
                    empty.remove(at)
                    yield from rows[:20]

    def _sections(self) -> Iterator[Section]:
        labels, headings, section = Labels(self.layout, self.catalogue), self.headers.get(-1), None
        for at, run in enumerate(self.runs):
            if not run.is_header and not self._take_labels(labels, at, headings) and headings:
                if not section:
                    section = self._opened(run, headings, labels.current)
                section.last = run.last
                labels.fresh.clear()
                section.rows += run.rows[: _ROWS_SHOWN - len(section.rows)]
                continue
            if section:
                yield section
            if headings and (run.is_header or section or self.passed):
                self.passed.append(SkippedRow(run.first, "another header" if run.is_header else "a title"))
            headings, section = self.headers.get(at, headings), None
        if section:
            yield section
        elif headings and self.runs[-1].is_header:
            yield self._opened(Run(headings.number + 1, headings.number, []), headings, labels.current)

    def _take_labels(self, labels: Labels, at: int, headings: Headings | None) -> bool:
        run, following = self.runs[at], self.runs[at + 1 : at + 2]
        if not run.is_odd or not following:
            return False
        is_above = not headings or following[0].is_header
        places = self._placings[headings.cells].places if headings and not is_above else {}
        found = labels.given_by(run.rows[0], [cell.strip() for cell in following[0].rows[0]], places)
        if NAME in found and not is_above and {"owner", "account"} & places.keys():
            return False
        # The name above a file's first header is its maker's, unless later headers have names too.
        labels.add({} if NAME in found and not headings and len(self.headers) == 1 else found, is_above)
        return bool(found)

    def _opened(self, run: Run, headings: Headings, labels: dict[str, str]) -> Section:
        given = dict(labels)
        title = given.pop(TITLE, self.sheet.name)
        title = title if headings.marker is None else headings.cells[1 - headings.marker]
        return Section(run.first, run.last, headings, self._placings[headings.cells], [], title, given)

    def _by_contract(self, section: Section) -> Iterator[Section]:
        """Where each contract has columns of its own, the same rows are a section for each."""
        cells, contracts = section.headings.cells, section.headings.contracts
        if not contracts or self.choices:
            yield section
            return
        for contract in filter(None, dict.fromkeys(contracts)):
            others = [Choice(NOT_USED, str(at)) for at, its in enumerate(contracts, 1) if its not in ("", contract)]
            named = ["price" if cell == contract else cell for cell in cells]
            placing = Placing(self.layout, named, self._samples[cells], self.catalogue, others)
            yield replace(section, placing=placing, given=section.given | {self.layout.wide: contract})
