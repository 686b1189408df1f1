"""Choosing how to split a file, and which of its sections to read."""

from collections.abc import Sequence
from typing import NamedTuple

from calculators.inputs.catalogue import Catalogue
from calculators.inputs.tables.blocks import Row
from calculators.inputs.tables.choices import NOT_USED, Choice
from calculators.inputs.tables.columns import Column, Layout, clean
from calculators.inputs.tables.header_rows import HeaderRows
from calculators.inputs.tables.labels import NAME
from calculators.inputs.tables.limits import MAX_COLUMNS
from calculators.inputs.tables.reading import FileReading, Misread, SkippedRow
from calculators.inputs.tables.runs import has_figure
from calculators.inputs.tables.sections import Outline, Section
from calculators.inputs.tables.sheets import Sheet
from products.basics.refusals import Invalid
from products.basics.values import first_few, listing

HEADER_WITHIN = 100
_NOT_IT, _UNTITLED, _SUMMARY, _DETAIL, _IT = range(5)
_SAY = "Say which column is which, by its menu or with the columns parameter."


class Header(NamedTuple):
    """Of the first section that is read."""

    sheet: Sheet
    number: int
    cells: Row
    places: dict[str, int]
    sections: Sequence[Section] = ()
    passed: Sequence[SkippedRow] = ()  # later headers, titles and group rows
    notices: Sequence[tuple[str, str]] = ()
    unchecked: int = 0  # rows of sections that may be of this kind, and are not read


