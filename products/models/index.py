"""What search and "referred to by" read. Derived from the ledger; no answer depends on it."""

from django.db import models


class Span(models.Model):
    """A rule's wording, with the days it was in force and the ledger entries during which that was so."""

    exchange = models.CharField(max_length=20)
    chapter = models.CharField(max_length=12)
    number = models.CharField(max_length=40)
    title = models.TextField()
    from_date = models.DateField()
    until_date = models.DateField()
    from_entry = models.BigIntegerField()
    until_entry = models.BigIntegerField(null=True)
    body = models.TextField()

    class Meta:
        indexes = [models.Index(fields=["exchange", "chapter"])]


class Mention(models.Model):
    span = models.ForeignKey(Span, models.CASCADE, related_name="mentions")
    target = models.CharField(max_length=40, db_index=True)
