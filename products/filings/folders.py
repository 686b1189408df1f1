"""Reading every file of a folder, for the command line."""

from collections.abc import Callable
from pathlib import Path

from products.basics.numbers import order
from products.basics.refusals import Invalid, Refusal
from products.filings.attach import read_path
from products.filings.importing import Source
from products.filings.read.reader import interpreted, read_part

_STEP = 5  # seconds between reports on one long file


def read_source(path: Path, name: str, say: Callable[[str], object]) -> Source:
    data = read_path(path)
    lines, done, pages = read_part(data, 0, _STEP)
    while done < pages:
        say(f"{name}: {done} of {pages} pages")
        more, done, pages = read_part(data, done, _STEP)
        lines += more
    return Source(name, interpreted(data, lines), lambda: data)


def read_folder(folder: Path, say: Callable[[str], object]) -> tuple[list[Source], list[tuple[str, str]]]:
    """With the folders inside it. A file that is refused stops nothing: its name and the cause come second."""
    names = [path.relative_to(folder) for path in folder.rglob("*") if path.is_file()]
    # Systems and Word leave files of their own.
    names = [name for name in names if not any(part.startswith((".", "~$", "__MACOSX")) for part in name.parts)]
    if not names:
        raise Invalid(f"{folder} holds no files.", "file")
    sources, refused = [], []
    for count, name in enumerate(sorted((name.as_posix() for name in names), key=order), 1):
        say(f"Reading {count} of {len(names)}: {name}")
        try:
            sources.append(read_source(folder / name, name, say))
        except Refusal as refusal:
            refused.append((name, refusal.message.removeprefix("file: ")))
    return sources, refused
