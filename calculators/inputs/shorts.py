"""A file of clearing members' open short positions in one series."""

from collections import Counter
from functools import partial

from calculators.inputs.tables.columns import Column, Layout
from calculators.inputs.tables.numbers import Numbers
from calculators.inputs.tables.other_rows import needed_name
from calculators.inputs.tables.table import Field, Table
from products.basics.refusals import Invalid

_SHORTS = "shorts shortqty shortquantity shortposition openshort openshorts quantity qty position contracts"
SHORTS = Layout(
    (
        Column("member", "clearingmember memberid membernumber memberno firm clearingfirm firmid account name"),
        Column("short", _SHORTS, numeric=True),
    ),
    needs=("member", "short"),
    help="Columns: member and short.",
)


def read_shorts(table: Table) -> dict[str, int]:
    """In order of name, so that the order of the rows cannot change a draw."""
    shorts, names, signs = Counter[str](), dict[str, str](), dict[bool, int]()
    fields = Field(needed_name, "member"), Field(partial(Numbers(table).whole, column="short"), "short")
    for number, member, short in table.read(*fields):
        if (key := member.casefold()) in shorts:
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
