"""Wording and redlines as HTML. Built here, escaped, because templates are slow at long lists."""

from collections.abc import Iterable, Iterator
from itertools import groupby

from django.utils.html import escape, format_html
from django.utils.safestring import SafeString, mark_safe

from products.basics.redline import Block, Piece
from products.basics.wording import Paragraph, Reference, anchor_of, paragraphs, references
from products.book.edition import Edition
from products.book.slips import Slips, spans_of
from products.pages.glossary import Word, words_in
from products.terms.contents import Note


class Linker:
    """Links cross-references, and each glossary word the first time that it appears."""

    def __init__(self, edition: Edition, exchange: str, keep: str) -> None:
        self.edition, self.exchange, self.keep = edition, exchange, escape(keep)
        self.glossed: set[Word] = set()

    def address(self, found: Reference) -> str | None:
        if not found.is_rule:
            is_on_file = (self.exchange, found.number) in self.edition.chapters
            return f"/chapters/{self.exchange}/{found.number}/{self.keep}" if is_on_file else None
        # In 813.F the letter is a paragraph; in 901.A it is part of the number.
        whole, _, letter = found.number.partition(".")
        for number, paragraph in ((found.number, found.paragraph), (whole, f"{letter}.{found.paragraph}")):
            if self.edition.rule(self.exchange, number) and (number == found.number or len(whole) <= 3):
                return f"/rules/{self.exchange}/{number}/{self.keep}{f'#{anchor_of(paragraph)}' if paragraph else ''}"
        return None

    def _links(self, text: str, gloss: bool) -> Iterator[tuple[int, int, str]]:
        for found in references(text) if self.exchange else ():
            cited, address = escape(text[found.start : found.end]), self.address(found)
            absent = f'{cited} <small class="absent">(not on file)</small>'
            yield found.start, found.end, f'<a href="{address}">{cited}</a>' if address else absent
        for start, end, word in words_in(text) if gloss else ():
            if word not in self.glossed:
                self.glossed.add(word)
                link = f'href="/glossary/{self.keep}#{word.slug}" title="{escape(word.meaning)}"'
                yield start, end, f'<a class="gloss" {link}>{escape(text[start:end])}</a>'

    def __call__(self, text: str, gloss: bool = True, marked: Iterable[str] = ()) -> SafeString:
        return _with_markup(text, list(self._links(text, gloss)), marked)


def _with_markup(text: str, links: list[tuple[int, int, str]], marked: Iterable[str]) -> SafeString:
    """A mark takes in the whole of any link that it touches."""
    tags = []
    for start, end in {span for words in marked for span in spans_of(words, text)}:
        edges = [start, end, *(edge for link in links if link[0] < end and start < link[1] for edge in link[:2])]
        tags += [(min(edges), min(edges), "<mark>"), (max(edges), max(edges), "</mark>")]
    html, position = [], 0
    for start, end, markup in sorted([*links, *tags]):
        html += [escape(text[position:start]), markup]
        position = end
    return mark_safe("".join([*html, escape(text[position:])]))


def _table(rows: list[list[str]], anchor: str = "") -> str:
    head = "".join(f'<th scope="col">{cell}</th>' if cell else "<td></td>" for cell in rows[0])
    body = "".join(f"<tr>{''.join(f'<td>{cell}</td>' for cell in row)}</tr>" for row in rows[1:])
    table = f"<table><thead><tr>{head}</tr></thead><tbody>{body}</tbody></table>"
    return f'<div class="scroll" tabindex="0"{anchor}>{table}</div>'


def _paragraph(paragraph: Paragraph, link: Linker, prefix: str, page: str, marked: list[str]) -> str:
    anchor = f"{prefix}{paragraph.anchor}"
    if paragraph.rows:
        cells: list[list[str]] = [[_with_markup(cell, [], marked) for cell in row] for row in paragraph.rows]
        return _table(cells, f' id="{anchor}"')
    classes = f"depth-{min(paragraph.depth, 4)}{' subheading' * paragraph.is_heading}"
    address = f'href="{page}#{paragraph.anchor if page else anchor}" data-paragraph="{paragraph.path}"'
    if paragraph.label:
        label = f'<a class="label" {address}>{paragraph.label}</a> '
    else:
        label = f'<a class="label unlabelled" {address} aria-label="Link to this paragraph"></a>'
    return f'<p id="{anchor}" class="{classes}">{label}{link(paragraph.text, not paragraph.is_heading, marked)}</p>'


def _slip(note: Note, beside: Paragraph) -> str:
    html = '<div class="depth-{}"><p class="slip" role="note"><strong>Slip in the filing.</strong> {}</p></div>'
    return format_html(html, 0 if beside.rows else min(beside.depth, 4), note.text)


def wording_html(
    wording: str, link: Linker, prefix: str = "", page: str = "", notes: tuple[Note, ...] = ()
) -> SafeString:
    """`prefix` keeps ids apart where a page shows several rules; paragraph links then lead to `page`."""
    slips, html = Slips(wording, notes), []
    for paragraph in paragraphs(wording):
        html.append(_paragraph(paragraph, link, escape(prefix), escape(page), slips.words.get(paragraph.anchor, [])))
        html += [_slip(note, paragraph) for note in slips.after.get(paragraph.anchor, [])]
    return mark_safe("".join(html))


def _piece(piece: Piece) -> str:
    tag = {"added": "ins", "removed": "del"}.get(piece.kind)
    return format_html("<{0}>{1}</{0}>", tag, piece.text) if tag else escape(piece.text)


def _row(block: Block) -> list[str]:
    cells: list[str] = [""]
    for piece in block.pieces:
        for index, text in enumerate(piece.text.split("|")):
            cells += [""] * bool(index)
            cells[-1] += _piece(Piece(piece.kind, text)) if text.strip() else text
    return [cell.strip() for cell in cells[1:-1]] or cells


def redline_html(blocks: list[Block], fold: bool = True) -> SafeString:
    """With `fold`, long unchanged stretches close up so that the changes stand out."""

    def is_row(block: Block) -> bool:
        return (block.new or block.old).startswith("|")

    def paragraph(block: Block) -> str:
        if block.kind == "rewritten":
            old, new = _piece(Piece("removed", block.old)), _piece(Piece("added", block.new))
            return f'<div class="rewritten"><p>{old}</p><p>{new}</p></div>'
        return f'<p class="{block.kind}">{"".join(map(_piece, block.pieces))}</p>'

    def rows(run: list[Block]) -> Iterator[list[str]]:
        for block in run:
            split = (
                [Block("changed", "", "", (piece,)) for piece in block.pieces] if block.kind == "rewritten" else [block]
            )
            yield from (_row(part) for part in split if any(piece.text.strip() for piece in part.pieces))

    parts: list[tuple[bool, str]] = []
    for table, group in groupby(blocks, is_row):
        run = list(group)
        if table:
            parts.append((all(block.kind == "same" for block in run), _table(list(rows(run)))))
        else:
            parts += [(block.kind == "same", paragraph(block)) for block in run]
    html = []
    for same, stretch in groupby(parts, lambda part: part[0]):
        texts = [text for _, text in stretch]
        if fold and same and len(texts) > 2:
            html += [
                f"<details><summary>{len(texts) - 1} unchanged paragraphs</summary>",
                *texts[:-1],
                "</details>",
                texts[-1],
            ]
        else:
            html += texts
    return mark_safe("".join(html))
