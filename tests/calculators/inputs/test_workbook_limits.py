"""A small workbook cannot take much of the server, whatever it unpacks to."""

import pytest

from calculators.inputs.tables.workbooks import read_workbook
from tests.support import calculate
from tests.workbooks import rows_of, workbook

pytestmark = [pytest.mark.django_db, pytest.mark.either_database]
ROWS = rows_of("owner,product,month,type,quantity\nAcme,358,2010-09,future,5")
BOMBS = {
    "three million styles": lambda: workbook(ROWS, '<xf numFmtId="0"/>' * 3_000_000),
    "a row of twenty million cells": lambda: workbook(f"<row>{'<c/>' * 20_000_000}</row>"),
    "a row wider than any sheet": lambda: workbook(f"<row>{'<c><v>1</v></c>' * 20_000}</row>"),
    # Nothing gives this one away until the library asks for the memory.
    "a stray cell": lambda: workbook(f'{ROWS}<row r="900000"><c r="CA900000"><v>1</v></c></row>'),
    "a cell in the far corner": lambda: workbook(f'{ROWS}<row r="1000000"><c r="XFD1000000"><v>1</v></c></row>'),
}


@pytest.mark.parametrize("bomb", BOMBS)
def test_it_is_too_large_and_the_next_workbook_is_read(bomb):
    refusal = calculate("positions", BOMBS[bomb](), date="2010-07-06")
    assert (refusal["status"], refusal["code"], "workbook" in refusal["message"]) == (413, "too_large", True)
    assert calculate("positions", workbook(ROWS), date="2010-07-06")["result"]["groups"][0]["owner"] == "Acme"


def test_rows_come_back_in_their_places():
    rows = read_workbook(workbook(rows_of("\n" * 2 + "\n".join(f",,{n}" for n in range(500)))))["Rows"]
    found = [row for batch in rows.unpacked() for row in batch]
    assert (rows.size, found) == (502, [["", "", ""]] * 2 + [["", "", str(n)] for n in range(500)])
