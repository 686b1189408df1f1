"""Checks a Rulebook evidence pack. It needs only Python 3.8 or later.

    python3 -I verify.py [FOLDER_OR_ZIP] [--head DIGEST]

Exits with 1, naming each fault, if a file was altered, removed or added, or if anything differs from the ledger.
With --head it also looks in the ledger for a digest that you noted earlier, or had from someone else.
"""

from __future__ import annotations

import argparse
import hashlib
import json
import sys
import zipfile
from collections.abc import Iterator
from pathlib import Path
from typing import Any

SUMS = "SHA256SUMS"
PARTS = ("summary.html", "redlines.html", "trail.csv", "ledger.json", "sealed.json", "verify.py")
ENTRY = ("previous_digest", "number", "at", "username", "self_approved", "action", "reason", "publishes", "withdraws")
LEFT_BY_FILE_MANAGERS = {".DS_Store", "Thumbs.db", "desktop.ini"}


def sha256(data: bytes) -> str:
    return hashlib.sha256(data).hexdigest()


def digest(value: Any) -> str:
    return sha256(json.dumps(value, sort_keys=True, separators=(",", ":")).encode())


def sums(digests: dict[str, str]) -> bytes:
    """As `sha256sum` writes them."""
    return "".join(f"{digests[name]}  {name}\n" for name in sorted(digests) if name != SUMS).encode()


def read(pack: Path) -> dict[str, bytes]:
    if pack.is_dir():
        paths = (path for path in pack.rglob("*") if path.is_file() and path.name not in LEFT_BY_FILE_MANAGERS)
        return {path.relative_to(pack).as_posix(): path.read_bytes() for path in paths}
    with zipfile.ZipFile(pack) as archive:
        names = [name for name in archive.namelist() if not name.endswith("/")]
        if len(names) != len(set(names)):
            raise ValueError("it holds two files of one name")
        return {name: archive.read(name) for name in names}


def file_faults(files: dict[str, bytes]) -> Iterator[str]:
    lines = files.get(SUMS, b"").decode(errors="replace").splitlines()
    listed = {line[66:]: line[:64] for line in lines}
    if files.get(SUMS) != sums(listed):
        yield f"Altered or removed: {SUMS}"
    for name in sorted({*PARTS, *listed, *files} - {SUMS}):
        if name not in files:
            yield f"Removed: {name}"
        elif name not in listed:
            yield f"Added: {name}"
        elif sha256(files[name]) != listed[name]:
            yield f"Altered: {name}"


def ledger_faults(ledger: list[Any]) -> Iterator[str]:
    """Each entry's digest covers its own fields, the digests of all that it sealed, and the entry before."""
    previous = ""
    for number, entry in enumerate(ledger, 1):
        if (entry["number"], entry["previous_digest"]) != (number, previous):
            yield f"Altered: ledger entry {entry['number']} does not follow from the entry before it"
        if digest([*(entry[name] for name in ENTRY), entry["manifest"]]) != entry["digest"]:
            yield f"Altered: ledger entry {entry['number']} does not match its own digest"
        previous = entry["digest"]


def sealed_faults(ledger: list[Any], sealed: list[Any], digests: dict[str, str]) -> Iterator[str]:
    """`digests` are those of the pack's files. Only an event since the last entry may be in no entry."""
    manifests = {entry["number"]: entry["manifest"] for entry in ledger}
    last_event = max((int(name[6:]) for m in manifests.values() for name in m if name.startswith("event ")), default=0)
    for item in sealed:
        name, number = item["name"], item["entry"]
        if number is None and name.startswith("event ") and int(name[6:]) > last_event:
            continue
        if manifests.get(number, {}).get(name) != digest(item["value"]):
            yield f"Altered: {name} is not as ledger entry {number} sealed it"
        if name.startswith("document ") and digests.get(item["file"]) != item["value"][-1]:
            yield f"Altered or removed: {item['file']} is not the file that ledger entry {number} sealed"
    sources = {item["file"] for item in sealed if item["name"].startswith("document ")}
    yield from (f"Added: {name} is in no ledger entry" for name in sorted(digests.keys() - {SUMS, *PARTS, *sources}))


def findings(ledger: list[Any], sealed: list[Any]) -> Iterator[str]:
    """Straight from what was checked, to be read against the summary."""
    for event in (item["value"] for item in sealed if item["name"].startswith("event ") and item["value"]["entry_id"]):
        entry = ledger[event["entry_id"] - 1]
        yield (
            f"Entry {entry['number']}, {entry['at']}: {entry['action']} {event['subject']}"
            f", by {entry['username'] or 'no account'}{', self-approved' * entry['self_approved']}"
            + (f", written by {', '.join(event['authors'])}" if event["authors"] else "")
            + (f", effective {event['effective'][: 7 if event['approximate'] else 10]}" if event["effective"] else "")
        )
    if newer := sum(item["entry"] is None for item in sealed):
        yield f"{newer} of the trail's events came after the last entry, so nothing has sealed them yet."
    yield f"Head: entry {ledger[-1]['number']}, {ledger[-1]['digest']}"


def check(pack: Path, noted: str) -> tuple[list[str], list[str]]:
    """The faults, and what else there is to say."""
    faults: list[str] = []
    try:
        files = read(pack)
        faults += file_faults(files)
        ledger, sealed = (json.loads(files[name]) for name in ("ledger.json", "sealed.json"))
        faults += ledger_faults(ledger)
        faults += sealed_faults(ledger, sealed, {name: sha256(data) for name, data in files.items()})
        said = [*findings(ledger, sealed), f"This pack: {sha256(files[SUMS])}"]
        if noted:
            found = [entry["number"] for entry in ledger if len(noted) >= 12 and entry["digest"].startswith(noted)]
            said += [f"The digest that you noted is that of entry {number}." for number in found]
            faults += [] if found else ["No entry has the digest that you noted. Give at least 12 of its characters."]
    except Exception as error:
        return [*faults, f"The pack cannot be read: {type(error).__name__}: {error}"], []
    return faults, [f"All {len(files)} files are as listed, and match a ledger of {len(ledger)} entries.", *said]


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("pack", nargs="?", type=Path, default=Path(__file__).parent)
    parser.add_argument("--head", default="", metavar="DIGEST")
    asked = parser.parse_args()
    faults, said = check(asked.pack, asked.head.strip().lower())
    for line in faults or said:
        # Names come from the pack, so none may reach the terminal as a control code.
        print(line.encode("unicode_escape").decode())
    return 1 if faults else 0


if __name__ == "__main__":
    sys.exit(main())
