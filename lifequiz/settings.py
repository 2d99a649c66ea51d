"""Django settings. Whatever differs between sites comes from the environment."""

import os
from datetime import timedelta
from pathlib import Path
from urllib.parse import urlsplit

from django.contrib.messages import constants as messages

from lifequiz import environment

PACKAGE_DIR = Path(__file__).resolve().parent
# A wheel carries templates/ and static/ inside the package; a checkout has them beside it.
ASSETS_DIR = PACKAGE_DIR if (PACKAGE_DIR / "templates").is_dir() else PACKAGE_DIR.parent
LIFEQUIZ_HOME = environment.home()
SITE_URL = environment.site_url()

DEBUG = environment.flag("LIFEQUIZ_DEBUG")
SECRET_KEY = environment.secret_key()
ALLOWED_HOSTS = ["localhost", "127.0.0.1", "[::1]"]
if SITE_URL:
    ALLOWED_HOSTS.append(urlsplit(SITE_URL).hostname or "")
    CSRF_TRUSTED_ORIGINS = [SITE_URL]

INSTALLED_APPS = [
    "lifequiz",
    "lifequiz.accounts",
    "lifequiz.practice",
    "lifequiz.exams",
    "lifequiz.progress",
    "lifequiz.courses",
    "lifequiz.authoring",
    "lifequiz.lab",
    "lifequiz.operations",
    "problems",
    "django.contrib.auth",
    "django.contrib.contenttypes",
    "django.contrib.humanize",
    "django.contrib.messages",
    "django.contrib.sessions",
    "django.contrib.staticfiles",
    "django.forms",
    "django_htmx",
    "axes",
]

MIDDLEWARE = [
    "lifequiz.operations.proxy.behind_a_proxy",
    "django.middleware.security.SecurityMiddleware",
    "whitenoise.middleware.WhiteNoiseMiddleware",
    "lifequiz.middleware.page_headers",
    "django.middleware.clickjacking.XFrameOptionsMiddleware",
    "django.contrib.sessions.middleware.SessionMiddleware",
    "django.middleware.common.CommonMiddleware",
    "django.middleware.csrf.CsrfViewMiddleware",
    "django.contrib.auth.middleware.AuthenticationMiddleware",
    "django.contrib.messages.middleware.MessageMiddleware",
    "lifequiz.accounts.middleware.AccountMiddleware",
    "lifequiz.operations.limits.LimitsMiddleware",
    "axes.middleware.AxesMiddleware",
]

ROOT_URLCONF = "lifequiz.urls"
WSGI_APPLICATION = "lifequiz.wsgi.application"
TEMPLATES = [
    {
        "BACKEND": "django.template.backends.django.DjangoTemplates",
        "DIRS": [ASSETS_DIR / "templates"],
        "APP_DIRS": True,
        "OPTIONS": {
            "builtins": ["lifequiz.times"],
            "context_processors": [
                "django.template.context_processors.request",
                "django.contrib.auth.context_processors.auth",
                "django.contrib.messages.context_processors.messages",
                "lifequiz.navigation.navigation",
            ],
        },
    },
]
FORM_RENDERER = "lifequiz.forms.Renderer"
MESSAGE_TAGS = {messages.SUCCESS: "right", messages.ERROR: "wrong"}

DATABASES = {"default": environment.database(LIFEQUIZ_HOME)}
DEFAULT_AUTO_FIELD = "django.db.models.BigAutoField"

AUTH_USER_MODEL = "accounts.User"
LOGIN_URL = "/accounts/sign-in/"
LOGIN_REDIRECT_URL = LOGOUT_REDIRECT_URL = "/"
AUTHENTICATION_BACKENDS = [
    "axes.backends.AxesStandaloneBackend",
    "django.contrib.auth.backends.ModelBackend",
]
PASSWORD_HASHERS = ["lifequiz.accounts.hashers.Argon2"]
AUTH_PASSWORD_VALIDATORS = [
    {"NAME": f"django.contrib.auth.password_validation.{name}Validator"}
    for name in ("MinimumLength", "CommonPassword", "NumericPassword", "UserAttributeSimilarity")
]
PASSWORD_RESET_TIMEOUT = 3 * 24 * 3600

