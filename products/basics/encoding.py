"""Bytes to text, whichever way the file was saved."""

import codecs
import re
from itertools import islice

from products.basics.refusals import Invalid

_MARKS = {
    codecs.BOM_UTF32_LE: "utf-32",
    codecs.BOM_UTF32_BE: "utf-32",
    codecs.BOM_UTF16_LE: "utf-16",
    codecs.BOM_UTF16_BE: "utf-16",
    codecs.BOM_UTF8: "utf-8-sig",
}
_ACCENTED = "[àáâãäåæçèêëíîïñóôõöøúûüß]"
_WESTERN = re.compile(
    rf"[“”‘’–—…•§¶®™©°½¼¾£€¢é\xa0]|(?<=[A-Za-z]){_ACCENTED}|{_ACCENTED}(?=[a-z])"
    r"|(?<![a-z])[ÄÅÆÇÉÑÖØÜ](?=[A-Za-z])|(?<=[A-Z])[ÄÅÆÇÉÑÖØÜ]"
)
_CONTROLS = re.compile(r"[\x00-\x08\x0e-\x1f]")
_UNWRITABLE = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\x7f\ud800-\udfff\ufffe\uffff]")


def writable(text: str) -> str:
    """Without the characters that XML or a calendar cannot hold."""
    return _UNWRITABLE.sub("", text)


def decode(data: bytes) -> tuple[str, str | None]:
    """The text, and the encoding's name if it had to be guessed."""
    try:
        text, guess = data.decode(unicode_encoding(data)), None
    except UnicodeDecodeError:
        guess = legacy_encoding(data)
        text = data.decode(guess, errors="replace")
    if is_binary(text):
        raise Invalid("This is not a text, Word (.docx) or PDF file, or it is damaged.", field="file")
    return _CONTROLS.sub("", text), guess


def is_binary(text: str) -> bool:
    return len(_CONTROLS.findall(text[:100_000])) > 2 + len(text[:100_000]) // 100


def unicode_encoding(data: bytes) -> str:
    for mark, name in _MARKS.items():
        if data.startswith(mark):
            return name
    head = data[:2000]
    if head.count(0) > len(head) // 3:
        return f"utf-{32 if head.count(0) > len(head) * 0.65 else 16}-{'le' if head[0] else 'be'}"
    return "utf-8"


def legacy_encoding(data: bytes) -> str:
    """In English the only evidence is punctuation and the odd accent, which general detectors weigh badly."""
    spans = islice(re.finditer(rb"[\x80-\xff][^\r\n]{0,200}", data), 1000)
    sample = b"\n".join(dict.fromkeys(data[max(span.start() - 20, 0) : span.end()] for span in spans))
    damaged = sample.decode("utf-8", errors="replace")
    if sum("\x7f" < character < "\ufffd" for character in damaged) > damaged.count("\ufffd"):
        return "utf-8"
    high = sum(byte > 127 for byte in sample)
    scores = {
        name: len(_WESTERN.findall(sample.decode(name, errors="replace"))) for name in ("cp1252", "mac_roman", "cp850")
    }
    best = max(scores, key=scores.__getitem__)
    if scores[best] * 2 >= high or high < 50:
        return best
    from charset_normalizer import from_bytes

    found = from_bytes(sample).best()
    return found.encoding if found else best
