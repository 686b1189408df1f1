"""Stored prices. They are append-only like the book, but outside its ledger, so that a day's prices flush no cache."""

from django.db import models


class PriceUpload(models.Model):
    at = models.DateTimeField(db_index=True)
    username = models.CharField(max_length=150, blank=True)
    reason = models.TextField()


class PriceRun(models.Model):
    """The days of one contract that one upload added or corrected. The latest run that has a day prevails."""

    upload = models.ForeignKey(PriceUpload, models.PROTECT, related_name="runs")
    product = models.CharField(max_length=12)
    month = models.CharField(max_length=7)
    first_date = models.DateField()
    last_date = models.DateField()
    added = models.PositiveIntegerField()  # how many of its days had no price before
    # {"2010-07-02": "settlement|reference price|index close"}, less any blanks at the end. Text keeps decimals exact.
    days = models.JSONField()

    class Meta:
        indexes = [models.Index(fields=["product", "month"])]
