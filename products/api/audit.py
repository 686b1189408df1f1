from django.http import HttpResponseBase
from rest_framework.request import Request

from products.amendments.drafting import fetch
from products.audit.events import Event
from products.audit.evidence import of_amendment, of_rule
from products.audit.trail import AMENDMENT, EXCHANGE, FILTERS, Trail
from products.basics.params import Param, read_params
from products.models import Role
from products.pages.audit.export import export
from products.pages.audit.pack import PERIOD, ZIP, pack
from products.web.api import PAGE, Endpoint, Paged, documented, paged, query, reply

_FORMAT = Param("format", "Format", choices={"json": "JSON", "csv": "CSV"}, help="CSV holds all that match.")
_PARAMS = (*FILTERS, AMENDMENT, EXCHANGE, PAGE, _FORMAT)


class EventPage(Paged[Event]):
    pass


class Audit(Endpoint):
    roles = {"GET": Role.AUDITOR}

    @documented("audit", "The audit trail, newest first", EventPage, _PARAMS, downloads=["text/csv"])
    def get(self, request: Request) -> HttpResponseBase:
        asked = read_params(_PARAMS, query(request, _PARAMS))
        if asked["format"] == "csv":
            return export(Trail(asked), "csv")
        return reply(EventPage(**paged(request, Trail(asked), asked["page"])))


class AmendmentEvidence(Endpoint):
    roles = {"GET": Role.AUDITOR}

    @documented("amendment_evidence", "An amendment's evidence pack, as a zip", None, downloads=[ZIP])
    def get(self, request: Request, pk: int) -> HttpResponseBase:
        query(request, ())
        return pack(request.user.get_username(), lambda: of_amendment(fetch(pk)))


class RuleEvidence(Endpoint):
    roles = {"GET": Role.AUDITOR}

    @documented("rule_evidence", "The evidence pack of a rule over a period, as a zip", None, PERIOD, downloads=[ZIP])
    def get(self, request: Request, exchange: str, number: str) -> HttpResponseBase:
        period = read_params(PERIOD, query(request, PERIOD)).values()
        return pack(request.user.get_username(), lambda: of_rule(exchange, number, *period))
