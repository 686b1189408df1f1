"""Everything that can be set is an environment variable; docs/deployment.md lists them."""

from datetime import timedelta
from pathlib import Path
from typing import Any
from urllib.parse import urlsplit

import environ
from csp.constants import NONE, SELF
from django.conf import global_settings
from platformdirs import user_data_dir

from products.upkeep.secret import key_in

env = environ.Env()

# A wheel carries templates and static files inside this package; a checkout has them beside it.
PACKAGE_DIR = Path(__file__).resolve().parent
ASSETS_DIR = PACKAGE_DIR if (PACKAGE_DIR / "templates").is_dir() else PACKAGE_DIR.parent
DATA_DIR = Path(env.str("RULEBOOK_DATA_DIR", "") or user_data_dir("rulebook", appauthor=False)).expanduser().resolve()
DATA_DIR.mkdir(mode=0o700, parents=True, exist_ok=True)

DEBUG = env.bool("RULEBOOK_DEBUG", False)
SECRET_KEY_IS_GIVEN = bool(env.str("RULEBOOK_SECRET_KEY", ""))
SECRET_KEY = env.str("RULEBOOK_SECRET_KEY") if SECRET_KEY_IS_GIVEN else key_in(DATA_DIR)
TWO_PERSON_WITHDRAWAL = env.bool("RULEBOOK_TWO_PERSON_WITHDRAWAL", False)
REQUIRE_LOGIN = env.bool("RULEBOOK_REQUIRE_LOGIN", False)
UPLOADS_PER_MINUTE = env.int("RULEBOOK_UPLOADS_PER_MINUTE", 600)
SIGN_INS_PER_MINUTE = env.int("RULEBOOK_SIGN_INS_PER_MINUTE", 30)
STALL_SECONDS = env.float("RULEBOOK_STALL_SECONDS", 15)
# Addresses that may take seconds to read, and so are kept off the readers' threads.
SLOW_PAGES = r"/filings/|/prices/uploads/|/audit/integrity/|(/api/v1)?/audit/.*format=|[^?]*(evidence|\.docx)"

PUBLIC_URL = env.str("RULEBOOK_URL", "").rstrip("/")
ALLOWED_HOSTS = ["127.0.0.1", "localhost", "[::1]", *env.list("RULEBOOK_HOSTS", default=[])]
if PUBLIC_URL:
    ALLOWED_HOSTS.append(urlsplit(PUBLIC_URL).hostname or "")
    CSRF_TRUSTED_ORIGINS = [PUBLIC_URL]
HTTPS = PUBLIC_URL.startswith("https://")
PROXIES = env.int("RULEBOOK_PROXIES", int(HTTPS))
if HTTPS:
    SECURE_PROXY_SSL_HEADER = ("HTTP_X_FORWARDED_PROTO", "https")
    SECURE_SSL_REDIRECT = SESSION_COOKIE_SECURE = CSRF_COOKIE_SECURE = True
    SECURE_HSTS_INCLUDE_SUBDOMAINS = SECURE_HSTS_PRELOAD = True
    SECURE_HSTS_SECONDS = 365 * 24 * 3600
    SECURE_REDIRECT_EXEMPT = ["^healthz$"]
CONTENT_SECURITY_POLICY = {
    "DIRECTIVES": {
        "default-src": [NONE],
        "script-src": [SELF],
        "style-src": [SELF],
        "img-src": [SELF, "data:"],
        "connect-src": [SELF],
        "form-action": [SELF],
        "base-uri": [NONE],
        "frame-ancestors": [NONE],
    }
}

database: dict[str, Any] = {"ENGINE": "django.db.backends.sqlite3", "NAME": DATA_DIR / "rulebook.sqlite3"}
if env.str("DATABASE_URL", ""):
    database = env.db_url()
if "sqlite" in database["ENGINE"]:
    database["OPTIONS"] = {
        "transaction_mode": "IMMEDIATE",
        "timeout": 30,
        # Without recursive triggers, INSERT OR REPLACE slips past the append-only ones.
        "init_command": "PRAGMA recursive_triggers=ON; PRAGMA synchronous=FULL",
    }
else:
    database["OPTIONS"] = {"connect_timeout": 5} | database.get("OPTIONS", {})
DATABASES = {"default": database | {"CONN_MAX_AGE": None, "CONN_HEALTH_CHECKS": True}}
DEFAULT_AUTO_FIELD = "django.db.models.BigAutoField"

