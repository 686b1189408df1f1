from typing import Any

from django.contrib.auth.base_user import AbstractBaseUser, BaseUserManager
from django.contrib.auth.validators import UnicodeUsernameValidator
from django.db import models
from django.utils import timezone

from products.models.history import history_without


class Role(models.TextChoices):
    """Each may do all that the ones before it may."""

    AUDITOR = "auditor"
    EDITOR = "editor"
    ADMIN = "admin"


class User(AbstractBaseUser):
    """Deactivated, never deleted or renamed: the trail names people by their username."""

    username = models.CharField(max_length=150, unique=True, validators=[UnicodeUsernameValidator()])
    role = models.CharField(max_length=10, choices=Role)
    is_active = models.BooleanField("active", default=True)
    history = history_without("password", "last_login")

    objects = BaseUserManager["User"]()
    USERNAME_FIELD = "username"

    def save(self, *args: Any, **kwargs: Any) -> None:
        # Django saves single fields at sign-in. History would log the rest of a row that may be out of date.
        if kwargs.get("update_fields"):
            User.objects.filter(pk=self.pk).update(**{name: getattr(self, name) for name in kwargs["update_fields"]})
        else:
            super().save(*args, **kwargs)

    def acts_as(self, role: str) -> bool:
        return self.is_active and Role.values.index(self.role) >= Role.values.index(role)

    @property
    def may_draft(self) -> bool:
        return self.acts_as(Role.EDITOR)

    @property
    def may_publish(self) -> bool:
        return self.acts_as(Role.ADMIN)


class Token(models.Model):
    user = models.ForeignKey(User, models.PROTECT, related_name="tokens")
    name = models.CharField(max_length=100)
    digest = models.CharField(max_length=64, unique=True)
    issued_at = models.DateTimeField(default=timezone.now)
    revoked = models.BooleanField(default=False)
    history = history_without("digest", "issued_at")


class SharedSecret(models.Model):
    """The signing key of servers that share a PostgreSQL database."""

    key = models.TextField()
