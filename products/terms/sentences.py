"""Reads a term back from its pattern, such as "Trades need {minimum}[, or {other_times} at night]."

{field}            the field as it is shown; a table gives its rows' sentences
{count:day}        1 day, 2 days
{flag:is|is not}   words for yes, and for no
[words]            left out unless every field in them is set
"""

import re
from typing import Any

from products.basics.values import grouped, listing

_FIELD = re.compile(r"\{(\w+)(?::([^}]*))?\}")
_OPTIONAL = re.compile(r"\[([^\]]*)\]")


def _said(part: Any, name: str, words: str | None) -> str:
    value = getattr(part, name)
    if isinstance(value, bool):
        yes, _, no = (words or "").partition("|")
        return yes if value else no
    if words:
        return f"{grouped(value)} {words}{'s' * (value != 1)}"
    if name not in type(part).model_fields:
        return str(value)
    if isinstance(value, tuple) and value and hasattr(value[0], "sentence"):
        return "; ".join(row.sentence for row in value)
    return listing(part.shown(name).split(", ")) if isinstance(value, tuple) else part.shown(name)


def read_back(part: Any, pattern: str) -> str:
    def if_set(found: re.Match[str]) -> str:
        return found[1] if all(getattr(part, name) for name, _ in _FIELD.findall(found[1])) else ""

    return _FIELD.sub(lambda found: _said(part, found[1], found[2]), _OPTIONAL.sub(if_set, pattern))


def with_article(name: str) -> str:
    """A Nikkei, an S&P 500, an index."""
    sounds_like_a_vowel = re.match(r"[AEIOaeio8]|U(?![A-Z.])|[FHLMNRSX](?![a-z])", name)
    return f"{'an' if sounds_like_a_vowel else 'a'} {name}"
