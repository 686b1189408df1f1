"""Cells that hold one of a few words, or nothing."""

import re
from typing import Any

from calculators.inputs.tables.fields import Fault
from calculators.inputs.tables.other_rows import is_blank


def word_for(text: str, words: dict[Any, str]) -> Any:
    """The key whose pattern the text matches, if any."""
    return next((key for key, pattern in words.items() if re.fullmatch(pattern, text[:80], re.IGNORECASE)), None)


def word_in(text: str, words: dict[Any, str], column: str, advice: str) -> Any:
    """None for a blank. Any other word is a fault."""
    if (key := word_for(text, words)) is None and not is_blank(text):
        raise Fault(advice, column)
    return key
