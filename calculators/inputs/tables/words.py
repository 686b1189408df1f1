"""Cells that hold one of a few words, or nothing."""

import re
from typing import Any

from calculators.inputs.tables.table import Fault

_BLANKS = frozenset(("", "-", "--", "–", "—", ".", "null", "n/a", "na", "#n/a", "nan", "none"))


def is_blank(text: str) -> bool:
    return text.lower() in _BLANKS


def word_in(text: str, words: dict[Any, str], column: str, advice: str) -> Any:
    """The key whose pattern the text matches; None for a blank."""
    for key, pattern in words.items():
        if re.fullmatch(pattern, text, re.IGNORECASE):
            return key
    if not is_blank(text):
        raise Fault(advice, column)
    return None
