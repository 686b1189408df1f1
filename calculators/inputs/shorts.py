"""A file of clearing members' open short positions in one series."""

import datetime as dt
from collections import Counter
from dataclasses import replace

from calculators.inputs.naming import contract_columns
from calculators.inputs.quantities import LONG, QUANTITY, SHORT, SIDE, Quantities
from calculators.inputs.repeats import LOT, REPORT_DATE, ROW_TYPE, ReportDays, RowKinds
from calculators.inputs.tables.columns import Column, Layout, clean
from calculators.inputs.tables.fields import Field
from calculators.inputs.tables.other_rows import needed_name
from calculators.inputs.tables.table import Table
from products.basics.refusals import Invalid

_SERIES = ("product", "symbol", "month", "put_call", "strike")
SHORTS = Layout(
    (
        Column("member", "member firm fcm broker participant account name", never="type class origin", vital=True),
        replace(SIDE, unless="long"),
        ROW_TYPE,
        *(column for column in contract_columns("symbol") if column.name in _SERIES),
        replace(SHORT, synonyms=f"short {QUANTITY.synonyms}", never=f"{QUANTITY.never} exercised assigned"),
        LONG,
        REPORT_DATE,
    ),
    needs=("member", "short"),
    help="Columns: member and short.",
    has_dates=True,
)


def _check_one_series(table: Table) -> None:
    for name in (name for name in _SERIES if name in table.places):
        found = {clean(cell).casefold() for batch in table.scan(name, "short") for cell, short in batch if short}
        if len(found - {"", table.heading(name).casefold()}) > 1:
            raise Invalid(f"Column “{table.heading(name) or name}” shows several series. List just one.", "file")


def read_shorts(table: Table, day: dt.date | None = None) -> dict[str, int]:
    """In order of name, so that the order of the rows cannot change a draw."""
    _check_one_series(table)
    shorts, names, signs = Counter[str](), dict[str, str](), dict[bool, int]()
    quantities, kinds = Quantities(table), RowKinds(table)
    days = ReportDays(table, day or table.catalogue.date, "member")

    def signed(short: str, long: str, side: str) -> int:
        if side:
            return min(quantities(short, "", "", side), 0)
        return 0 if long and not short else quantities.numbers.whole(short, "short")

    fields = Field(needed_name, "member"), Field(signed, "short", "long", "side"), Field(kinds, *kinds.columns)
    rows = list(table.read(*fields, Field(days, *days.columns)))
    repeated = kinds.repeated([(member.casefold(), kind, short) for _, member, short, kind, _ in rows])
    for number, member, short, kind, _ in rows:
        if (key := member.casefold()) in repeated and kind == LOT:
            table.skip(number, "a lot of a summary row")
            continue
        if key in shorts:
            table.note("A member's rows are added together.")
        shorts[key] += abs(short)
        names[key] = max(member, names.get(key, ""))
        if short:
            signs.setdefault(short < 0, number)
    if len(signs) > 1:
        raise Invalid(
            f"Row {signs[True]}, column “{table.heading('short')}”: it is negative and row {signs[False]} is positive, "
            "so we cannot tell which are short. List only short positions, all with one sign.",
            "file",
        )
    return {names[key]: shorts[key] for key in sorted(shorts)}
