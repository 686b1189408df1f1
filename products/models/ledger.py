"""The published book. Database triggers refuse to update or delete these rows."""

from django.db import models


class Action(models.TextChoices):
    PUBLISH = "publish", "published"
    CORRECT = "correct", "corrected"
    POSTPONE = "postpone", "postponed"
    WITHDRAW = "withdraw", "withdrew"
    ATTACH = "attach", "attached official wording to"
    CHECK = "check", "moved the checked-through date of"


class Subject(models.TextChoices):
    EXCHANGE = "exchange"
    CHAPTER = "chapter"
    PRODUCT = "product"
    RULE = "rule"
    WORDING = "wording", "official wording of"
    CHECK = "check", "checked-through date of"


class Entry(models.Model):
    # Counted from 1 with no gaps, so that a removal shows.
    number = models.BigIntegerField(primary_key=True)
    at = models.DateTimeField(db_index=True)
    action = models.CharField(max_length=10, choices=Action)
    username = models.CharField(max_length=150, blank=True)
    reason = models.TextField()
    self_approved = models.BooleanField(default=False)
    publishes = models.OneToOneField("Amendment", models.PROTECT, null=True, related_name="publication")
    withdraws = models.OneToOneField("Amendment", models.PROTECT, null=True, related_name="withdrawal")
    # The SHA-256 of each thing it stored, by name, so that verification can say which was altered.
    manifest = models.JSONField()
    previous_digest = models.CharField(max_length=64)
    digest = models.CharField(max_length=64)


class Record(models.Model):
    """One version of a rule, chapter, product or exchange; or wording, or a checked-through date, added later.

    A version that is merged again is a further record of its amendment, in the entry that caused the merge.
    """

    entry = models.ForeignKey(Entry, models.PROTECT, related_name="records")
    amendment = models.ForeignKey("Amendment", models.PROTECT, null=True, related_name="records")
    subject = models.CharField(max_length=10, choices=Subject, db_index=True)
    exchange = models.CharField(max_length=20)
    chapter = models.CharField(max_length=12)
    number = models.CharField(max_length=40, db_index=True)
    content = models.JSONField()
    # Only where the change has a date of its own, and not its amendment's.
    effective_date = models.DateField(null=True)
    month_only = models.BooleanField(default=False, db_default=False)

    class Meta:
        indexes = [models.Index(fields=["exchange", "chapter", "subject"])]
