"""Rows that repeat others: lots under their summary, subtotals, and the same positions on another day."""

import datetime as dt
import re
from collections import Counter, defaultdict
from collections.abc import Iterable
from contextlib import suppress
from functools import cache, cached_property

from calculators.inputs.naming import DATE
from calculators.inputs.tables.columns import Column, Values, clean, matching
from calculators.inputs.tables.dates import Dates
from calculators.inputs.tables.fields import Fault, Skip
from calculators.inputs.tables.other_rows import is_blank, is_total
from calculators.inputs.tables.table import Table
from calculators.inputs.tables.words import word_for
from products.basics.values import day_in_words

SUMMARY, LOT, TRADE = "summary", "lot", "trade"
_KINDS = {
    SUMMARY: r"(position |symbol )?summary|sum|(open |net )?pos(itions?)?|net|aggregated?|agg|parent|roll-?up|[sp]",
    LOT: r"(tax|open)?[ _]?lots?|details?|child|[dl]",
    TRADE: "trades?|trd|fills?|executions?|confirm(ation)?s?|t",
    "a total": r"(sub|grand)?[ _-]?tot(al)?s?",
    "not a position": r"header|trailer|footer|notes?|hdr|trl|h|[be]o[fas]|(\w+ )?orders?|working|pending|rejected"
    r"|cancell?ed|void(ed)?|deleted?|closed ?\w*|liquidated|p&s|dn|ep",
    "": "data|open|active|rp",
}
_REPORTED = "report as+of business statement position snapshot valuation cob run process effective record balance eod"
_PAID = {"trade", "cost", "open", "entry", "average"}
_NOT_REPORTED = "expiry open entry acquired purchase delivery first notice execution lot"


def _are_kinds(values: Values) -> bool:
    """Some row says plainly that it is a lot or a total, and most others are as plain."""
    words = [word_for(cell, _KINDS) if len(cell) > 2 else None for cell in set(values.with_totals)]
    is_plain = sum(word is not None for word in words) * 2 > len(words)
    return is_plain and (LOT in words or len(words) > 1 or ("a total" in words and not values.cells))


ROW_TYPE = Column(
    "row_type",
    "record+type row+type line+type row+kind discriminator level+of+detail detail+level =record =header =detail "
    "=summary =subtotal report+type position+type? =type? =kind? =level? =row? =status? =line? =entry?",
    fits=matching(f"(?=...)(?:{'|'.join(_KINDS.values())})"),
    looks=_are_kinds,
    many=True,
    vital=True,
)
LOT_OR_NOT = Column(
    "lot", "lot+id lot+number lot+date open+date acquired trade+date entry+date purchase+date", never="last"
)
REPORT_DATE = Column(
    "report_date",
    f"{' '.join(f'{word}+date' for word in _REPORTED.split())} as+of as+at snapshot =cob business+day =date? =day?",
    never=_NOT_REPORTED,
    fits=matching([DATE, r"\d{5}", r"\w+ \d\d?,? \d{4}.*"]),
    looks=matching(DATE, 0.8),
    vital=True,
    label="group",
)


class RowKinds:
    """The parser of what kind of row it is. Gives SUMMARY, LOT or "", and skips rows that hold no position."""

    columns = ("row_type", "lot")

    def __init__(self, table: Table) -> None:
        self.table = table
        self._cells = [cell.split("\n") for cell in table.distinct("row_type")]
        self.found = {word_for(text, _KINDS) for cells in self._cells for text in cells}
        self.is_stated = {SUMMARY, LOT} <= self.found
        self.may_repeat = self.is_stated or len({self._undated(cell) for b in table.scan("lot") for (cell,) in b}) > 1

    @staticmethod
    def _undated(cell: str) -> bool:
        return not re.search(r"\d", cell)

    def __call__(self, kind: str, lot: str) -> str:
        kinds = {text: "a total" if is_total(text) else word_for(text, _KINDS) for text in kind.split("\n")}
        if reason := next((found for found in kinds.values() if found and " " in found), None):
            raise Skip(reason)
        if TRADE in kinds.values() and self.found & {SUMMARY, LOT}:
            raise Skip("not a position")
        for text in (text for text, found in kinds.items() if found is None and not is_blank(text)):
            if not all(text in cells for cells in self._cells if len(cells) >= len(kinds) and self._is_data(cells)):
                raise Fault("We cannot tell whether such a row is a position, or repeats other rows.", "row_type")
        if self.is_stated:
            return next((found for found in kinds.values() if found in (SUMMARY, LOT)), "")
        return "" if not self.may_repeat else SUMMARY if self._undated(lot) else LOT

    @staticmethod
    def _is_data(cells: list[str]) -> bool:
        return not any(" " in (word_for(text, _KINDS) or "") for text in cells)

    def repeated(self, rows: Iterable[tuple[object, str, int]]) -> set[object]:
        """From each row's contract and owner, kind and net quantity: those whose lots repeat a summary."""
        nets: dict[object, Counter[str]] = defaultdict(Counter)
        for key, kind, net in rows:
            nets[key][kind] += net
        both = {key: net[SUMMARY] == net[LOT] for key, net in nets.items() if SUMMARY in net and LOT in net}
        if self.is_stated and not all(both.values()):
            self.table.notice("lots_differ", "Some lots do not add up to their summary row. The summary is used.")
        return set(both) if self.is_stated or all(both.values()) else set()


