import datetime as dt

from django.db import models
from django.utils import timezone

from products.basics.dates import effective_in_words
from products.basics.values import Month
from products.models.accounts import User
from products.models.history import history_without
from products.models.ledger import Entry, Record, Subject


class Status(models.TextChoices):
    DRAFT = "draft"
    SUBMITTED = "submitted"
    PUBLISHED = "published"
    WITHDRAWN = "withdrawn"
    REPLACED = "replaced"
    DISCARDED = "discarded"


class Amendments(models.Manager["Amendment"]):
    def in_edition(self, head: int) -> models.QuerySet["Amendment"]:
        """Published, and not withdrawn, by that ledger entry."""
        return self.filter(publication__lte=head).exclude(withdrawal__lte=head)


class Amendment(models.Model):
    """Once published, only its status changes."""

    exchange = models.CharField(max_length=20)
    reference = models.CharField(max_length=300)
    title = models.CharField(max_length=300)
    filed_date = models.DateField("filing date", null=True)
    effective_date = models.DateField(null=True)
    month_only = models.BooleanField("known only to the month", default=False)
    reason = models.TextField()
    # A correction or postponement takes the place of this one when it is published.
    replaces = models.ForeignKey("self", models.PROTECT, null=True, related_name="replacements")
    # Order among the amendments of one day: its ledger entry's number, or that of the one it corrects.
    place = models.BigIntegerField(null=True)
    # Of the shipped files that it was loaded from; empty for a local amendment.
    bundled_digest = models.CharField(max_length=64, blank=True)

    status = models.CharField(max_length=10, choices=Status, default=Status.DRAFT, db_index=True)
    # Counts every edit, so that a stale save or review is noticed.
    revision = models.PositiveIntegerField(default=0)
    editors = models.ManyToManyField(User, related_name="+")
    findings = models.JSONField(default=list)
    # A withdrawal or postponement that waits for a second admin: who asked, why, and whether to carry it through.
    awaiting = models.JSONField(null=True)
    history = history_without("place", "bundled_digest", "revision", "findings", "awaiting")

    objects = Amendments()

    SEALED = (
        *("exchange", "reference", "title", "filed_date", "effective_date", "month_only", "reason"),
        *("replaces_id", "place", "bundled_digest"),
    )
    OPEN = (Status.DRAFT, Status.SUBMITTED)
    PUBLIC = (Status.PUBLISHED, Status.WITHDRAWN, Status.REPLACED)

    def get_absolute_url(self) -> str:
        return f"/amendments/{self.pk}/"

    @property
    def is_open(self) -> bool:
        return self.status in self.OPEN

    @property
    def approved(self) -> models.QuerySet[Record]:
        """Its records as they were published, without those merged since."""
        return self.records.filter(entry__publishes=self)

    @property
    def when(self) -> str:
        return effective_in_words(self.effective_date, self.month_only) if self.effective_date else "no date yet"


class Change(models.Model):
    """One rule, chapter or product as a draft would leave it."""

    amendment = models.ForeignKey(Amendment, models.PROTECT, related_name="changes")
    subject = models.CharField(max_length=10, choices=Subject)
    chapter = models.CharField(max_length=12)
    number = models.CharField(max_length=40)
    content = models.JSONField()
    # The amendment whose version its author was looking at. Publishing is a conflict if another has come since.
    based_on = models.BigIntegerField(null=True)
    # That version's content, which a merge can change. Null in a draft of 1.0.0.
    found = models.JSONField(null=True)
    # Only where the change has a date of its own, and not its amendment's.
    effective_date = models.DateField(null=True)
    month_only = models.BooleanField("known only to the month", default=False, db_default=False)
    history = history_without("based_on", "found")

    class Meta:
        constraints = [
            models.UniqueConstraint(fields=["amendment", "subject", "number", "effective_date"], name="one_a_day"),
            models.UniqueConstraint(
                fields=["amendment", "subject", "number"],
                condition=models.Q(effective_date=None),
                name="one_change_each",
            ),
        ]

    @property
    def name(self) -> str:
        return f"{self.subject.capitalize()} {self.number}"

    @property
    def effective(self) -> Month | dt.date | None:
        return Month.of(self.effective_date) if self.effective_date and self.month_only else self.effective_date


class Document(models.Model):
    """A source file, kept in the database so that backups and other servers have it."""

    amendment = models.ForeignKey(Amendment, models.PROTECT, related_name="documents")
    entry = models.ForeignKey(Entry, models.PROTECT, null=True, related_name="documents")
    name = models.CharField(max_length=200)
    sha256 = models.CharField("SHA-256", max_length=64)
    data = models.BinaryField()
    history = history_without("data", "entry")


class Upload(models.Model):
    """A filing while it is read, and while its importer looks over the findings."""

    user = models.ForeignKey(User, models.PROTECT)
    at = models.DateTimeField(default=timezone.now)
    name = models.CharField(max_length=200)
    data = models.BinaryField()
    # Shared by files that are to make one draft.
    batch = models.CharField(max_length=16, default="", db_default="")
    pages = models.PositiveIntegerField(default=0, db_default=0)
    pages_read = models.PositiveIntegerField(default=0, db_default=0)
    is_read = models.BooleanField(default=False, db_default=False)
    # Its lines so far; once it is read, the filing.
    reading = models.BinaryField(null=True)
    refusal = models.TextField(default="", db_default="")
    refusal_status = models.PositiveSmallIntegerField(default=0, db_default=0)
    corrections = models.JSONField(null=True)
    # While its rules are going into a draft, which also takes several requests.
    draft = models.ForeignKey(Amendment, models.PROTECT, null=True, related_name="uploads")
    rules_laid = models.PositiveIntegerField(default=0, db_default=0)

    def get_absolute_url(self) -> str:
        return f"/filings/batches/{self.batch}/" if self.batch else f"/filings/{self.pk}/"