INSTALLED_APPS = [
    "config",
    "products",
    "calculators",
    "django.contrib.auth",
    "django.contrib.contenttypes",
    "django.contrib.messages",
    "django.contrib.sessions",
    "django.contrib.staticfiles",
    "django.forms",
    "axes",
    "django_htmx",
    "drf_spectacular",
    "drf_spectacular_sidecar",
    "simple_history",
    "template_partials",
]
MIDDLEWARE = [
    "django.middleware.security.SecurityMiddleware",
    "products.web.compression.CompressionMiddleware",
    "products.web.static_files.StaticFilesMiddleware",
    "products.web.middleware.content_policy",
    "django.middleware.clickjacking.XFrameOptionsMiddleware",
    "products.api.service.healthz_first",
    "django.contrib.sessions.middleware.SessionMiddleware",
    "django.middleware.common.CommonMiddleware",
    "django.contrib.auth.middleware.AuthenticationMiddleware",
    "django.contrib.messages.middleware.MessageMiddleware",
    "django_htmx.middleware.HtmxMiddleware",
    "products.web.middleware.GuardMiddleware",
    "django.middleware.csrf.CsrfViewMiddleware",
    "axes.middleware.AxesMiddleware",
]
ROOT_URLCONF = "config.urls"
TEMPLATES = [
    {
        "BACKEND": "django.template.backends.django.DjangoTemplates",
        "DIRS": [ASSETS_DIR / "templates"],
        "APP_DIRS": True,
        "OPTIONS": {
            "context_processors": [
                "django.template.context_processors.request",
                "django.contrib.messages.context_processors.messages",
                "products.pages.header.header",
            ],
            "builtins": [
                "django.templatetags.static",
                "template_partials.templatetags.partials",
                "products.pages.addresses",
                "products.pages.filters",
                "calculators.web.filters",
                "calculators.web.expiry_views",
                "calculators.web.the_day",
            ],
        },
    }
]
FORM_RENDERER = "products.web.forms.Renderer"
# Served straight from the package, so servers share nothing on disk.
STATIC_URL = "/static/"
STATICFILES_DIRS = [ASSETS_DIR / "static"]
WHITENOISE_USE_FINDERS = True
STORAGES = global_settings.STORAGES | {"staticfiles": {"BACKEND": "products.web.static_files.HashedNames"}}

TIME_ZONE = "America/Chicago"
USE_I18N = False
DATA_UPLOAD_MAX_MEMORY_SIZE = 51 * 2**20
DATA_UPLOAD_MAX_NUMBER_FILES = 1000  # a rulebook's chapters
DATA_UPLOAD_MAX_NUMBER_FIELDS = 10_000

AUTH_USER_MODEL = "products.User"
AUTHENTICATION_BACKENDS = ["axes.backends.AxesStandaloneBackend", "django.contrib.auth.backends.ModelBackend"]
AUTH_PASSWORD_VALIDATORS = [
    {"NAME": "django.contrib.auth.password_validation.MinimumLengthValidator", "OPTIONS": {"min_length": 10}},
    {"NAME": "django.contrib.auth.password_validation.CommonPasswordValidator"},
    {"NAME": "django.contrib.auth.password_validation.UserAttributeSimilarityValidator"},
]
SESSION_COOKIE_AGE = 12 * 3600
CSRF_FAILURE_VIEW = "products.web.errors.csrf_failure"
AXES_FAILURE_LIMIT = 5
AXES_COOLOFF_TIME = timedelta(minutes=15)
AXES_LOCKOUT_PARAMETERS = [["username", "ip_address"]]
AXES_RESET_ON_SUCCESS = True
AXES_RESET_COOL_OFF_ON_FAILURE_DURING_LOCKOUT = False
AXES_CLIENT_IP_CALLABLE = "products.web.limits.client_address"
AXES_LOCKOUT_CALLABLE = "products.web.errors.locked_out"
SIMPLE_HISTORY_HISTORY_CHANGE_REASON_USE_TEXT_FIELD = True

# The book cannot import the calculators, so it is told here what tries a draft, and a term being typed, on them.
DRAFT_EFFECTS = "calculators.web.effects.effects_of"
TERM_PREVIEWS = "calculators.web.previews.previews_of"
# And what gives the figures above a search's results.
SEARCH_ANSWER = "calculators.web.answers.answer_for"

REST_FRAMEWORK = {
    "DEFAULT_AUTHENTICATION_CLASSES": [
        "products.web.authentication.TokenAuthentication",
        "rest_framework.authentication.SessionAuthentication",
    ],
    "DEFAULT_PERMISSION_CLASSES": [],
    "DEFAULT_RENDERER_CLASSES": ["rest_framework.renderers.JSONRenderer"],
    "DEFAULT_SCHEMA_CLASS": "drf_spectacular.openapi.AutoSchema",
    "EXCEPTION_HANDLER": "products.web.errors.api_refusal",
    "URL_FORMAT_OVERRIDE": None,
}
SPECTACULAR_SETTINGS = {
    "TITLE": "Rulebook API",
    "DESCRIPTION": "A futures exchange's rules on any date, and what follows from them.",
    "VERSION": "1",
    "OAS_VERSION": "3.1.0",
    "SCHEMA_PATH_PREFIX": "/api/v1/",
    "SERVE_INCLUDE_SCHEMA": False,
    # Two kinds of result have an `outcome`.
    "ENUM_NAME_OVERRIDES": {
        "MistradeOutcome": ["stands", "cancel", "discretion"],
        "ChangeStatus": ["changed", "added", "repealed", "first_on_file", "revision_not_on_file"],
    },
}

LOGGING = {
    "version": 1,
    "disable_existing_loggers": False,
    "formatters": {"plain": {"format": "{asctime} {levelname} {name}: {message}", "style": "{"}},
    "handlers": {"stderr": {"class": "logging.StreamHandler", "formatter": "plain"}},
    "root": {"handlers": ["stderr"], "level": "WARNING"},
    "loggers": {
        "rulebook": {"level": env.str("RULEBOOK_LOG_LEVEL", "INFO").upper()},
        "django": {"handlers": [], "level": "ERROR"},
        # These quote from what was sent.
        "axes": {"level": "ERROR"},
        "pdfminer": {"level": "CRITICAL"},
    },
}
