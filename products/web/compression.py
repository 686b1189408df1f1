import re
from typing import Any

from django.conf import settings
from django.http import HttpRequest
from django.middleware.gzip import GZipMiddleware

_TEXT = re.compile(r"text/|.*(json|xml|javascript|openapi)(;|$)")
_REFUSES_GZIP = re.compile(r"gzip\s*;\s*q=0(\.0*)?\s*(,|$)")


class CompressionMiddleware(GZipMiddleware):
    """Text only. Against BREACH, Django masks the CSRF token afresh in each page and pads by a random length."""

    def process_response(self, request: HttpRequest, response: Any) -> Any:
        # Padding only slows another site that measures a signed-in reader's pages, so it gets none compressed.
        is_probed = (
            request.META.get("HTTP_SEC_FETCH_SITE") in ("cross-site", "same-site")
            and settings.SESSION_COOKIE_NAME in request.COOKIES
        )
        is_whole_text = response.status_code != 206 and _TEXT.match(response.get("Content-Type", ""))
        if is_probed or not is_whole_text or _REFUSES_GZIP.search(request.META.get("HTTP_ACCEPT_ENCODING", "")):
            return response
        return super().process_response(request, response)
