"""What the cover letter says: the submission's number, its dates, its subject and the exchange."""

import re
from dataclasses import replace
from datetime import date
from itertools import takewhile

from products.filings.filing import Filing, Finding
from products.filings.read.stream import Para, excerpt

MONTHS = "January February March April May June July August September October November December".split()  # noqa: SIM905
MONTH = rf"(?:{'|'.join(MONTHS)}|(?:Jan|Feb|Mar|Apr|Jun|Jul|Aug|Sept?|Oct|Nov|Dec)\.?)"
STAMP = re.compile(r"((?:19|20)\d\d) ([A-Z]{3}) -?(\d\d?) [AP]M? ?\d[\d: ]{1,6}")
DATE = (
    r"(?:[A-Z][a-z]{2,5}day,? )?"
    rf"(?P<date>(?:{MONTH} \d\d?(?:st|nd|rd|th)? ?,?|\d\d? {MONTH},?) ?\d{{4}}|\d\d?/\d\d?/\d{{4}}|\d{{4}}-\d\d-\d\d)"
)
_DATED = r"(?:(?:(?:Filing|Submission|Notice|Advisory|Issue|Report) )?Dated?|Date (?:Issued|Filed)|Filed|Issued) ?:?"
_DATE_LINE = re.compile(rf"(?:{_DATED} )?{DATE}\.?", re.I)
# The head of a Special Executive Report or an advisory. Its fields may share a line.
_NOTICE = re.compile(
    r"(?:\b(?:SER|Special Executive Report|(?:Advisory|Notice)(?= ?(?:#|No|Number)))(?: ?#| No\.?| Number)?[ :#–-]{1,4}"
    r"(?:SER[ -]?|CME Group )?|^(?=S-\d{4}))((?:S-|[A-Z]{2})?\d{2,5}(?:-\d{1,4})?R{0,3})\b",
    re.I,
)
_FIELD_NAME = re.compile(r"(?i)(?:(?:Effective |Notice )?Date|To|From|Subject|(?:SER|Notice) ?(?:#|No\.?|Number)?) ?:")
_FIELD = re.compile(r"[A-Z][\w #]{1,20}:")
_REFERENCE = re.compile(
    r"(?i:Submission|Filing)(?i: No\.?| Number)?[ :#]{0,4}([A-Z]{0,6}-?\d{2,4} ?[-–] ?\d{1,4}[A-Z]{0,3})\b"
)
_NAME = re.compile(
    r"(?:The )?((?:[A-Z][\w.]{1,20} ){0,4}Board of Trade(?: of the City of [A-Z]\w+)?"
    r"|(?:(?!The )[A-Z][\w.]{1,20} ){1,4}Exchange(?! Act| Commission))(?:,? (?:Inc|LLC|L\.L\.C)\.?)?(?= \(| hereby)"
)
# The surest wording first. A change "effective Sunday for trade date Monday" governs Monday's trading.
_EFFECTIVE = [
    re.compile(pattern, re.I)
    for pattern in (
        rf"\beffective\b[^.;]{{0,80}}\btrade date,? (?:of )?{DATE}",
        rf"\b(?:effective|take effect|takes effect|into effect|implemented)\b(?:[^.;]|[ap]\.m\.|\.m\.){{0,60}}?{DATE}",
        rf"\b(?:on|beginning|starting|commencing|as of) {DATE},? (?:the Exchange|(?-i:[A-Z]{{3,5}})) (?:will|shall)\b",
        rf"\b(?:list(?:ed|ing)?|launch(?:ed)?)\b[^.;]{{0,60}}\bon {DATE}",
    )
]


def month_number(name: str) -> int:
    return next((number for number, month in enumerate(MONTHS, 1) if month[:3].lower() == name[:3].lower()), 0)


def is_date(text: str) -> bool:
    return bool(_DATE_LINE.fullmatch(text))


def parse_date(text: str) -> date | None:
    """Dates in figures are American, month first, as in any filing with the CFTC."""
    figures = [int(part) for part in re.findall(r"\d{1,4}", text)]
    name = re.search(MONTH, text, re.I)
    try:
        if name:
            return date(figures[-1], month_number(name[0]), figures[0] if len(figures) > 1 else 1)
        return date(*figures) if "-" in text else date(figures[2], figures[0], figures[1])
    except (ValueError, IndexError, TypeError):
        return None


