import unicodedata
from typing import Any, ClassVar

from django.contrib.auth.base_user import AbstractBaseUser, BaseUserManager
from django.core.validators import RegexValidator
from django.db import models
from django.utils import timezone


def fold(name: str) -> str:
    """The form in which names are compared. SQLite itself ignores case in ASCII only."""
    return unicodedata.normalize("NFKC", name).strip().casefold()


class FoldedUsername(models.CharField):
    """Follows the username on every save, `bulk_create` included."""

    def pre_save(self, model_instance: Any, add: bool) -> str:
        folded = fold(model_instance.username)
        setattr(model_instance, self.attname, folded)
        return folded


class UserManager(BaseUserManager["User"]):
    def create_user(self, username: str, password: str | None = None, **fields: Any) -> "User":
        user = self.model(username=username, **fields)
        user.set_password(password)
        user.save()
        return user

    def create_superuser(self, username: str, password: str | None = None) -> "User":
        return self.create_user(username, password, is_administrator=True, is_instructor=True)

    def accounts(self) -> models.QuerySet["User"]:
        return self.filter(is_guest=False)

    def named(self, name_or_email: str) -> models.QuerySet["User"]:
        """The account with this username or email address, in any letter case."""
        if "@" in name_or_email:
            return self.accounts().filter(email=name_or_email.strip().lower())
        return self.accounts().filter(folded_username=fold(name_or_email))

    def search(self, text: str) -> models.QuerySet["User"]:
        matches = (
            models.Q(folded_username__contains=fold(text))
            | models.Q(full_name__icontains=text)
            | models.Q(email__icontains=text)
        )
        staff_first = ["-is_administrator", "-is_instructor", "folded_username"]
        return self.accounts().filter(matches).order_by(*staff_first)

    def get_by_natural_key(self, username: str | None) -> "User":
        return self.named(username or "").get()


class User(AbstractBaseUser):
    """A person with an account, or a guest who is known only by a session."""

    username = models.CharField(
        max_length=40,
        unique=True,
        validators=[
            RegexValidator(
                r"^\w[\w.\- ]*\Z",
                "Use letters, digits, spaces and . - _ only, and start with a letter or digit.",
            )
        ],
    )
    folded_username = FoldedUsername(max_length=160, unique=True, editable=False)
    full_name = models.CharField(max_length=100, blank=True)
    email = models.EmailField(blank=True)
    time_zone = models.CharField(max_length=64, default="UTC")
    is_guest = models.BooleanField(default=False)
    is_instructor = models.BooleanField(default=False)
    is_administrator = models.BooleanField(default=False)
    date_joined = models.DateTimeField(default=timezone.now)
    reset_emailed = models.DateTimeField(null=True, editable=False)

    objects: ClassVar[UserManager] = UserManager()

    USERNAME_FIELD = "username"
    EMAIL_FIELD = "email"

    class Meta:
        constraints = [
            models.UniqueConstraint(
                fields=["email"], condition=~models.Q(email=""), name="one_account_per_email"
            )
        ]

    def __str__(self) -> str:
        return self.display_name

    def save(self, *args: Any, **kwargs: Any) -> None:
        self.email = self.email.lower()
        super().save(*args, **kwargs)

    @property
    def display_name(self) -> str:
        return "Guest" if self.is_guest else self.full_name or self.username

    @property
    def has_account(self) -> bool:
        return not self.is_guest

    @property
    def can_teach(self) -> bool:
        return self.is_instructor or self.is_administrator


class SitePolicy(models.Model):
    """The administrator's choices: at most one row."""

    sign_up_open = models.BooleanField(default=True)
    guests_allowed = models.BooleanField(default=True)
    setup_token = models.CharField(max_length=64, blank=True)

    def __str__(self) -> str:
        return "Site policy"

    @classmethod
    def current(cls) -> "SitePolicy":
        return cls.objects.filter(pk=1).first() or cls(pk=1)
