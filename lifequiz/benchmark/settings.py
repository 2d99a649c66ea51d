"""The product's settings, with one more route."""

import os

from django.core.exceptions import ImproperlyConfigured

if "LIFEQUIZ_BENCHMARK_PEER" not in os.environ:
    raise ImproperlyConfigured("Run `lifequiz benchmark`, which makes a scratch data folder.")

from lifequiz.settings import *  # noqa: F403

ROOT_URLCONF = "lifequiz.benchmark.bare"