def read_cover(lines: list[Para], letter: list[Para], chapter_notes: list[str]) -> Filing:
    """`lines` are as printed, stamps and all; `letter` is the same matter in whole paragraphs."""
    findings: list[Finding] = []
    text = " ".join(para.plain for para in letter)[:100_000]
    references = [re.sub(r" ?[-–] ?", "-", found) for found in _REFERENCE.findall(" ".join(p.plain for p in lines))]
    lines = _paired(lines)
    headed = [found[1] for text in map(_text, lines) if (found := _NOTICE.search(text)) and _is_field(text)]
    references = headed[:1] or references
    if len(named := list(dict.fromkeys(references))) > 1:
        findings.append(Finding("cover", f"The letter names submissions {', '.join(named[:5])}. The first was taken."))
    filed = _filed(lines, findings)
    effective = _effective(" ".join([text, *chapter_notes]), filed, findings)
    name = _NAME.search(text) or re.search(r"\b([A-Z]{3,5}) Submission", text)
    return Filing(
        next(iter(named), None), filed, effective, _subject(lines), name[1] if name else "", (), (), (*findings,)
    )


def _text(line: Para) -> str:
    return line.plain.replace(" | ", " ").strip("| ")


def _paired(lines: list[Para]) -> list[Para]:
    """A converter may give the names of a notice's fields first, and then their values."""
    paired, index = [], 0
    while index < len(lines):
        names = list(takewhile(lambda line: _FIELD_NAME.fullmatch(line.plain), lines[index : index + 6]))
        values = lines[index + len(names) : index + 2 * len(names)]
        fields = [replace(value, text=f"{name.plain} {value.text}") for name, value in zip(names, values, strict=False)]
        paired += fields or [lines[index]]
        index += 2 * len(names) or 1
    return paired


def _is_field(text: str) -> bool:
    """Nothing but a notice's own name, number and date, as against a mention of another notice."""
    rest = re.sub(rf"(?i){_DATED}|{DATE}|Special Executive Report|CME Group", "", _NOTICE.sub("", text))
    return not re.search(r"\w", rest) or bool(re.match(r"(?i)(?:SER ?#|SER No\.?|SER) ?:", text))


def _filed(lines: list[Para], findings: list[Finding]) -> date | None:
    above = ""
    for line in lines:
        text = _text(line)
        found = _DATE_LINE.fullmatch(text) or (re.search(DATE, text, re.I) if _is_field(text) else None)
        if found and not re.search(r"(?i)effective(?: date)?:?$", above):
            return parse_date(found["date"])
        above = text
    for line in lines:
        if stamp := STAMP.search(line.plain):
            message = "The filing is undated. The date of its received stamp was taken as the filing date."
            findings.append(Finding("cover", message, None, line.line, excerpt(line.plain)))
            return parse_date(f"{stamp[2]} {stamp[3]} {stamp[1]}")
    return None


def _effective(text: str, filed: date | None, findings: list[Finding]) -> date | None:
    for rank, pattern in enumerate(_EFFECTIVE):
        stated = [(day, found) for found in pattern.finditer(text) if (day := parse_date(found["date"]))]
        # Letters also recall when earlier changes took effect.
        ahead = [(day, found) for day, found in stated if not filed or day >= filed] or (stated if rank < 2 else [])
        if not ahead:
            continue
        day, found = ahead[0]
        if rank > 1 or len({day for day, _ in stated}) > 1 or (filed and day < filed):
            message = f"The effective date was taken as {day}, from these words. Check that it is the right one."
            findings.append(Finding("effective-date", message, source=excerpt(text, found[0])))
        return day
    findings.append(Finding("effective-date", "The filing states no effective date. Enter one yourself."))
    return None


def _subject(lines: list[Para]) -> str:
    texts = list(map(_text, lines))
    for index, text in enumerate(texts):
        if opening := re.match(r"(?:Re|Subject) ?: ?" + "|Subject " * lines[index].row, text, re.I):
            following = texts[index + 1 : index + 7]
            greeting = [bool(re.match(r"Dear |Ladies |To whom", text)) for text in following]
            fields = [not line.tight or line.row or _FIELD.match(line.plain) for line in lines[index + 1 : index + 7]]
            ends = greeting if any(greeting) else list(map(bool, fields))
            subject = " ".join([text[opening.end() :], *following[: [*ends, True].index(True)]])[:1000]
            return re.sub(rf" ?(?:\b[A-Z]{{3,5}} )?{_REFERENCE.pattern}\.?", "", subject).strip(" .,;:–-")
    return ""
