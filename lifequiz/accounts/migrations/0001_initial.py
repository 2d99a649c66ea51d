import django.core.validators
import django.utils.timezone
from django.db import migrations, models

import lifequiz.accounts.models


class Migration(migrations.Migration):
    initial = True

    dependencies = []

    operations = [
        migrations.CreateModel(
            name="SitePolicy",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                ("sign_up_open", models.BooleanField(default=True)),
                ("guests_allowed", models.BooleanField(default=True)),
                ("setup_token", models.CharField(blank=True, max_length=64)),
            ],
        ),
        migrations.CreateModel(
            name="User",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                ("password", models.CharField(max_length=128, verbose_name="password")),
                (
                    "last_login",
                    models.DateTimeField(blank=True, null=True, verbose_name="last login"),
                ),
                (
                    "username",
                    models.CharField(
                        max_length=40,
                        unique=True,
                        validators=[
                            django.core.validators.RegexValidator(
                                "^\\w[\\w.\\- ]*\\Z",
                                "Use letters, digits, spaces and . - _ only, and start with a letter or digit.",
                            )
                        ],
                    ),
                ),
                (
                    "folded_username",
                    lifequiz.accounts.models.FoldedUsername(
                        editable=False, max_length=160, unique=True
                    ),
                ),
                ("full_name", models.CharField(blank=True, max_length=100)),
                ("email", models.EmailField(blank=True, max_length=254)),
                ("time_zone", models.CharField(default="UTC", max_length=64)),
                ("is_guest", models.BooleanField(default=False)),
                ("is_instructor", models.BooleanField(default=False)),
                ("is_administrator", models.BooleanField(default=False)),
                ("date_joined", models.DateTimeField(default=django.utils.timezone.now)),
                ("reset_emailed", models.DateTimeField(editable=False, null=True)),
            ],
            options={
                "constraints": [
                    models.UniqueConstraint(
                        condition=models.Q(("email", ""), _negated=True),
                        fields=("email",),
                        name="one_account_per_email",
                    )
                ],
            },
        ),
    ]
