"""Word files, with tracked changes or with strike-through and underline."""

import re
import zipfile
from collections.abc import Iterator
from io import BytesIO
from xml.etree.ElementTree import Element

from defusedxml.ElementTree import fromstring

from products.basics.refusals import Invalid, Refusal, TooLarge
from products.filings.read.formats.word_lists import Lists, W, value
from products.filings.read.stream import CELL, STRUCK, Para, Run, check_size, marked_text, visible

MAX_UNPACKED = 40 * 2**20  # of the XML that is read; pictures are never unpacked
_PARTS = ("document", "styles", "numbering", "footnotes", "endnotes")
_CHARACTERS = {W + "tab": "\t", W + "br": "\n", W + "cr": "\n", W + "noBreakHyphen": "-"}
_REMOVED, _INSERTED = (W + "del", W + "moveFrom"), (W + "ins", W + "moveTo")


def read(data: bytes) -> list[Para]:
    try:
        parts = _unpacked(data)
        document = _Document(parts)
        paras = list(document.blocks(parts["document"]))
        margins = dict.fromkeys(document.text_of(part) for name, part in parts.items() if name not in _PARTS)
    except (Refusal, MemoryError):
        raise
    except Exception as error:  # zip, zlib and XML each fail in many ways of their own
        raise Invalid("The Word file is damaged. Open it in Word and save it again.", field="file") from error
    check_size(len(paras), sum(len(para.text) + sum(map(len, para.notes)) for para in paras))
    if any(para.fate for para in paras) and not any(para.plain and not para.fate for para in paras):
        message = "All of the Word file's text is in text boxes, as when it is made from a PDF. Import the PDF itself."
        raise Invalid(message, field="file")
    for number, para in enumerate(paras, 1):
        for part in (para, *para.footnotes):
            part.line = number
    return [*(Para(text, 0, fate="furniture") for text in margins), *paras]


