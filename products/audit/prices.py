"""Price uploads in the trail. Each event holds its upload's digest, so the ledger seals the prices through it."""

import hashlib
import json
from collections.abc import Iterable, Iterator

from products.amendments.ledger import sealed_time
from products.audit.events import FieldChange
from products.audit.recording import record
from products.models import PriceRun, PriceUpload, TrailEvent

_SOURCE, _DIGEST = "priceupload", "SHA-256 of the prices"


def _digest(upload: PriceUpload) -> str:
    digest = hashlib.sha256(json.dumps([sealed_time(upload.at), upload.username, upload.reason]).encode())
    runs = upload.runs.order_by("pk").values_list("product", "month", "first_date", "last_date", "added", "days")
    for run in runs.iterator(chunk_size=100):
        digest.update(json.dumps(run, sort_keys=True, default=str).encode())
    return digest.hexdigest()


def record_upload(upload: PriceUpload, subject: str, changes: Iterable[FieldChange]) -> None:
    who = {"at": upload.at, "user": upload.username, "reason": upload.reason}
    what = {"subject": subject, "url": "/prices/", "changes": [*changes, FieldChange(_DIGEST, None, _digest(upload))]}
    record(TrailEvent(action="add_prices", source=_SOURCE, source_id=upload.pk, **who, **what))


def faults() -> Iterator[str]:
    events = TrailEvent.objects.filter(source=_SOURCE).values_list("source_id", "changes")
    sealed = {pk: changes[-1]["new"] for pk, changes in events.iterator()}
    for upload in PriceUpload.objects.order_by("pk"):
        if upload.pk not in sealed:
            yield f"Inserted: price upload {upload.pk}."
        elif sealed.pop(upload.pk) != _digest(upload):
            yield f"Altered: the prices of upload {upload.pk} ({upload.reason[:80]})."
    yield from (f"Removed: price upload {pk}." for pk in sealed)
    strays = PriceRun.objects.exclude(upload__in=PriceUpload.objects.values("pk")).values_list("product", "month")
    yield from (f"Inserted, or its upload was removed: prices of {product} {month}." for product, month in strays)
