from importlib import import_module

from django.apps import AppConfig
from django.utils.module_loading import autodiscover_modules


class AccountsConfig(AppConfig):
    name = "lifequiz.accounts"

    def ready(self) -> None:
        autodiscover_modules("personal_data")
        import_module("lifequiz.accounts.throttling")
