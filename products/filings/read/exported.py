"""Reading back a marked filing of our own. Its styles say what each paragraph is, so nothing is inferred."""

import re
from dataclasses import replace

from products.basics.numbers import chapter_of
from products.filings.filing import FiledRule, Filing
from products.filings.read.accounting import passages, settle
from products.filings.read.assembly import Copy
from products.filings.read.copies import reconciled
from products.filings.read.cover import parse_date
from products.filings.read.stream import CELL, NOTE_MARK, STRUCK, Para, shown, table_row, wording

EXCHANGE, TITLE, FACT = "Filing Exchange", "Filing Title", "Filing Fact"
MARKED_COPY, CLEAN_COPY, REMARK = "Filing Marked Copy", "Filing Clean Copy", "Filing Remark"
CHAPTER, RULE, TEXT, REPEAL = "Filing Chapter", "Filing Rule", "Filing Text", "Filing Repeal"

CONVENTION = "Additions are underlined. Deletions are bracketed and struck through."
REPEALED = "This rule is repealed."


def is_exported(paras: list[Para]) -> bool:
    return any(para.style in (MARKED_COPY, CLEAN_COPY) for para in paras)


def read_exported(paras: list[Para]) -> tuple[Filing, Copy]:
    parts: dict[str, list[Para]] = {"": [], MARKED_COPY: [], CLEAN_COPY: []}
    part = ""
    for para in (para for para in paras if not (para.fate or para.joined)):
        part = para.style if para.style in (MARKED_COPY, CLEAN_COPY) else part
        para.text = NOTE_MARK.sub(r"\1", para.text)
        para.was, para.pieces = shown(para.text), re.split(f"({STRUCK.pattern})", para.text)
        cells = [shown(STRUCK.sub("", cell)) for cell in para.text.split(CELL)]
        para.text = table_row(cells) if para.row and (any(cells) or not STRUCK.search(para.text)) else cells[0]
        parts[part].append(para)
    copy = reconciled(_copy(parts[MARKED_COPY]), _copy(parts[CLEAN_COPY]))
    copy.findings += [
        replace(found, line=para.line) for para in paras if para.fate == "unplaced" for found in para.findings
    ]
    settle(parts[""], "cover")
    return replace(_cover(parts[""]), source=tuple(passages(paras, copy.rules, copy.chapters))), copy


def _cover(paras: list[Para]) -> Filing:
    texts = {para.style: para.text for para in paras}
    facts = {name: text for name, _, text in (para.text.partition("\t") for para in paras if para.style == FACT)}
    effective = facts.get("Effective", "")
    return Filing(
        facts.get("Submission") or None,
        parse_date(facts.get("Filed", "")),
        parse_date(effective),
        texts.get(TITLE, ""),
        texts.get(EXCHANGE, ""),
        month_only=len(re.findall(r"\d+", effective)) == 1,
    )


def _copy(paras: list[Para]) -> Copy:
    copy, chapter, bodies = Copy(), "", dict[str, list[Para]]()
    body: list[Para] = []
    number = ""
    for para in paras:
        name, _, title = (para.text or para.was.removeprefix("[").removesuffix("]")).partition("\t")
        if para.style == CHAPTER:
            chapter = name.removeprefix("Chapter ")
            copy.chapters[chapter] = title
            para.fate, para.is_heading = "rule", True
        elif para.style == RULE and name:
            copy.rules[name] = FiledRule(chapter or chapter_of(name) or "", name, title, "", repealed=not para.text)
            copy.lines[name], body = para.line, bodies.setdefault(name, [])
            number, para.is_heading = name, True
        elif para.text.strip() and para.style not in (MARKED_COPY, CLEAN_COPY, REMARK):
            body.append(para)
        if para.style in (MARKED_COPY, CLEAN_COPY, REMARK, REPEAL):
            settle([para], "cover")
        elif number and not para.fate:
            settle([para], "rule", number)
        copy.findings += para.findings
    for number, body in bodies.items():
        kept, rule = [para for para in body if para.style != REPEAL], copy.rules[number]
        copy.rules[number] = replace(rule, text=wording(kept), repealed=rule.repealed or len(kept) < len(body))
    return copy
