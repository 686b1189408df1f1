"""Markdown, HTML and LaTeX inside a line, as converters and OCR leave them."""

import html
import re

from products.filings.read.stream import ADDED_BRACKETS, CELL, MARK, SIGNS, STRIKE, UNBOLD, UNMARK, UNSTRIKE

_SUPERSCRIPTS = str.maketrans("⁰¹²³⁴⁵⁶⁷⁸⁹", "0123456789")
_SYMBOLS = {"times": "×", "div": "÷", "pm": "±", "le": "≤", "leq": "≤", "ge": "≥", "geq": "≥", "cdot": "·", "circ": "°"}
_TAGS = "a|b|i|u|em|ins|strong|span|font|su[bp]|small|mark|center|code|math|img|html|body|[ou]l|t(?:head|body|[dhr])"
_KEPT = {"*": "\ufde0", "_": "\ufde1", "$": "\ufde2", "~": "\ufde3", "|": "\ufde4"}  # escaped, so hidden until the end
_RESTORED = str.maketrans({sign: character for character, sign in _KEPT.items()})


def _formula(found: re.Match[str]) -> str:
    if re.match(r"\d[\d,.]* [a-z]{2}", found[1]):
        return found[0]  # two sums of money
    text = re.sub(r"\^\{?(\d{1,3})\}?", rf"{MARK}\1{UNMARK}", found[1])
    text = re.sub(r"\\frac\{([^{}]*)\}\{([^{}]*)\}", r"\1/\2", text)
    return re.sub(r"[{}^_\\]", "", re.sub(r"\\([a-zA-Z]+)", lambda name: _SYMBOLS.get(name[1], ""), text))


_STEPS = [
    (re.compile(pattern, re.I), replacement)
    for pattern, replacement in (
        (r"<sup>&</sup>lt;|&lt;(?=/?sup)", "<"),
        (r"\\([*_$~|#.%&()\[\]+-])", lambda found: _KEPT.get(found[1], found[1])),
        (r"(?:(?<=\() )?\${1,2}(?=[^$]{0,200}[\\^{])([^$]{1,200})\${1,2}(?: (?=[),;]|\.(?!\d)))?", _formula),
        (r"!\[[^\[\]]{0,500}\]\([^()]{0,500}\)|<!--[^<>]{0,200}-->", ""),
        (r"\[([^\[\]]{1,300})\]\((?:https?:|mailto:|www\.|#)[^()\s]{0,500}\)", r"\1"),
        (r"<sup> ?([0-9]{1,3}) ?</sup>|\[\^([0-9]{1,3})\]:?|\^([0-9]{1,3})\^", rf"{MARK}\1\2\3{UNMARK}"),
        (r"[⁰¹²³⁴-⁹]{1,3}", lambda found: f"{MARK}{found[0].translate(_SUPERSCRIPTS)}{UNMARK}"),
        (r"<(?:u|ins)>[^<]*</(?:u|ins)>", lambda found: found[0].translate(ADDED_BRACKETS)),
        (r"<(?:s|del|strike)>", STRIKE),
        (r"</(?:s|del|strike)>", UNSTRIKE),
        (r"</?(?:b|strong)>", "**"),
        (r"<br ?/?>", " "),
        (rf"</?(?:{_TAGS})(?: [a-z-]{{1,20}}=[^<>]{{0,500}})?>", ""),
        (r"(?<!\S)\*{3,20}(?!\S)", "* * *"),
        (r"\*\*(?=\S)((?:[^*]|\*(?!\*)){1,600}?)\*\*", rf"\1{UNBOLD}"),
        (r"(?<!\w)__([^_]{1,600})__(?!\w)", rf"\1{UNBOLD}"),
        (r"(?<![\w*])\*(?=[^\s*])([^*]{1,600})(?<=\S)\*(?!\w)", r"\1"),
        (r"(?<!\w)_(?=[^\s_])([^_]{1,600})_(?!\w)", r"\1"),
        (r"(?<!\S)\*\*(?=\w)|(?<=[^\d\s*])\*\*(?!\S)", ""),  # bold that runs over a line end
    )
]


def blocks(text: str) -> str:
    """HTML's tables and paragraphs as lines, before the text is cut into lines."""
    text = SIGNS.sub("", text)
    text = re.sub(r"(?i)</t[dh]>\s{0,80}<t[dh]\b[^<>]{0,200}>", CELL, text)
    text = re.sub(r"(?i)</tr>(?=<)", "\n", text)
    return re.sub(r"(?i)</?(?:p|div|li|h[1-6]|table)(?: [a-z-]{1,20}=[^<>]{0,500})?>", "\n\n", text)


def inline(line: str) -> str:
    if re.search(r"[\\$<&*_^⁰¹²³⁴-⁹]|\]\(", line):
        for pattern, replacement in _STEPS:
            line = pattern.sub(replacement, line)
        line = re.sub(r"&(?:[a-zA-Z]{2,8}|#\d{2,4}|#x[0-9a-fA-F]{2,4});", lambda found: html.unescape(found[0]), line)
    return line


def restored(line: str) -> str:
    return line.translate(_RESTORED)