def _promise(sheet: Sheet, rows: HeaderRows) -> tuple[bool, bool, int]:
    """Of a separator. Spaces come last, since any title has them."""
    head = [row[:MAX_COLUMNS] for row in next(sheet.batches(MAX_COLUMNS), [])[:HEADER_WITHIN]]
    is_spaces, widths = len(sheet.separator) > 1, {len(row) for row in head if has_figure(row)}
    headers = (row for row in head if not has_figure(row) and (not is_spaces or len(row) in widths))
    has_header = any(rows.known(list(map(clean, row))) > 1 for row in headers)
    split = sum(len(row) > 1 for row in head)
    return has_header, bool(split > len(head) // 2 or has_header) and not is_spaces, split * (sheet.separator != r"\s+")


def _splitting(sheets: list[Sheet], rows: HeaderRows) -> Sheet:
    promises, fault = {}, None
    for sheet in sheets:
        try:
            promises[sheet] = _promise(sheet, rows)
        except Invalid as invalid:
            fault = fault or invalid
    best = max(promises, key=promises.__getitem__)
    if fault and promises[best][:2] != (True, True):
        raise fault
    return best


def _standing(layout: Layout, section: Section) -> int:
    """How surely its title and headings make it the kind of table that is wanted."""
    heading = layout.vocabulary.heading
    words = heading(section.title).words
    is_about = bool(words & set(layout.about.split())) or {"open", "trade"} <= words
    excused = {"trade", "activity"} if is_about or "statement" in words else set()
    if words & set(layout.not_about.split()) - excused:
        return _NOT_IT
    if is_about:
        return _SUMMARY if words & {"summary", "total"} else _DETAIL if words & {"detail", "details", "lots"} else _IT
    foreign = Column("foreign", layout.foreign)
    return _NOT_IT if any(foreign.match(heading(cell)) for cell in section.cells) else _UNTITLED


def _wanted(layout: Layout, outline: Outline) -> tuple[int, list[Section]]:
    whole = [(_standing(layout, section), section) for section in outline.sections if not section.placing.missing]
    best = max((standing for standing, _ in whole), default=-1)
    shapes = {section.headings.cells for standing, section in whole if standing == best}
    return best, [s for at, s in whole if at == best or (at == _UNTITLED and (s.headings.cells in shapes or s.given))]


def _settle_labels(layout: Layout, sections: list[Section]) -> list[tuple[str, str]]:
    """A label that is the same for the whole file tells no rows apart, and only some kinds are then kept."""
    notices, given = [], {name for section in sections for name in section.given}
    is_owned = {"owner", "account"} & (given | sections[0].placing.places.keys())
    names = list(dict.fromkeys(s.given[NAME] for s in sections if NAME in s.given))
    if len(names) > 1 and not is_owned and "account" in layout.named:
        notices.append(("groups_guessed", f"The headings {listing(first_few(names, 4))} are read as accounts."))
        for section in sections:
            section.given["account"] = section.given.get(NAME, "")
    for name in given:
        is_one = len({section.given.get(name) for section in sections}) == 1
        is_title = is_one and name != NAME and layout.named[name].label == "group"
        is_grouped = sections[0].first > sections[0].headings.number + 1
        for section in sections if name == NAME or (is_title and not is_grouped) else ():
            section.given.pop(name, None)
    return notices


def _refusal(sheet: Sheet, section: Section, message: str, field: str = "file") -> Misread:
    reading = FileReading(sheet.form, section.headings.number, 0, section.uses, [], 0, [], section.first_rows)
    return Misread(Invalid(message, field), reading, section.placing.doubted)


def _check(layout: Layout, outline: Outline, sections: list[Section]) -> None:
    first, sheet = sections[0], outline.sheet
    for choice in outline.choices:
        if not any(choice.places(list(section.headings.cells)) for section in sections) and choice.name != NOT_USED:
            raise _refusal(sheet, first, f"The file has no column “{choice.column[:40]}”.", "columns")
    if not first.headings.number and (first.placing.missing or not outline.choices):
        raise _refusal(sheet, first, f"No header was found. {_SAY} {layout.help}")
    for section in sections:
        if missing := "; ".join(section.placing.missing):
            cause = f"Row {section.headings.number} looks like the header, but has no column for: {missing}."
            raise _refusal(sheet, section, f"{cause} {_SAY} {layout.help}")
        if doubts := [doubt for name, doubt in section.placing.doubts.items() if name not in section.given]:
            raise _refusal(sheet, section, f"{' '.join(doubts)} {_SAY}")


def _called(section: Section) -> str:
    return f"“{section.title[:40]}”" if section.title else f"the one from row {section.headings.number}"


def _may_be_it(layout: Layout, section: Section) -> bool:
    return _standing(layout, section) == _UNTITLED and not (section.title and section.placing.missing)


def _header(layout: Layout, outline: Outline, standing: int, sections: list[Section]) -> Header:
    first, notices = sections[0], _settle_labels(layout, sections)
    read = {section.first for section in sections}
    others = [section for section in outline.sections if section.first not in read and section.size]
    doubtful = [s for s in others if len(s.placing.missing) < len(layout.needs)]
    _check(layout, outline, sections + [s for s in doubtful if s.placing.missing and _standing(layout, s) == _IT])
    if standing == _NOT_IT and first.title and others:
        message = f"The only section with the columns needed is {_called(first)}, which is of something else."
        raise _refusal(outline.sheet, first, f"{message} {layout.help}")
    if standing == _NOT_IT:
        notices.append(("kind_doubtful", "This looks like a list of trades or orders. Its rows are added up as it is."))
    if named := list(dict.fromkeys(_called(s) for s in others if s.first > first.first or s.placing.places)):
        notices.append(("sections_skipped", f"Sections that are not read: {listing(first_few(named, 8))}."))
    if len({section.headings.cells for section in sections}) > 1 and standing == _UNTITLED:
        rows = dict.fromkeys(str(section.headings.number) for section in sections)
        notices.append(
            ("sections_joined", f"The tables headed in rows {listing(first_few([*rows], 8))} are read as one.")
        )
    notices += [notice for placing in dict.fromkeys(s.placing for s in sections) for notice in placing.notices]
    places = {name: found[0] for section in reversed(sections) for name, found in section.placing.places.items()}
    passed = [row for row in outline.passed if first.first < row.row < sections[-1].last]
    unchecked = sum(section.size for section in doubtful if _may_be_it(layout, section))
    return Header(outline.sheet, first.headings.number, first.cells, places, sections, passed, notices, unchecked)


def find_header(
    layout: Layout, sheets: list[Sheet], catalogue: Catalogue | None = None, choices: Sequence[Choice] = ()
) -> Header:
    catalogue = catalogue or Catalogue()
    if sheets and sheets[0].separator:
        sheets = [_splitting(sheets, HeaderRows(layout, catalogue, choices))]
    outlines = [Outline(sheet, layout, catalogue, choices) for sheet in sheets]
    found = [(*_wanted(layout, outline), outline) for outline in outlines if outline.sections]
    if not found:
        raise Invalid(f"No header and no rows were found. {layout.help}", "file")
    standing, sections, outline = max(found, key=lambda each: (each[0], each[2].sections[0].headings.number > 0))
    if not sections:
        every = [(section, each) for _, _, each in found for section in each.sections]
        section, outline = max(every, key=lambda pair: (len(pair[0].placing.places), pair[0].size))
        _check(layout, outline, [section])
    rivals = [each.sheet.form for at, its, each in found if at >= min(standing, _UNTITLED) and its[0].headings.number]
    if len(rivals) > 1:
        raise Invalid(f"The columns needed are in {listing(rivals)}. Send a workbook with just one of them.", "file")
    return _header(layout, outline, standing, sections)
