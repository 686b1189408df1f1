import logging
import time
from collections.abc import Callable

from csp.utils import build_policy
from django.conf import settings
from django.http import HttpRequest, HttpResponse
from django.utils.cache import patch_vary_headers

from products.accounts.access import check_role
from products.models import Role
from products.web.errors import as_refusal, refused
from products.web.limits import discard_body, limit_upload

log = logging.getLogger("rulebook.requests")
# The API checks for itself, since it also takes tokens.
_ALWAYS_OPEN = ("/accounts/sign-in/", "/accounts/first-admin/", "/api/v1/")


class GuardMiddleware:
    """Applies the limits and closed reading, reports refusals, and logs writes without their query or body."""

    def __init__(self, get_response: Callable[[HttpRequest], HttpResponse]) -> None:
        self.get_response = get_response

    def __call__(self, request: HttpRequest) -> HttpResponse:
        started = time.perf_counter()
        response = self._stopped(request) or self.get_response(request)
        if request.method == "POST" and response.status_code >= 400:
            discard_body(request)
        patch_vary_headers(response, ["HX-Request"])
        # A publication must show at once, and Back must not show what was seen before signing out.
        is_known = settings.SESSION_COOKIE_NAME in request.COOKIES or "HTTP_AUTHORIZATION" in request.META
        response.headers.setdefault("Cache-Control", "private, no-cache, no-store" if is_known else "private, no-cache")
        if request.method not in ("GET", "HEAD") or response.status_code >= 500:
            took = (time.perf_counter() - started) * 1000
            log.info("%s %a %s %.0f ms", request.method, request.path[:200], response.status_code, took)
        return response

    def _stopped(self, request: HttpRequest) -> HttpResponse | None:
        try:
            if request.method not in ("GET", "HEAD"):
                limit_upload(request)
            if settings.REQUIRE_LOGIN and not request.path.startswith(_ALWAYS_OPEN):
                check_role(request.user, Role.AUDITOR)
        except Exception as error:
            if response := self.process_exception(request, error):
                return response
            raise
        return None

    def process_exception(self, request: HttpRequest, error: Exception) -> HttpResponse | None:
        return refused(request, refusal) if (refusal := as_refusal(error)) else None


def content_policy(get_response: Callable[[HttpRequest], HttpResponse]) -> Callable[[HttpRequest], HttpResponse]:
    """Ours has no nonce, so it is built once. django-csp's middleware builds it twice for each request."""
    policy = build_policy()

    def with_policy(request: HttpRequest) -> HttpResponse:
        response = get_response(request)
        if not (settings.DEBUG and response.status_code in (404, 500)):
            response["Content-Security-Policy"] = policy
        return response

    return with_policy
