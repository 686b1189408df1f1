"""Filings that show only some rows of a table, and laying those over the table as it stands."""

import re
from collections import Counter
from collections.abc import Sequence

from products.basics.values import listing
from products.filings.read.omissions import is_omission

Table = list[str]


def with_all_rows(
    current: str, filed: str, struck: Sequence[str], is_excerpt: bool
) -> tuple[str, list[tuple[str, str]]]:
    """The filed wording with its tables whole; and a remark, with the rows, wherever rows are neither shown nor struck.

    They are kept if the filing is an excerpt or lacks most of the table. Otherwise it is a new printing without them.
    """
    blocks, remarks, gone = filed.split("\n\n"), [], {_words(text) for text in struck}
    tables = [block.split("\n") for block in current.split("\n\n") if block.startswith("|")]
    shown = {index: block.split("\n") for index, block in enumerate(blocks) if block.startswith("|")}
    homes = {index: _home(rows, tables) for index, rows in shown.items()}
    for table in tables:
        parts = [index for index in shown if homes[index] is table]
        rows = [row for index in parts for row in shown[index]]
        key = _key_width(table)
        given = {_key(row, key) for row in rows}
        missing = [row for row in table[1:] if _key(row, key) not in given and _words(row) not in gone]
        if not missing or (not parts and any(map(is_omission, blocks))):
            continue
        keep = bool(parts) and (is_excerpt or len(missing) * 2 >= len(table) - 1)
        names = listing([_cells(row)[0] or "(blank)" for row in missing[:6]] + ["others"] * (len(missing) > 6))
        fate = "The rest were kept from the current wording" if keep else "The rest were taken out"
        count = f"{len(table) - 1 - len(missing)} of the {len(table) - 1} rows"
        remarks.append(
            (f"The filing shows or strikes only {count} of a table. {fate}: {names}.", "\n".join(missing[:6]))
        )
        if keep:
            blocks[parts[0]] = "\n".join(_laid_over([row for row in table if _words(row) not in gone], rows, key))
            for index in range(parts[0] + 1, parts[-1] + 1):
                blocks[index] = "" if index in parts or is_omission(blocks[index]) else blocks[index]
    return "\n\n".join(filter(None, blocks)), remarks


def _words(text: str) -> str:
    return " ".join(re.findall(r"\w+", text)).lower()


def _cells(row: str) -> list[str]:
    return [cell.strip() for cell in row.strip()[1:].removesuffix("|").split("|")]


def _key(row: str, width: int) -> str:
    return _words(" ".join(_cells(row)[:width]))


def _key_width(table: Table) -> int:
    """How many of the first cells it takes to tell its rows apart."""
    widths = range(1, len(_cells(table[0])) + 1)
    return next((width for width in widths if len({_key(row, width) for row in table}) == len(table)), widths[-1])


def _home(rows: Table, tables: list[Table]) -> Table | None:
    """The table with most of these rows, the header among them; failing that, the only one as wide."""
    names = {_key(row, 1) for row in rows}
    shared = Counter({index: len(names & {_key(row, 1) for row in table}) for index, table in enumerate(tables)})
    if best := (+shared).most_common(1):
        return tables[best[0][0]]
    alike = [table for table in tables if len(_cells(table[0])) == len(_cells(rows[0]))]
    return alike[0] if len(alike) == 1 else None


def _laid_over(table: Table, rows: Table, key: int) -> Table:
    """A new row follows the one that it is shown under, unless rows are left out between them."""
    slots = {_key(row, key): [row] for row in table}
    under: list[str] = []
    added = under
    for row in rows:
        if is_omission(" ".join(_cells(row)).strip()):
            under = added
        elif (name := _key(row, key)) in slots:
            slots[name][0] = row
            under = added if name == _key(table[0], key) else slots[name]
        else:
            under.append(row)
    return [row for slot in (*slots.values(), added) for row in slot]
