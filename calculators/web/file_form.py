"""The menus over a file's first rows, which write the `columns` parameter."""

from base64 import b64decode, b64encode
from collections.abc import Collection, Iterator
from contextlib import suppress
from typing import Any, NamedTuple

from django.core.files.uploadedfile import SimpleUploadedFile

from calculators.bridge.declaration import Calculator, Upload
from calculators.inputs.tables.choices import NOT_USED, key_of, parse_choices, written
from calculators.inputs.tables.columns import Layout
from calculators.inputs.tables.placing import in_words
from calculators.inputs.tables.reading import FileReading

# Without scripts a page cannot choose the file again, so it carries a small one.
_MOST_CARRIED = 2**20


class Menu(NamedTuple):
    heading: str
    is_used: bool
    options: list[tuple[str, str]]  # what is chosen now has no value, so that only changes are sent


def _menus(layout: Layout, reading: FileReading, doubted: Collection[int]) -> Iterator[Menu]:
    headings = [column.heading for column in reading.columns]
    labels = {NOT_USED: "Not used"} | {name: in_words(name).capitalize() for name in sorted(layout.named)}
    for at, column in enumerate(reading.columns):
        key, now = key_of(headings, at), None if at in doubted else column.read_as or NOT_USED
        options = [("" if name == now else f"{name}:{key}", label) for name, label in labels.items()]
        asking = [] if now else [("", "Choose…")]
        yield Menu(column.heading or f"Column {at + 1}", now != NOT_USED, asking + options)


def preview(layout: Layout | None, reading: FileReading | None, doubted: Collection[int] = ()) -> dict[str, Any]:
    if not layout or not reading:
        return {}
    return {"menus": list(_menus(layout, reading, doubted)), "first_rows": reading.first_rows}


def take_menus(calculator: Calculator, data: dict[str, Any]) -> bool:
    """Turns the menus' fields, and a carried file, into the parameters that they stand for. True if a menu changed."""
    if not calculator.file:
        return False
    chosen = [str(data.pop(name)) for name in list(data) if name.startswith("column-")]
    carried = str(data.pop("carried", ""))
    if carried and not any(data.get(name) for name in ("file", "text", calculator.instead_of_file)):
        with suppress(ValueError):
            data["file"] = SimpleUploadedFile("file", b64decode(carried))
    if any(chosen):
        data["columns"] = ",".join(filter(None, [str(data.get("columns", "")), *chosen]))
        with suppress(ValueError):
            data["columns"] = written(parse_choices(calculator.file, data["columns"]))
    return any(chosen)


def to_carry(upload: Upload | None) -> str:
    return b64encode(upload.data).decode() if upload and len(upload.data) <= _MOST_CARRIED else ""
