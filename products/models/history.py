"""django-simple-history, with a word for what was done beside its who, when and why."""

from typing import Any

from django.db import models
from django.dispatch import receiver
from simple_history.models import HistoricalRecords
from simple_history.signals import pre_create_historical_record


class Acted(models.Model):
    history_action = models.CharField(max_length=20, default="edit")

    class Meta:
        abstract = True


def history_without(*fields: str) -> Any:
    return HistoricalRecords(bases=[Acted], excluded_fields=list(fields))


@receiver(pre_create_historical_record)
def _note_action(instance: Any, history_instance: Any, **signal: Any) -> None:
    history_instance.history_action = getattr(instance, "_history_action", "edit")


def _sign(row: Any, user: Any, action: str, reason: str) -> None:
    row._history_user, row._history_action, row._change_reason = user, action, reason


def save_as(row: Any, user: Any, action: str, reason: str = "") -> None:
    """Always the whole row: with `update_fields`, history can log values that were never stored."""
    _sign(row, user, action, reason)
    row.save()


def delete_as(row: Any, user: Any, action: str, reason: str = "") -> None:
    _sign(row, user, action, reason)
    row.delete()
