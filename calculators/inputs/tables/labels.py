"""Titles and group rows, which say something of every row below them: whose it is, its kind, its day."""

import re
from collections.abc import Mapping

from calculators.inputs.catalogue import Catalogue
from calculators.inputs.tables.blocks import Row
from calculators.inputs.tables.columns import Layout, Values
from calculators.inputs.tables.other_rows import filled_in, is_remark, is_total
from calculators.inputs.tables.runs import has_figure

# Besides a layout's columns, a row may give these: a section's title, or a bare name that may be an owner's.
TITLE, NAME = "title", "name"
_KEYED = re.compile(r"([^:=]{2,30}?) ?[:=#] ?(.+)")
_OWNED = re.compile(
    r"(?:.* (?:for|of|in) )?(account|acct|a/c|customer|client|owner)\.?(?: no\.?| number| id)? (.+?)(?: as of .*)?",
    re.IGNORECASE,
)
_SAID = re.compile(r"(?:[a-z ]+ )?(?:(?:as of|as at|for|on) (.*\d)|times?(?: are)?(?: in)? (.+?)\.?)", re.IGNORECASE)
_PADDING = re.compile(r"\b(open|positions?|holdings?)\b|[-–:*=\[\]]", re.IGNORECASE)


class Labels:
    """Those in force. A new one ends the groups that were opened inside the last of its kind."""

    def __init__(self, layout: Layout, catalogue: Catalogue) -> None:
        self.layout, self.catalogue = layout, catalogue
        self.current: dict[str, str] = {}
        self.fresh: set[str] = set()  # given since the last row of data, so nothing ends them

    def add(self, labels: Mapping[str, str], is_above_header: bool) -> None:
        for name, value in labels.items():
            names = list(self.current)
            ended = set(names[names.index(name) :] if name in names else [TITLE] * is_above_header)
            ended = (ended | {"type"} if name == TITLE else ended) - self.fresh | {name}
            self.current = {n: self.current[n] for n in names if n not in ended} | {name: value}
            self.fresh.add(name)

    def _keyed(self, key: str, value: str) -> dict[str, str]:
        column = self.layout.column_called(key.rstrip(": #"))
        if not column or not column.label or not column.is_borne_out(self._alone(value)):
            return {}
        # Account Summary is a title, and names no account.
        return {} if column.narrow and self.layout.vocabulary.is_all_known(value) else {column.name: value}

    def _alone(self, value: str) -> Values:
        return Values([value], [value], True, self.catalogue)

    def _in_cell(self, text: str) -> dict[str, str]:
        if found := _KEYED.fullmatch(text) or _OWNED.fullmatch(text):
            if labels := self._keyed(*found.groups()):
                return labels
            text = found[2] if found.re is _KEYED and self.layout.vocabulary.is_all_known(found[1]) else text
        if owned := _OWNED.fullmatch(text):
            return self._keyed(*owned.groups())
        return {}

    def _bare(self, text: str, places: Mapping[str, list[int]]) -> dict[str, str]:
        value = " ".join(_PADDING.sub(" ", text).split())
        for column in (column for column in self.layout.columns if column.label):
            # A lone symbol in a table of symbols is a row that has lost its figures.
            if column.looks and column.name not in places and (self.catalogue.is_contract(text) or has_figure([text])):
                if column.looks(self._alone(text)):
                    return {column.name: text}
            elif column.holds and len(value) > 3 and re.fullmatch(column.holds, value, re.IGNORECASE):
                return {column.name: value}
        if (said := _SAID.fullmatch(text)) and (
            labels := self._keyed("as of" if said[1] else "zone", said[1] or said[2])
        ):
            return labels
        heading = self.layout.vocabulary.heading(text)
        if heading.known * 2 > len(heading.words) and not re.match(r"(?i)page|end of", text):
            return {TITLE: text}
        is_name = len(text.split()) < 7 and not (is_remark(text) or ":" in text or has_figure([text]) * (" " in text))
        return {NAME: text} if is_name and not self.catalogue.names_product(text) else {}

    def given_by(self, row: Row, following: Row, places: Mapping[str, list[int]]) -> dict[str, str]:
        """What an odd row says of the rows below it; nothing if it is data, a total or a remark."""
        filled = filled_in(row[2:] if row[1:2] == ["Data"] else row)
        if not filled or any(map(is_total, filled)):
            return {}
        if len(filled) == 2 and (labels := self._keyed(*filled)):
            return labels
        is_prose = len(filled) == 1 or all(": " in cell for cell in filled[:2]) or " as of " in filled[0]
        if is_prose and (labels := {name: value for cell in filled for name, value in self._in_cell(cell).items()}):
            return labels
        return self._in_own_column(row, following, places) or (self._bare(filled[0], places) if not filled[1:] else {})

    def _in_own_column(self, row: Row, following: Row, places: Mapping[str, list[int]]) -> dict[str, str]:
        """A name alone in its column, perhaps with its subtotal, above rows that leave that column empty."""
        words = [at for at, cell in enumerate(row) if cell and (not at or not has_figure([cell]))]
        if len(words) != 1 or not any(following) or (below := following[words[0] :][:1]) not in ([""], [row[words[0]]]):
            return {}
        column = next((self.layout.named[name] for name, found in places.items() if words[0] in found), None)
        is_alone = len(filled_in(row)) == 1
        is_group = column and column.label and (is_alone or (column.name in ("owner", "account") and below == [""]))
        return {column.name: row[words[0]]} if column and is_group else {}
