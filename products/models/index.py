"""What search and "referred to by" read. Derived from the ledger; no figure depends on it."""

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
    # The kinds of term that it states, and after a ">" those that it borrows.
    kinds = models.TextField(default="", db_default="")
    body = models.TextField()

    class Meta:
        indexes = [
            models.Index(fields=["exchange", "chapter"]),
            models.Index(fields=["from_date", "until_date", "from_entry", "until_entry"], name="span_clocks"),
        ]


class Mention(models.Model):
    span = models.ForeignKey(Span, models.CASCADE, related_name="mentions")
    target = models.CharField(max_length=40, db_index=True)


class Posting(models.Model):
    """Everything that has one word in one place, such as `title:assignment`."""

    key = models.CharField(max_length=100, primary_key=True)
    # Compressed, with a bit for each span by its id, or for each amendment by its ledger entry.
    members = models.BinaryField()

    class Meta:
        db_table = "products_search"
