"""Files that wait to be imported. They are read and drafted a few seconds at a time, so that no request is long."""

import datetime as dt
import gzip
import json
import secrets
import time
from collections.abc import Iterable
from typing import Any

from django.db.models import QuerySet
from django.utils import timezone
from pydantic import TypeAdapter

from products.amendments.drafting import Details, editing, starting
from products.basics.numbers import order
from products.basics.refusals import Conflict, Invalid, TooLarge
from products.filings.corrections import Correction, corrected
from products.filings.filing import Filing
from products.filings.importing import Source, lay_rules, open_draft
from products.filings.read.reader import interpreted, read_part
from products.filings.read.stream import Para
from products.models import Amendment, Upload, User
from products.models.database import writing

STEP = 3  # seconds
_LINES, _FILING = TypeAdapter(list[Para]), TypeAdapter(Filing)


def _packed(kind: TypeAdapter[Any], value: Any) -> bytes:
    """One line of JSON, in gzip, so that a step adds its own to the rest without opening them."""
    return gzip.compress(f"{json.dumps(kind.dump_python(value, mode='json', exclude_defaults=True))}\n".encode(), 1)


def _unpacked(kind: TypeAdapter[Any], upload: Upload) -> list[Any]:
    return [kind.validate_python(json.loads(line)) for line in gzip.decompress(upload.reading or b"").splitlines()]


def receive(files: Iterable[tuple[str, bytes]], user: User, batch: str) -> list[int]:
    """`batch` is empty for a file that is imported alone."""
    with writing():
        old = Upload.objects.filter(at__lt=timezone.now() - dt.timedelta(days=7))
        old.exclude(draft__status__in=Amendment.OPEN).delete()
        return [Upload.objects.create(user=user, batch=batch, name=name, data=data).pk for name, data in files]


def new_batch() -> str:
    return secrets.token_hex(8)


def read_on(uploads: QuerySet[Upload]) -> bool:
    """One step further. Says whether all are now read or refused."""
    until, waiting = time.monotonic() + STEP, uploads.filter(is_read=False).order_by("pk")
    while upload := waiting.first():
        # Of two requests that take the same step, one is enough.
        waiting.filter(pk=upload.pk, pages_read=upload.pages_read).update(**_step(upload, until))
        if time.monotonic() > until:
            break
    return not waiting.exists()


def _step(upload: Upload, until: float) -> dict[str, Any]:
    data, lines = bytes(upload.data), list[Para]()
    try:
        if not 0 < upload.pages_read == upload.pages:
            lines, done, pages = read_part(data, upload.pages_read, until - time.monotonic())
            if done < pages or time.monotonic() > until:
                so_far = bytes(upload.reading or b"") + _packed(_LINES, lines)
                return {"reading": so_far, "pages_read": done, "pages": pages}
        lines[:0] = (line for step in _unpacked(_LINES, upload) for line in step)
        return {"is_read": True, "reading": _packed(_FILING, interpreted(data, lines))}
    except (Invalid, TooLarge) as refusal:
        return {"is_read": True, "refusal": refusal.message.removeprefix("file: "), "refusal_status": refusal.status}


def as_read(upload: Upload) -> Filing:
    return _unpacked(_FILING, upload)[0]


def corrections_of(upload: Upload) -> dict[str, Correction]:
    return {number: Correction(*correction) for number, correction in (upload.corrections or {}).items()}


def as_source(upload: Upload) -> Source:
    filing = corrected(as_read(upload), corrections_of(upload))
    return Source(upload.name, filing, lambda: bytes(Upload.objects.get(pk=upload.pk).data))


def in_order(uploads: QuerySet[Upload], *without: str) -> list[Upload]:
    return sorted(uploads.defer("data", *without), key=lambda upload: (order(upload.name), upload.pk))


def start_draft(uploads: QuerySet[Upload], details: Details, user: User) -> Amendment:
    with starting(details, user) as draft:
        files = in_order(uploads.filter(is_read=True, draft=None))
        if not (sources := [as_source(upload) for upload in files if not upload.refusal]):
            raise Conflict("That upload has just been used.")
        open_draft(draft, sources, [(upload.name, upload.refusal) for upload in files if upload.refusal])
        uploads.exclude(refusal="").delete()
        uploads.filter(is_read=True).update(draft=draft.amendment)
    return draft.amendment


def draft_on(amendment: Amendment, user: User) -> bool:
    """One step further. Says whether the draft is whole; until then it cannot be published."""
    until = time.monotonic() + STEP
    with editing(amendment.pk, user) as draft:
        for upload in in_order(amendment.uploads.all(), "reading"):
            filing = as_source(upload).filing
            upload.rules_laid = lay_rules(draft, filing, upload.rules_laid, until)
            if upload.rules_laid < len(filing.rules):
                upload.save(update_fields=["rules_laid"])
                break
            upload.delete()
            if time.monotonic() > until:
                break
        return not amendment.uploads.exists()
