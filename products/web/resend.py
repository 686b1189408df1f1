"""Keeps what was typed when a form arrives after its sign-in or its CSRF token has expired."""

from urllib.parse import urlencode

from django.core import signing
from django.http import HttpRequest, HttpResponse, HttpResponseRedirect
from django.shortcuts import render
from django.template.loader import render_to_string

SIGN_IN = "/accounts/sign-in/"
# Shown above the page, so that what was typed stays where it is.
AS_ALERT = {"HX-Retarget": "#alerts", "HX-Reswap": "innerHTML", "HX-Push-Url": "false"}


def _typed(request: HttpRequest) -> list[tuple[str, str]]:
    """Only from our own pages: another site must not get a form of its choosing one click from being sent."""
    is_ours = request.headers.get("Origin") == f"{request.scheme}://{request.get_host()}"
    if request.method != "POST" or not is_ours or request.path.startswith("/accounts/"):
        return []
    return [(k, str(v)) for k, values in request.POST.lists() for v in values if k != "csrfmiddlewaretoken"]


def to_sign_in(request: HttpRequest) -> HttpResponse:
    if request.headers.get("HX-Request"):
        # Not a redirect, which would put the sign-in page inside the target or lose the form.
        return HttpResponse(render_to_string("accounts/expired.html"), status=401, headers=AS_ALERT)
    if typed := _typed(request):
        kept = signing.dumps([request.get_full_path(), typed], salt="resend", compress=True)
        return render(request, "accounts/sign_in.html", {"kept": kept}, status=401)
    return HttpResponseRedirect(f"{SIGN_IN}?{urlencode({'next': request.get_full_path()})}")


def resend_kept(request: HttpRequest, kept: str) -> HttpResponse | None:
    try:
        action, typed = signing.loads(kept, salt="resend")
    except signing.BadSignature:
        return None
    return render(request, "accounts/resend.html", {"action": action, "typed": typed})


def offer_resend(request: HttpRequest) -> HttpResponse | None:
    if request.headers.get("HX-Request") or not (typed := _typed(request)):
        return None
    return render(request, "accounts/resend.html", {"action": request.get_full_path(), "typed": typed}, status=403)
