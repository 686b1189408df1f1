"""The key that signs sessions: generated once, and kept out of the source."""

import secrets
import tempfile
from contextlib import suppress
from pathlib import Path


def new_key() -> str:
    return secrets.token_urlsafe(50)


def key_in(folder: Path) -> str:
    path = folder / "secret-key"
    if not path.exists():
        # Linked into place whole, so that two first starts agree and a full disk leaves no empty key.
        with tempfile.NamedTemporaryFile("w", dir=folder) as draft:
            draft.write(new_key())
            draft.flush()
            with suppress(FileExistsError):
                path.hardlink_to(draft.name)
    return path.read_text().strip()
