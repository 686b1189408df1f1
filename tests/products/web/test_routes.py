"""Every route, as every role. A route that is not named here fails the test."""

import re

import pytest
from django.db import transaction
from django.test import Client
from django.urls import URLResolver, get_resolver

from tests.drafts import draft

ROLES = ["anyone", "auditor", "editor", "admin"]
# The least role for each method; the first pattern that fits decides.
NEEDS = [
    (r"/healthz|/accounts/(sign-in|first-admin)/", "outsider", "outsider"),
    (r"/accounts/me/", "auditor", "auditor"),
    (r"/accounts/(\d+/)?|.*/checked/", "admin", "admin"),
    (r"(/api/v1)?/audit/.*|.*/evidence(/|.zip)", "auditor", None),
    (r"(/api/v1)?/amendments/\d+/(submit|discard|correct|mend|documents)/|/api/v1/filings/", None, "editor"),
    (r"(/api/v1)?/amendments/\d+/(publish|return|withdraw|postpone)/", None, "admin"),
    (r"(/api/v1)?/amendments/\d+/(marked/|marked.docx|documents/\d+/)?", "auditor", None),
    (r"/amendments/(new/|new-product/|\d+/.*)|/filings/.*", "editor", "editor"),
    (r"/prices/uploads/.*", "editor", "editor"),
    (r"/api/v1/amendments/|(/api/v1)?/prices/", "anyone", "editor"),
    (r"/accounts/sign-out/", None, None),
    (r"(/api/v1)?/calendar/", "anyone", None),
    (
        r"(/api/v1)?/(|(products|calculators|chapters|rules|compare|search|glossary|schema|api/docs)/.*|amendments/(feed/)?)",
        "anyone",
        None,
    ),
]


def routes(patterns, prefix="/"):
    for pattern in patterns:
        route = prefix + str(pattern.pattern)
        yield from routes(pattern.url_patterns, route) if isinstance(pattern, URLResolver) else [route]


@pytest.mark.parametrize("closed", [False, True], ids=["open", "login required"])
@pytest.mark.parametrize("role", ROLES)
def test_every_route(filed_book, account, settings, role, closed):
    pk = draft(account("author", "editor"), {"rule": "358A01.G", "title": "New"})
    stranger = account("stranger", "editor").user.pk
    client = Client() if role == "anyone" else account("walker", role)
    settings.REQUIRE_LOGIN = closed
    for route in routes(get_resolver().url_patterns):
        number = "358A01.E" if re.search("/rules?/", route) else "358A"
        fills = {
            "exchange": "cme",
            "number": number,
            "code": "358A",
            "name": "strikes",
            "document": 1,
            "batch": "none",
            "pk": stranger if "accounts" in route else pk,
        }
        path = re.sub(r"<\w+:(\w+)>", lambda found, fills=fills: str(fills[found[1]]), route)
        needs = next(methods for pattern, *methods in NEEDS if re.fullmatch(pattern, path))
        ways = [(client, {}), (client, {"HX-Request": "true"})]
        ways += [(client.api, {})] if role != "anyone" and "/v1/" in path else []
        for method, least in zip(("GET", "POST"), needs, strict=True):
            least = "anyone" if least == "outsider" else "auditor" if least == "anyone" and closed else least
            for sender, headers in ways if least else ():
                with transaction.atomic():
                    response = sender.generic(method, path, headers=headers)
                    transaction.set_rollback(True)
                status = 401 if response.get("Location", "").startswith("/accounts/sign-in/") else response.status_code
                refusal = None if ROLES.index(role) >= ROLES.index(least) else 401 if role == "anyone" else 403
                assert (status if status in (401, 403) or status >= 500 else None) == refusal, (method, path, headers)