# A class shares one address, so an address alone is never locked out.
AXES_LOCKOUT_PARAMETERS = [["username", "ip_address"]]
AXES_FAILURE_LIMIT = 8
AXES_COOLOFF_TIME = timedelta(minutes=10)
AXES_RESET_ON_SUCCESS = True
AXES_RESET_COOL_OFF_ON_FAILURE_DURING_LOCKOUT = False
AXES_DISABLE_ACCESS_LOG = True
AXES_USERNAME_CALLABLE = "lifequiz.accounts.throttling.account_key"
AXES_LOCKOUT_CALLABLE = "lifequiz.accounts.views.entry.locked_out"

EMAIL_HOST = environment.smtp_host(SITE_URL)
EMAIL_PORT = environment.smtp_port()
EMAIL_HOST_USER = os.environ.get("LIFEQUIZ_SMTP_USER", "")
EMAIL_HOST_PASSWORD = os.environ.get("LIFEQUIZ_SMTP_PASSWORD", "")
EMAIL_USE_SSL = EMAIL_PORT == 465
EMAIL_USE_TLS = not EMAIL_USE_SSL and (EMAIL_PORT == 587 or bool(EMAIL_HOST_PASSWORD))
EMAIL_TIMEOUT = 10
DEFAULT_FROM_EMAIL = os.environ.get("LIFEQUIZ_EMAIL_FROM", f"lifequiz@{ALLOWED_HOSTS[-1]}")

SESSION_COOKIE_NAME = "lifequiz_session"
CSRF_COOKIE_NAME = "lifequiz_csrf"
SESSION_COOKIE_AGE = 90 * 24 * 3600

PROXIES = environment.proxies()
SECURE_SSL_REDIRECT = SITE_URL.startswith("https:")
SECURE_SSL_HOST = urlsplit(SITE_URL).netloc
SECURE_REDIRECT_EXEMPT = ["^healthz$"]
SESSION_COOKIE_SECURE = CSRF_COOKIE_SECURE = SECURE_HSTS_INCLUDE_SUBDOMAINS = SECURE_SSL_REDIRECT
SECURE_HSTS_SECONDS = 365 * 24 * 3600 if SECURE_SSL_REDIRECT else 0
# Over plain HTTP, as on a classroom network, browsers ignore it and log an error.
SECURE_CROSS_ORIGIN_OPENER_POLICY = "same-origin" if SECURE_SSL_REDIRECT else None
# Preloading HSTS binds a whole domain for years, which is for the domain's owner to choose.
SILENCED_SYSTEM_CHECKS = ["security.W021"]

LARGEST_REQUEST = 32 * 2**20
DATA_UPLOAD_MAX_MEMORY_SIZE = 5 * 2**19  # a form without its files

STATIC_URL = "/static/"
STATIC_ROOT = LIFEQUIZ_HOME / "static"
STATICFILES_DIRS = [ASSETS_DIR / "static"]
STORAGES = {
    "default": {"BACKEND": "django.core.files.storage.FileSystemStorage"},
    "staticfiles": {"BACKEND": "lifequiz.storage.StaticStorage"},
}
WHITENOISE_USE_FINDERS = True

LANGUAGE_CODE = "en-gb"
USE_I18N = False
TIME_ZONE = "UTC"

LOGGING = {
    "version": 1,
    "disable_existing_loggers": False,
    "formatters": {"plain": {"format": "{asctime} {levelname} {message}", "style": "{"}},
    "handlers": {
        "stderr": {"class": "logging.StreamHandler", "formatter": "plain"},
        "file": {
            "class": "logging.handlers.RotatingFileHandler",
            "formatter": "plain",
            "filename": LIFEQUIZ_HOME / "lifequiz.log",
            "maxBytes": 2**20,
            "backupCount": 3,
            "encoding": "utf-8",
            "delay": True,
        },
    },
    "root": {"handlers": ["stderr", "file"], "level": "WARNING"},
    "loggers": {
        "django": {"handlers": [], "level": "WARNING"},
        "django.request": {"level": "ERROR"},
        "axes": {"level": "ERROR"},
        "waitress.queue": {"level": "ERROR"},
    },
}
