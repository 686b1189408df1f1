"""Whose each position is. Names that differ only in how they were typed or saved are one owner."""

import re
import unicodedata
from collections import defaultdict
from contextlib import suppress
from functools import cached_property

from calculators.inputs.tables.columns import Column, Values, clean
from calculators.inputs.tables.fields import Fault, Skip
from calculators.inputs.tables.other_rows import parse_name
from calculators.inputs.tables.table import Table
from products.basics.values import first_few, listing

ONE_OWNER = "All accounts"
_NOT_NAMES = "type class category origin group status currency value balance total order date reference count side"
_INSTRUMENT = re.compile(r"(?i)\b(fut|opt|call|put|index|mini|s&p|(jan|mar|jun|sep|dec)\w*\W*\d)")
_TOTAL_OF = re.compile(r"(?i)(?:totals?|sum) (.+)")
_MOST_DAMAGED = 50


def _are_names(values: Values) -> bool:
    return values.is_full and not values.share(lambda cell: _INSTRUMENT.search(cell) or len(cell) > 60)


def _may_be_owners(values: Values) -> bool:
    return _are_names(values) and len(set(values.cells)) > 1 and values.share(re.compile(r"[^\W\d]").match) == 1


OWNER_COLUMNS = (
    Column(
        "owner",
        "owner account+holder controller beneficiary customer client holder",
        never=f"{_NOT_NAMES} account firm",
        narrow=True,
        label="group",
    ),
    Column(
        "account",
        "=account+id =account+name account trader entity =fund =fund+name investor participant "
        "portfolio? =name? =book? =ledger? =party? counterparty? =alias? =user? manager? =desk? =strategy?",
        never=_NOT_NAMES,
        fits=lambda values: not values.share(values.catalogue.names_product) and not values.share(_INSTRUMENT.match),
        looks=lambda values: values.share(re.compile(r"D?[UF]\d{6,8}").fullmatch) == 1,
        doubts=_may_be_owners,
        unless="owner",
        narrow=True,
        label="group",
    ),
    Column("firm", "firm member broker fcm office company =ib =clearer", never=f"{_NOT_NAMES} execution", many=True),
)


def _mended(name: str) -> str:
    """UTF-8 that was read in a code page and saved again, so that ö became Ã¶."""
    for code_page in ("cp1252", "latin-1", "mac_roman") * (not name.isascii()):
        with suppress(UnicodeError):
            if max(mended := name.encode(code_page).decode()) < "\u0250" or code_page == "cp1252":
                return _mended(clean(mended))
    return name


def _loosely(key: str) -> str:
    return "".join(filter(str.isalnum, unicodedata.normalize("NFKD", key))).lstrip("0")


class Owners:
    """The parser of a row's owner. It gives a key, and `names` later gives each key's name."""

    columns = ("owner", "account", "firm")

    def __init__(self, table: Table) -> None:
        self.table, self._spellings = table, defaultdict[str, set[str]](set)
        self._column = next((name for name in self.columns if name in table.places), None)
        if not self._column:
            table.notice("one_owner", "The file has no owner or account column, so all its rows are added together.")
        elif "firm" in table.places and self._column != "firm" and table.sample(self._column):
            firms = listing((f"“{heading}”" for heading in table.headings("firm")), "or")
            table.notice("column_chosen", f"Positions are added up by {self._column}, not by {firms}.")
        elif "firm" in table.places:
            table.notice("owner_is_firm", f"With no accounts, rows are added up by “{table.heading('firm')}”.")

    def _by_account(self, column: str) -> dict[str, set[str]]:
        """That column's names, by account; all of them under ""."""
        found = defaultdict(set)
        for cells in (cells for batch in self.table.scan(column, "account") for cells in batch):
            if name := clean(cells[0]):
                found[""].add(name)
                found[clean(cells[-1]).casefold()].add(name)
        return found

    @cached_property
    def _owners(self) -> dict[str, set[str]]:
        return self._by_account("owner")

    @cached_property
    def _firms(self) -> dict[str, set[str]]:
        return self._by_account("firm")

    @cached_property
    def _written(self) -> set[str]:
        return self.table.distinct("owner") | self.table.distinct("account")

    def _from_other_rows(self, account: str) -> str:
        if not (named := self._owners.get(account.casefold())):
            return ""
        if not account or len({name.casefold() for name in named}) > 1:
            raise Fault("It is empty, and other rows do not show whose position this is.", self._column or "")
        self.table.note("A row with no owner takes the owner that other rows give its account.")
        return max(named)

    def _account(self, account: str, firm: str) -> str:
        if not firm or not account or len(self._firms[account.casefold()]) < 2:
            return account
        if not account.isdigit():
            self.table.notice("accounts_joined", "An account that is named at several firms is taken as one owner's.")
            return account
        self.table.notice("accounts_apart", "An account number that several firms or offices use is several owners.")
        return f"{clean(firm)} {account}"

    def __call__(self, owner: str, account: str, firm: str) -> str:
        if not owner and self._column != "firm" and (self._column == "owner" or not account):
            owner = self._from_other_rows(account)
        if (total := _TOTAL_OF.fullmatch(owner or account)) and total[1] in self._written:
            raise Skip("a total")
        written = parse_name(_mended(owner or self._account(account, firm) or clean(firm))) or ONE_OWNER
        self._spellings[key := written.casefold().replace(" ", "")].add(written)
        return key

    def named(self, owner: str) -> str | None:
        """A short cut, since one owner may have thousands of accounts."""
        return self(owner, "", "") if owner else None

    def names(self) -> dict[str, str]:
        names = {key: self._best(spellings) for key, spellings in self._spellings.items()}
        damaged = [key for key in names if "\ufffd" in key or "?" in key]
        for key in damaged[:_MOST_DAMAGED]:
            pattern = re.compile(r"[^\0-\x7f]{1,2}".join(map(re.escape, re.split("[\ufffd?]+", key, maxsplit=8))))
            if len(sound := [other for other in names if pattern.fullmatch(other) and other not in damaged]) == 1:
                self.table.notice("owners_joined", f"“{names[key]}” is taken as “{names[sound[0]]}”.")
                names[key] = names[sound[0]]
        alike = defaultdict(set)
        for key, name in names.items():
            alike[_loosely(key)].add(f"“{name}”")
        if pairs := sorted(listing(sorted(found)) for found in alike.values() if len(found) > 1):
            said = "; ".join(first_few(pairs, 5))
            self.table.notice("owners_alike", f"These are counted apart, but may be one owner: {said}.")
        return names

    def _best(self, spellings: set[str]) -> str:
        if len(spellings) > 1:
            self.table.notice("owners_joined", "Names that differ only in letter case or spacing are one owner.")
        return max(spellings, key=lambda name: (not name.isupper(), not name.islower(), len(name), name))
