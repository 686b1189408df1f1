"""What a withdrawal or a postponement would do, shown before it is confirmed."""

from django.conf import settings
from django.http import HttpRequest, HttpResponse
from django.shortcuts import render

from products.amendments.drafting import fetch
from products.amendments.workflow import Step, preview
from products.basics.params import Param, flag, parse_flag, parse_id, read_params
from products.models import User
from products.terms.contents import validated

CARRY = Param("carry", "Merge later amendments", parse_flag, default=True)
# The buttons that ask for a preview also say which way.
_PREVIEWS = {"merged": True, "whole": False}


def step_in(request: HttpRequest) -> Step:
    data = request.POST
    given = read_params([flag("acknowledge", ""), Param("revision", "", parse_id), CARRY], data)
    if way := data.get("preview"):
        given |= {"preview": True, "carry": _PREVIEWS.get(way, True)}
    return validated(Step, given | {name: data.get(name) for name in ("reason", "effective", "stamp")})


def confirm_page(request: HttpRequest, user: User, pk: int, name: str, step: Step) -> HttpResponse:
    with preview(name, pk, user, step) as review:
        amendment = fetch(pk)
        waits = settings.TWO_PERSON_WITHDRAWAL and not (name == "withdraw" and amendment.awaiting)
        context = {"amendment": amendment, "name": name, "review": review, "typed": request.POST, "waits": waits}
        return render(request, "amendments/confirm.html", context)
