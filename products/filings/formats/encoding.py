"""Bytes to text, whichever way the file was saved."""

import codecs
import re

from products.refusals import Invalid

_MARKS = {
    codecs.BOM_UTF32_LE: "utf-32",
    codecs.BOM_UTF32_BE: "utf-32",
    codecs.BOM_UTF16_LE: "utf-16",
    codecs.BOM_UTF16_BE: "utf-16",
    codecs.BOM_UTF8: "utf-8-sig",
}
_TYPOGRAPHY = frozenset("“”‘’–—…•§¶®™©°½¼¾£€¢é\xa0")
_CONTROLS = re.compile(r"[\x00-\x08\x0e-\x1f]")


def decode(data: bytes) -> tuple[str, str | None]:
    """The text, and the encoding's name if it had to be guessed."""
    try:
        text, guess = data.decode(_unicode(data)), None
    except UnicodeDecodeError:
        guess = _legacy(data[:200_000])
        text = data.decode(guess, errors="replace")
    if len(_CONTROLS.findall(text[:100_000])) > 2 + len(text[:100_000]) // 100:
        raise Invalid("This is not a text, Word (.docx) or PDF file, or it is damaged.", field="file")
    return _CONTROLS.sub("", text), guess


def _unicode(data: bytes) -> str:
    for mark, name in _MARKS.items():
        if data.startswith(mark):
            return name
    head = data[:2000]
    if head.count(0) > len(head) // 3:
        return f"utf-{32 if head.count(0) > len(head) * 0.65 else 16}-{'le' if head[0] else 'be'}"
    return "utf-8"


def _legacy(data: bytes) -> str:
    """In English the only evidence is punctuation, which general detectors weigh badly."""
    damaged = data.decode("utf-8", errors="replace")
    if sum("\x7f" < character < "\ufffd" for character in damaged) > damaged.count("\ufffd"):
        return "utf-8"
    high = bytes(byte for byte in data if byte > 127)
    scores = {
        name: sum(character in _TYPOGRAPHY for character in high.decode(name, errors="replace"))
        for name in ("cp1252", "mac_roman", "cp850")
    }
    best = max(scores, key=scores.__getitem__)
    if scores[best] * 2 >= len(high) or len(high) < 50:
        return best
    from charset_normalizer import from_bytes

    found = from_bytes(data).best()
    return found.encoding if found else best
