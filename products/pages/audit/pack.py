"""The evidence pack: a zip that an auditor can read, print and check without Rulebook."""

import json
import zipfile
from collections.abc import Callable, Iterator
from dataclasses import replace
from functools import partial
from pathlib import Path
from tempfile import SpooledTemporaryFile
from typing import Any

from django.contrib.staticfiles import finders
from django.http import HttpRequest, HttpResponse, HttpResponseBase
from django.shortcuts import render
from django.template.loader import render_to_string
from django.utils import timezone

from products.accounts.access import requires
from products.amendments.drafting import fetch
from products.audit import verify_pack
from products.audit.evidence import Evidence, of_amendment, of_rule, path_of, safe_name
from products.basics.dates import parse_date
from products.basics.params import Param, read_params
from products.basics.refusals import Invalid, NotFound
from products.models import Role, User
from products.models.database import snapshot
from products.pages.audit.export import as_csv
from products.pages.search import EXCHANGE
from products.web.downloads import Streamed

ZIP = "application/zip"
PERIOD = (
    Param("from", "In force from", parse_date, help="Leave it empty for the first version."),
    Param("to", "Through", parse_date, help="Leave it empty to take in pending versions."),
)
_OF_A_RULE = (
    replace(EXCHANGE, required=True),
    Param("rule", "Rule", required=True, help="Such as 358A01.E."),
    *PERIOD,
)


def _json(value: Any) -> bytes:
    return json.dumps(value, indent=1, default=str).encode()


def _write(archive: zipfile.ZipFile, evidence: Evidence, username: str) -> None:
    digests: dict[str, str] = {}

    def add(name: str, data: bytes) -> None:
        digests[name] = verify_pack.sha256(data)
        archive.writestr(name, data)

    for document in evidence.documents():
        add(path_of(document), bytes(document.data))
    ledger, sealed = evidence.ledger, _json(list(evidence.sealed()))
    context = {
        "evidence": evidence,
        "events": evidence.trail[:][::-1],
        "faults": [*verify_pack.ledger_faults(ledger), *verify_pack.sealed_faults(ledger, json.loads(sealed), digests)],
        "head": ledger[-1],
        "made_at": timezone.now(),
        "made_by": username,
        "style": Path(str(finders.find("rulebook.css"))).read_text(encoding="utf-8"),
    }
    for page in ("summary.html", "redlines.html"):
        add(page, render_to_string(f"audit/pack/{page}", context).encode())
    add("trail.csv", b"".join(as_csv(evidence.trail)))
    add("ledger.json", _json(ledger))
    add("sealed.json", sealed)
    add("verify.py", Path(verify_pack.__file__).read_bytes())
    archive.writestr(verify_pack.SUMS, verify_pack.sums(digests))


def _pieces(file: Any) -> Iterator[bytes]:
    with file:
        file.seek(0)
        yield from iter(partial(file.read, 2**18), b"")


def pack(username: str, gather: Callable[[], Evidence]) -> Streamed:
    """All of one moment. It is made whole before any is sent, so that a failure is never half a zip."""
    file = SpooledTemporaryFile(2**22)  # noqa: SIM115 (closed once it has been sent)
    with snapshot(), zipfile.ZipFile(file, "w", zipfile.ZIP_DEFLATED) as archive:
        evidence = gather()
        _write(archive, evidence, username)
    return Streamed(_pieces(file), f"Evidence-{safe_name(evidence.title, 100)}.zip", ZIP)


@requires(Role.AUDITOR)
def amendment_pack(request: HttpRequest, user: User, pk: int) -> Streamed:
    return pack(user.username, lambda: of_amendment(fetch(pk)))


def _form(request: HttpRequest, errors: dict[str, list[str]]) -> HttpResponse:
    context = {"params": _OF_A_RULE, "data": {"exchange": "cme"} | request.GET.dict(), "errors": errors}
    return render(request, "audit/evidence.html", context, status=400 if errors else 200)


@requires(Role.AUDITOR)
def evidence_page(request: HttpRequest, user: User) -> HttpResponse:
    return _form(request, {})


@requires(Role.AUDITOR)
def rule_pack(request: HttpRequest, user: User) -> HttpResponseBase:
    try:
        return pack(user.username, lambda: of_rule(*read_params(_OF_A_RULE, request.GET).values()))
    except Invalid as invalid:
        return _form(request, invalid.fields)
    except NotFound as missing:
        return _form(request, {"rule": [missing.message]})
