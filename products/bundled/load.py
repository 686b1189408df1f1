"""Publishes the shipped book, and corrects it when a later release does."""

from pathlib import Path

from products.amendments.ledger import release, sha256
from products.basics.values import Month
from products.bundled.files import HERE, Bundled, read_bundled
from products.models import Amendment, Status
from products.models.database import writing
from products.terms.contents import stored


def _publish(bundled: Bundled) -> bool:
    header = bundled.header
    digest = sha256([header.model_dump(mode="json", exclude={"fingerprint"}), *map(stored, bundled.contents)])
    loaded = Amendment.objects.filter(exchange=header.exchange, reference=header.reference).exclude(bundled_digest="")
    last = loaded.order_by("pk").last()
    # One that was withdrawn or corrected here stays as it was left.
    if last and (last.bundled_digest == digest or last.status != Status.PUBLISHED):
        return False
    effective = header.effective
    amendment = Amendment(
        **header.model_dump(include={"exchange", "reference", "title", "reason"}),
        filed_date=header.filed,
        effective_date=effective.first_day if isinstance(effective, Month) else effective,
        month_only=isinstance(effective, Month),
        replaces=last,
        bundled_digest=digest,
    )
    release(amendment, bundled.contents, None)
    return True


def load_bundled(root: Path = HERE) -> int:
    """How many amendments it published or corrected."""
    book = read_bundled(root)
    with writing():
        return sum([_publish(bundled) for bundled in book])
