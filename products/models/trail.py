"""The audit trail. Each event is written as it happens, never changes, and is sealed by the next ledger entry."""

from django.db import models
from django.db.models.functions import Upper

from products.models.amendments import Amendment
from products.models.ledger import Entry


class TrailEvent(models.Model):
    at = models.DateTimeField()
    user = models.CharField(max_length=150, blank=True)
    action = models.CharField(max_length=20)
    subject = models.TextField()
    url = models.TextField(blank=True)
    reason = models.TextField(blank=True)
    changes = models.JSONField()
    authors = models.JSONField(default=list)
    self_approved = models.BooleanField(default=False)
    exchange = models.CharField(max_length=20, blank=True)
    effective = models.DateField(null=True)
    approximate = models.BooleanField(default=False)
    # Without constraints: an entry's event is written first, so that the entry can seal it.
    entry = models.OneToOneField(Entry, models.DO_NOTHING, null=True, db_constraint=False, related_name="event")
    amendment = models.ForeignKey(Amendment, models.DO_NOTHING, null=True, db_constraint=False, related_name="+")
    # Unless it is of an entry: the kind of history row that it tells of, and which.
    source = models.CharField(max_length=30, blank=True)
    source_id = models.BigIntegerField(null=True)
    # Pairs: a topic, such as "rule 358A01.E", and the page that shows what an entry did to it.
    topics = models.JSONField(default=list)
    digest = models.CharField(max_length=64)

    class Meta:
        indexes = [
            models.Index(fields=["at", "id"]),
            models.Index(fields=["action", "at", "id"]),
            models.Index(Upper("user"), "at", "id", name="products_trail_by_user"),
        ]


class Topic(models.Model):
    """Finds the events of one rule, chapter or amendment."""

    event = models.ForeignKey(TrailEvent, models.DO_NOTHING, db_constraint=False, related_name="+")
    name = models.CharField(max_length=60)

    class Meta:
        indexes = [models.Index(fields=["name", "event"])]
