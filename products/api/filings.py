import datetime as dt
from typing import Any

from django.http import HttpResponse
from pydantic import BaseModel, Field
from rest_framework.request import Request

from products.accounts.access import check_role
from products.amendments.review import Caution, Review
from products.basics.params import flag, read_params, refuse_unknown
from products.filings.attach import attach
from products.filings.filing import Fate, FiledChapter, FiledRule, Filing, Finding
from products.filings.importing import checked_details, draft_from, proposed_details
from products.filings.read.reader import read_filing
from products.models import Role, Status, User
from products.pages.importing import uploaded
from products.pages.search import EXCHANGE
from products.web.api import Endpoint, documented, param_schema, query, reply

_PARAMS = (EXCHANGE, flag("attach", "Attach", "Give bundled versions their official wording instead (admin)."))


class FilingOut(BaseModel, from_attributes=True):
    reference: str | None
    filed: dt.date | None
    effective: dt.date | None
    title: str
    chapters: list[FiledChapter] = []
    rules: list[FiledRule]
    findings: list[Finding]
    words: dict[Fate, int] = Field({}, description="How many of the source's words met each fate.")


class ImportOut(FilingOut):
    id: int | None = None
    status: Status | None = None
    url: str | None = None
    warnings: list[Caution] = []
    attached: str | None = None


def imported(filing: Filing, name: str, data: bytes, exchange: str | None, user: User | None) -> ImportOut:
    draft = draft_from(filing, checked_details(proposed_details(filing, name, exchange)), name, data, user)
    made = {"id": draft.pk, "status": draft.status, "url": draft.get_absolute_url(), "findings": draft.findings}
    return ImportOut(**dict(FilingOut.model_validate(filing)) | made, warnings=Review(draft).cautions)


_FORM: dict[str, Any] = {
    "type": "object",
    "properties": {"file": {"type": "string", "format": "binary"}, **{p.name: param_schema(p) for p in _PARAMS}},
    "required": ["file"],
}


class Filings(Endpoint):
    roles = {"POST": Role.EDITOR}

    @documented(
        "import", "Read a filing, and make a draft of it", ImportOut, status=201, request={"multipart/form-data": _FORM}
    )
    def post(self, request: Request) -> HttpResponse:
        query(request, ())
        name, data = uploaded(request)
        refuse_unknown(request.POST, _FORM["properties"])
        asked = read_params(_PARAMS, request.POST)
        user = check_role(request.user, Role.ADMIN if asked["attach"] else Role.EDITOR)
        filing = read_filing(data)
        if asked["attach"]:
            return reply(
                ImportOut(**dict(FilingOut.model_validate(filing)), attached=attach(filing, name, data, user)), 201
            )
        return reply(imported(filing, name, data, asked["exchange"], user), 201)
