"""Turns anything that stops a request into a refusal, as JSON or as a page."""

import logging
from typing import Any

from django.core import exceptions as django_errors
from django.db import DatabaseError, IntegrityError, InterfaceError, connection
from django.http import Http404, HttpRequest, HttpResponse, JsonResponse, UnreadablePostError
from django.http.multipartparser import MultiPartParserError
from django.template.loader import render_to_string
from rest_framework import exceptions as api_errors

from products.basics.refusals import Forbidden, Invalid, NotFound, Refusal, SignInNeeded, TooLarge, TooMany, Unavailable
from products.web.limits import Busy
from products.web.resend import AS_ALERT, offer_resend, to_sign_in

log = logging.getLogger("rulebook.errors")


class _Failure(Refusal):
    code, heading, status = "server_error", "Something went wrong", 500


def as_refusal(error: BaseException | None) -> Refusal | None:
    match error:
        case Refusal():
            return error
        case Http404():
            return NotFound("There is nothing at this address.")
        case django_errors.RequestDataTooBig() | django_errors.TooManyFieldsSent() | django_errors.TooManyFilesSent():
            return TooLarge("The request is larger than this server accepts.")
        case MultiPartParserError() | UnreadablePostError():
            return Invalid("The upload arrived incomplete. Send it again.", field="file")
        case api_errors.ParseError() | api_errors.UnsupportedMediaType():
            return Invalid(str(error.detail), field="body")
        case api_errors.AuthenticationFailed():
            return SignInNeeded(str(error.detail))
        case api_errors.PermissionDenied() | django_errors.PermissionDenied():
            return Forbidden(str(error))
        case api_errors.APIException():
            refusal = Refusal(str(error.detail))
            refusal.code, refusal.status = error.default_code, error.status_code
            return refusal
        case DatabaseError() | InterfaceError() | OSError() if not isinstance(error, IntegrityError):
            cause = (str(error).splitlines() or [""])[0]
            log.error("storage failed: %s", cause)
            if not connection.in_atomic_block:
                connection.close()
            return Unavailable(f"Nothing was saved, because {_storage_fault(cause)}. Try again once that is put right.")
    return None


def _storage_fault(cause: str) -> str:
    """Without the database's own words, which may name hosts and paths."""
    if any(words in cause for words in ("full", "No space", "too large", "I/O error")):
        return "the server's disk is full or failing"
    if any(words in cause.lower() for words in ("readonly", "read-only")):
        return "the database is read-only"
    return "the database is busy or cannot be reached"


def _headers(refusal: Refusal) -> dict[str, str]:
    wait = "2" if isinstance(refusal, Busy) else "60"
    return {401: {"WWW-Authenticate": "Token"}, 429: {"Retry-After": wait}}.get(refusal.status, {})


def _json(refusal: Refusal) -> HttpResponse:
    return JsonResponse(refusal.as_json(), status=refusal.status, headers=_headers(refusal))


def api_refusal(error: Exception, context: Any) -> HttpResponse | None:
    if isinstance(error, RecursionError):
        return _json(Invalid("It is nested too deeply.", field="body"))
    return _json(refusal) if (refusal := as_refusal(error)) else None


def refused(request: HttpRequest, refusal: Refusal) -> HttpResponse:
    if request.path.startswith("/api/v1/") or request.path == "/healthz":
        return _json(refusal)
    if isinstance(refusal, SignInNeeded):
        return to_sign_in(request)
    headers, context = _headers(refusal), {"refusal": refusal}
    if request.headers.get("HX-Request"):
        page, headers = render_to_string("parts/refusal.html", context), headers | AS_ALERT
    elif refusal.status >= 500 or not hasattr(request, "user"):
        page = render_to_string("failure.html", context)
    else:
        page = render_to_string("refused.html", context, request)
    return HttpResponse(page, status=refusal.status, headers=headers)


def bad_request(request: HttpRequest, exception: Exception) -> HttpResponse:
    if isinstance(exception, django_errors.DisallowedHost):
        return refused(request, Invalid("This server does not answer to that host name. Add it to RULEBOOK_HOSTS."))
    return refused(request, as_refusal(exception) or Invalid("The request could not be read."))


def not_found(request: HttpRequest, exception: Exception) -> HttpResponse:
    return refused(request, NotFound("There is nothing at this address."))


def failure(request: HttpRequest) -> HttpResponse:
    return refused(request, _Failure("The fault is ours, and it has been logged. Nothing was saved."))


def csrf_failure(request: HttpRequest, reason: str = "") -> HttpResponse:
    return offer_resend(request) or refused(
        request, Forbidden("That form has expired, or did not come from this site. Copy what you typed, then reload.")
    )


def locked_out(request: HttpRequest, *ignored: Any) -> HttpResponse:
    return refused(request, TooMany("Too many sign-ins have failed. This account is locked here for 15 minutes."))
