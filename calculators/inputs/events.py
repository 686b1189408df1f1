"""What each row of a tick file records: a trade, one side of a quote, or something that counts for nothing."""

import re
from functools import cached_property

from calculators.inputs.tables.columns import Column, Values, matching
from calculators.inputs.tables.fields import Fault
from calculators.inputs.tables.other_rows import is_blank
from calculators.inputs.tables.table import Table
from calculators.inputs.tables.words import word_for

TRADE, BID, ASK, QUOTE, OTHER = "trade", "bid", "ask", "quote", "other"
_VOID = (
    r"cancel\w*|cxl|bust\w*|void\w*|delete\w*|remove\w*|correct\w*|rejected|block|efp|efr|tas|btic|spread|leg"
    r"|settle\w*|indicative|working|pending"
)
_EVENTS = {
    TRADE: r"[te]|trd|trades?|traded|last( trade| sale)?|print|sale|fill(ed)?|exec\w*|match(ed)?|deal",
    BID: r"(best.?)?bid(.?best)?",
    ASK: r"(best.?)?(ask|offer)(.?best)?",
    QUOTE: "quotes?|q|bbo|nbbo",
    OTHER: rf"{_VOID}|[acmrfdxbu]|modif\w*|amend\w*|replace\w*|change|update|clear|.*order.*|placed|submitted"
    r"|auction|open.*|clos.*|high|low|.*volume|vwap|summary|status|mkt.*|imbalance|depth|book",
    "new": "new|add(ed)?|insert|n",
    "": r"buy|sell|regular|normal|outright|electronic|globex|pit|ok|valid|futures?|fut",
}
# The entry types of the FIX protocol.
_ENTRIES = {TRADE: "2", BID: "0", ASK: "1", OTHER: r"\w"}
_SET = re.compile("y|yes|true|t|1|x|c|i", re.IGNORECASE)


def _are_events(values: Values) -> bool:
    found = {word_for(cell, _EVENTS) for cell in set(values.cells)}
    return TRADE in found and len(found - {None}) > 1 and bool(matching(_EVENTS.values(), 0.7)(values))


EVENT_COLUMNS = (
    Column(
        "event",
        "event+type tick+type record+type message+type msg+type entry+type update+type data+type row+type action "
        "execution+type order+status =record =message =msg =type? =kind? =status? ask+bid?",
        never="time date aggressor side order security",
        fits=matching([*_EVENTS.values(), r"\d"]),
        looks=_are_events,
        many=True,
        vital=True,
    ),
    Column(
        "condition",
        "condition trade+type sale+type =status",
        looks=lambda values: values.share(re.compile(_VOID, re.IGNORECASE).fullmatch),
        many=True,
    ),
    Column(
        "cancelled", "cancel =correction =indicative =indicator =block =spread", fits=matching(r"\w{1,5}"), many=True
    ),
    Column("is_trade", "=trade?", fits=matching("[yn01tf]|yes|no|true|false", 1)),
)


class Events:
    """The parser of a row's event, from every column that speaks of it."""

    columns = ("event", "condition", "cancelled", "is_trade")

    def __init__(self, table: Table) -> None:
        self.table, self._is_numbered = table, any("entry" in h.lower() for h in table.headings("event"))

    @cached_property
    def _seen(self) -> list[list[str]]:
        return [cell.split("\n") for cell in self.table.distinct("event")]

    def _word(self, text: str) -> str | None:
        return word_for(text, _ENTRIES if self._is_numbered and text.isdigit() else _EVENTS)

    @cached_property
    def has_both_sides(self) -> bool:
        return {BID, ASK} <= {self._word(text) for cells in self._seen for text in cells}

    def __call__(self, event: str, condition: str, cancelled: str, is_trade: str) -> str:
        words = {text: self._word(text) for text in event.split("\n") if not is_blank(text)}
        found = set(words.values())
        if (
            OTHER in found
            or any(map(_SET.fullmatch, cancelled.split("\n")))
            or (is_trade and not _SET.fullmatch(is_trade))
        ):
            return OTHER
        if re.search(rf"(?<![a-z])({_VOID})(?![a-z])", condition[:200], re.IGNORECASE):
            return OTHER
        if kind := next((kind for kind in (BID, ASK, QUOTE, TRADE) if kind in found), None):
            return kind
        # A word that every row has tells none apart.
        if any(word is None and not all(text in cells for cells in self._seen) for text, word in words.items()):
            raise Fault("We cannot tell whether such a row is a trade. Write trade or quote.", "event")
        return OTHER if "new" in found else TRADE