class ReportDays:
    """The parser of a row's report date. A file of several days gives just one day's rows."""

    def __init__(self, table: Table, day: dt.date, holder: str, *contract: str) -> None:
        self.table, self.day, self.holder, self.contract = table, day, holder, contract
        self.column = "report_date" if "report_date" in table.places or not self._may_be_days(table) else "lot"
        self.columns, self._dates = (self.column, holder), cache(Dates(table, self.column, day))

    @staticmethod
    def _may_be_days(table: Table) -> bool:
        """Some reports call their own day the trade date. Lots would come with the prices paid for them."""
        headings = map(table.layout.vocabulary.heading, table.header.cells)
        is_priced = any("price" in h.words and h.words & _PAID for h in headings) or "side" in table.places
        return "trade" in table.words("lot") and not is_priced and not table.columns

    def _by_day(self, *names: str) -> dict[dt.date, set[tuple[str, ...]]]:
        found = defaultdict(set)
        for text, *cells in (cells for batch in self.table.scan(self.column, *names) for cells in batch):
            with suppress(ValueError):
                found[self._dates(clean(text))].add(tuple(clean(cell).casefold() for cell in cells))
        return found

    def _is_plainly_headed(self) -> bool:
        is_told = any(choice.name == "report_date" for choice in self.table.columns)
        return is_told or not (words := self.table.words(self.column)) or bool(words & {*_REPORTED.split(), "as"})

    @cached_property
    def _holders(self) -> dict[dt.date, set[tuple[str, ...]]]:
        return self._by_day(self.holder)

    @cached_property
    def _used(self) -> dt.date | str | None:
        """Or why no day can be chosen. None if the dates tell no rows apart."""
        days = sorted(self._holders)
        if len(self.table.distinct(self.column)) < 2 or len(days) == 1:
            if days and days[0] != self.day and self._is_plainly_headed():
                self.table.notice("another_day", f"The file is dated {day_in_words(days[0])}, not the day asked about.")
            return None
        if days and not self._is_plainly_headed():
            held = list(self._by_day(self.holder, *self.contract).values())
            is_repeated = sum(map(len, held)) > len(set().union(*held))
            is_bare = self.table.words(self.column) <= {"date", "day"} and days[0] <= self.day
            if not is_bare and not (is_repeated and self.day in days):
                return None
            if self.column == "lot" or self.day not in days or not is_repeated:
                self.table.doubt(self.column)
                return (
                    "These dates may be of reports, or of trades. Choose the column as the report date, or as not used."
                )
        if not (earlier := [day for day in days if day <= self.day]):
            return "The file holds several days, and all are after the day asked about."
        said = f"The file holds {len(days):,} days. Only the rows of {day_in_words(earlier[-1])} are used."
        self.table.notice("one_day_used", said)
        return earlier[-1]

    def __call__(self, text: str, holder: str) -> None:
        if is_blank(text) or not self._used:
            return
        try:
            day = self._dates(text)
        except ValueError as error:
            raise Fault(str(error), self.column) from None
        if isinstance(self._used, str):
            raise Fault(self._used, self.column)
        if day != self._used:
            is_absent = self.holder in self.table.places and (holder.casefold(),) not in self._holders[self._used]
            raise Skip(f"dated {day_in_words(day)}", is_unchecked=is_absent)
