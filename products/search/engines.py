"""Wanted words in the syntax of the databases' own full-text engines. Kept for callers of release 1.0.0."""

from products.search.query import Wanted


def shortened(wanted: list[Wanted]) -> list[Wanted] | None:
    """The engines hold stems, so "terminati" finds nothing until it is cut back to one."""
    word = wanted[-1].phrases[0]
    stems = tuple(word[:size] for size in range(max(len(word) - 4, 5), len(word)))
    return [*wanted[:-1], Wanted(stems)] if wanted[-1].unfinished and stems else None


def for_sqlite(wanted: list[Wanted]) -> str:
    return " AND ".join(
        "(" + " OR ".join(f'"{phrase}"{"*" * w.unfinished}' for phrase in w.phrases) + ")" for w in wanted
    )


def for_postgresql(wanted: list[Wanted]) -> str:
    return " & ".join(
        "(" + " | ".join(f"'{phrase}'{':*' * w.unfinished}" for phrase in w.phrases) + ")" for w in wanted
    )
