"""The trade's words, in ours."""

import re
from pathlib import Path
from typing import NamedTuple

from products.bundled.files import read_yaml


class Word(NamedTuple):
    name: str
    pattern: str  # how it appears in wording
    meaning: str

    @property
    def slug(self) -> str:
        return re.sub(r"\W+", "-", self.name.lower())


GLOSSARY = [Word(**word) for word in read_yaml(Path(__file__).with_suffix(".yaml"))]
_ANY = re.compile(rf"\b(?:{'|'.join(f'({word.pattern})' for word in GLOSSARY)})\b", re.IGNORECASE)


def words_in(text: str) -> list[tuple[int, int, Word]]:
    return [(*found.span(), GLOSSARY[(found.lastindex or 0) - 1]) for found in _ANY.finditer(text)]