def _unpacked(data: bytes) -> dict[str, Element]:
    with zipfile.ZipFile(BytesIO(data)) as archive:
        names = set(archive.namelist())
        members = {part: archive.getinfo(name) for name in sorted(names) if (part := _part(name))}
        if "document" not in members:
            raise Invalid("This is an archive or another kind of office file, not a Word document.", field="file")
        if any(member.flag_bits & 1 for member in members.values()):
            raise Invalid("The file is protected by a password. Save a copy without one.", field="file")
        if sum(member.file_size for member in members.values()) > MAX_UNPACKED:
            raise TooLarge(f"The Word file unpacks to more than {MAX_UNPACKED // 2**20} MB of text. Split it.")
        # Reading by length holds even when the archive understates a size.
        found = {part: archive.open(member).read(member.file_size) for part, member in members.items()}
    check_size(len(re.findall(rb"<w:p[ />]", found["document"])) // 4, 0)  # before any time goes on parsing
    return {part: Element(part) for part in _PARTS} | {part: fromstring(xml) for part, xml in found.items()}


def _part(name: str) -> str | None:
    found = re.fullmatch(rf"word/({'|'.join(_PARTS)}|(?:head|foot)er\d{{0,3}})\.xml", name)
    return found[1] if found else None


def _within(element: Element, *tags: str) -> Iterator[Element]:
    """The outermost elements with these tags, looking through content controls and other wrappers."""
    for child in element:
        yield from [child] if child.tag.removeprefix(W) in tags else _within(child, *tags)


class _Document:
    def __init__(self, parts: dict[str, Element]) -> None:
        self.styles = {style.get(W + "styleId"): style for style in parts["styles"].findall(W + "style")}
        self.lists = Lists(parts["numbering"])
        self._aside: list[Para] = []
        self._hidden: list[str] = []
        self.notes = {
            (f"{W}{kind}Reference", note.get(W + "id")): self.text_of(note)
            for kind in ("footnote", "endnote")
            for note in parts[kind + "s"]
        }

    def blocks(self, body: Element) -> Iterator[Para]:
        joins_next = False
        for block in _within(body, "p", "tbl"):
            if block.tag == W + "tbl":
                yield from self._rows(block)
            else:
                para = self._paragraph(block)
                para.tight = para.wrapped = joins_next
                joins_next = bool(value(block, "pPr", "rPr", "del") and visible(STRUCK.sub("", para.text)))
                yield para
            yield from self._aside
            self._aside.clear()

    def _rows(self, table: Element) -> Iterator[Para]:
        for number, row in enumerate(_within(table, "tr")):
            cells, whole = [], Para("", 0, row=True, tight=number > 0)
            for cell in _within(row, "tc"):
                paras = [self._paragraph(inner, value(row, "trPr", "del") is not None) for inner in _within(cell, "p")]
                cells += [" ".join(para.text for para in paras)]
                cells += [""] * (min(63, int(value(cell, "tcPr", "gridSpan") or 1)) - 1)
                for para in paras:
                    whole.absorb(para)
            whole.text = CELL.join(cells)
            yield whole

    def _paragraph(self, element: Element, removed: bool = False) -> Para:
        style = value(element, "pPr", "pStyle")
        runs = list(self._runs(element, style, removed, False))
        if label := self._label(element, style, removed):
            worded = [run for run in runs if run.text.strip()]
            runs[:0] = [Run(label, all(run.struck for run in worded), bold=runs[0].bold)] if worded else []
        para = Para(marked_text(runs), 0, style=value(self.styles.get(style), "name") or "")
        keys = [(part.tag, part.get(W + "id")) for kept in _within(element, "r", "del") for part in kept]
        para.footnotes = [Para(self.notes[key], 0) for key in keys if key in self.notes]
        para.notes = [visible(STRUCK.sub("", note.text)) for note in para.footnotes]
        # Word saves each text box twice, for new readers and for old.
        for boxed in dict.fromkeys(map(self.text_of, element.iter(W + "txbxContent"))):
            self._left_out(boxed, "A text box")
        self._left_out(" ".join(self._hidden), "Hidden text")
        self._hidden.clear()
        return para

    def _label(self, element: Element, style: str | None, removed: bool) -> str:
        """Every paragraph that stays in the file takes a number, even an empty or a struck one."""
        listed = value(element, "pPr", "numPr", "numId") or self._inherited(style, "pPr", "numPr", "numId")
        if not listed or removed or value(element, "pPr", "rPr", "del") or value(element, "pPr", "rPr", "moveFrom"):
            return ""
        depth = value(element, "pPr", "numPr", "ilvl") or self.lists.depth_of(listed, style)
        depth = self._inherited(style, "pPr", "numPr", "ilvl") if depth is None else depth
        return self.lists.next_label(listed, int(depth or 0))

    def _left_out(self, text: str, what: str) -> None:
        if visible(text):
            self._aside.append(Para(text, 0, fate="unplaced"))
            self._aside[-1].report("unplaced-text", f"{what} was left out: “{visible(text)[:200]}”")

    def text_of(self, element: Element) -> str:
        return " ".join(marked_text(self._runs(inner, None, False, False)) for inner in _within(element, "p"))

    def _runs(self, element: Element, style: str | None, removed: bool, inserted: bool) -> Iterator[Run]:
        for child in element:
            if child.tag != W + "r":
                yield from self._runs(
                    child, style, removed or child.tag in _REMOVED, inserted or child.tag in _INSERTED
                )
                continue
            on = {name for name in ("strike", "dstrike", "u", "b", "vanish") if self._is_on(child, style, name)}
            text = "".join(
                part.text or "" if part.tag in (W + "t", W + "delText") else _CHARACTERS.get(part.tag, "")
                for part in child
            )
            struck, raised = removed or bool(on & {"strike", "dstrike"}), value(child, "rPr", "vertAlign")
            if "vanish" not in on:
                yield Run(text, struck, inserted or "u" in on, "b" in on, raised == "superscript")
            else:
                self._hidden.append(text)

    def _is_on(self, run: Element, style: str | None, name: str) -> bool:
        setting = value(run, "rPr", name) or self._inherited(value(run, "rPr", "rStyle"), "rPr", name)
        return (setting or self._inherited(style, "rPr", name)) not in (None, "0", "false", "off", "none")

    def _inherited(self, style: str | None, *path: str) -> str | None:
        for _ in range(10):  # styles can be based on each other in a ring
            if style is None or (setting := value(self.styles.get(style), *path)):
                return style and setting
            style = value(self.styles.get(style), "basedOn")
        return None
