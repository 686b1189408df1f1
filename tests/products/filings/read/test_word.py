import zipfile
from io import BytesIO

import docx
import pytest
from docx.oxml import parse_xml
from docx.oxml.ns import nsdecls

from products.basics.refusals import Invalid, TooLarge
from products.filings.read.reader import read_filing


def lots():
    document = docx.Document()
    document.sections[0].header.paragraphs[0].text = "Oat changes"
    document.add_heading("Chapter 700\nOat Futures")
    document.add_heading("70001.\tLOTS", 2)
    return document


def saved(document):
    document.save(file := BytesIO())
    return file.getvalue()


def text_of(document):
    [rule] = read_filing(saved(document)).rules
    return rule.text


def add(paragraph, xml):
    paragraph._p.extend(parse_xml(f"<w:p {nsdecls('w')}>{xml}</w:p>"))


def test_tracked_changes_are_accepted_and_brackets_left_alone():
    document = lots()
    add(
        document.add_paragraph("A [dry] lot is "),
        "<w:del><w:r><w:delText>40</w:delText></w:r></w:del><w:ins><w:r><w:t>50</w:t></w:r></w:ins><w:r><w:t>t.</w:t></w:r>",
    )
    assert text_of(document) == "A [dry] lot is 50t."


def test_struck_words_and_their_brackets_go_in_text_and_tables():
    document = lots()
    paragraph = document.add_paragraph("A lot is [")
    paragraph.add_run("40").font.strike = True
    paragraph.add_run("] ")
    paragraph.add_run("50 [dry] tons.").font.underline = True
    for row, words in zip(document.add_table(3, 2).rows, ["Crop Lots", "Rye 4", "Oats 5"], strict=True):
        for cell, word in zip(row.cells, words.split(), strict=True):
            cell.paragraphs[0].add_run(word).font.strike = words == "Rye 4"
    assert text_of(document) == "A lot is 50 [dry] tons.\n\n| Crop | Lots |\n| Oats | 5 |"


def test_automatic_numbers_become_labels():
    document = lots()
    document.add_paragraph("Oats count.", "List Number")
    document.add_paragraph("Rye counts.", "List Number")
    assert text_of(document) == "1. Oats count.\n\n2. Rye counts."


def test_numbers_count_on_across_lists_and_past_struck_headings():
    document = docx.Document()
    level = '<w:lvl w:ilvl="0"><w:numFmt w:val="decimalZero"/><w:lvlText w:val="700%1."/></w:lvl>'
    design, restart = (
        '<w:abstractNumId w:val="90"/>',
        '<w:lvlOverride w:ilvl="0"><w:startOverride w:val="30"/></w:lvlOverride>',
    )
    lists = f'<w:abstractNum w:abstractNumId="90">{level}</w:abstractNum>'
    lists += "".join(f'<w:num w:numId="{n}">{design}{restart * (n == 93)}</w:num>' for n in (91, 92, 93))
    document.part.numbering_part.element.extend(parse_xml(f"<w:numbering {nsdecls('w')}>{lists}</w:numbering>"))
    for name, title in [(91, "SCOPE"), (91, "GONE"), (92, "LOTS"), (93, "FLEX"), (91, "LAST")]:
        add(heading := document.add_paragraph(), f'<w:pPr><w:numPr><w:numId w:val="{name}"/></w:numPr></w:pPr>')
        heading.add_run(title).font.strike = title == "GONE"
    rules = read_filing(saved(document)).rules
    assert [rule.number + "-" * rule.repealed for rule in rules] == ["70000", "70001-", "70002", "70030", "70031"]


def test_a_bold_heading_is_parted_from_the_wording_on_its_line():
    document = lots()
    paragraph = document.add_paragraph()
    paragraph.add_run("70001.A. Lot Size ").bold = True
    paragraph.add_run("Fifty tons.")
    rule = read_filing(saved(document)).rules[1]
    assert (rule.title, rule.text) == ("Lot Size", "Fifty tons.")


def test_footnotes_become_revisions():
    document = lots()
    add(document.paragraphs[-1], '<w:r><w:footnoteReference w:id="2"/></w:r>')
    note = '<w:footnote w:id="2"><w:p><w:r><w:t> Revised May 2001.</w:t></w:r></w:p></w:footnote>'
    with zipfile.ZipFile(file := BytesIO(saved(document)), "a") as archive:
        archive.writestr("word/footnotes.xml", f"<w:footnotes {nsdecls('w')}>{note}</w:footnotes>")
    assert read_filing(file.getvalue()).rules[0].revised == ("2001-05",)


def archive_of(name, content):
    with zipfile.ZipFile(file := BytesIO(), "w", zipfile.ZIP_DEFLATED) as archive:
        archive.writestr(name, content)
    return file.getvalue()


def test_bad_word_files_are_refused_by_cause():
    with pytest.raises(TooLarge, match="unpacks"):
        read_filing(archive_of("word/document.xml", b" " * 41 * 2**20))
    with pytest.raises(Invalid, match="not a Word document"):
        read_filing(archive_of("xl/workbook.xml", "<a/>"))
    with pytest.raises(Invalid, match="damaged"):
        read_filing(saved(lots())[:2000])
    with pytest.raises(Invalid, match="damaged"):
        read_filing(archive_of("word/document.xml", '<!DOCTYPE a [<!ENTITY b "c">]><a>&b;</a>'))
