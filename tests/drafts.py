"""Amending the book through the API, as tests of every part do."""

from django.test import Client

WEEKLY = {"product": "358A", "month": "2014-02", "series": "weekly1", "settlement": "1801"}


def post(client, path, **body):
    response = client.api.post(f"/api/v1/{path}", body, content_type="application/json")
    return response.json() | {"http": response.status_code}


def rule(number, exchange="cme", client=None, **query):
    response = (client or Client()).get(f"/api/v1/rules/{exchange}/{number}/", query)
    return response.json() | {"http": response.status_code}


def weekly_strikes(each_side, terms=None):
    """The change that gives 358A's weeklies this many strikes each side."""
    terms = terms or rule("358A01.E", date="2010-07-06")["terms"]
    (weekly,) = [term for term in terms if term["kind"] == "ladder" and term["families"] == ["weekly"]]
    weekly["tiers"][0]["range"] = str(each_side)
    return {"rule": "358A01.E", "terms": terms}


def _first_tiers(terms):
    """Of 358A's weekly ladder, and of its quarterly one."""
    ladders = [term for term in terms if term["kind"] == "ladder"]
    return [next(t for t in ladders if family in t["families"])["tiers"][0] for family in ("weekly", "quarterly")]


def ladders(date, weekly=None, quarterly=None):
    """The change to those ranges, made to the rule as it stands on that date."""
    terms = rule("358A01.E", date=date)["terms"]
    for tier, wanted in zip(_first_tiers(terms), (weekly, quarterly), strict=True):
        tier["range"] = str(wanted or tier["range"])
    return {"rule": "358A01.E", "terms": terms}


def reach(date, **query):
    return tuple(tier["range"] for tier in _first_tiers(rule("358A01.E", date=date, **query)["terms"]))


def closures(date, day, status="unscheduled_closure"):
    """The change that adds a day to the calendar as it stands on that date."""
    (term,) = rule("business-days", date=date)["terms"]
    days = [*term.get("days", []), {"date": day, "status": status}]
    return {"rule": "business-days", "terms": [term | {"days": days}]}


def body(*changes, effective="2014-01-27", **more):
    details = {"exchange": "cme", "reference": "14-012", "title": "A change", "reason": "Members asked."}
    return details | {"effective": effective, "changes": list(changes)} | more


def draft(client, *changes, **details):
    made = post(client, "amendments/", **body(*changes, **details))
    assert made["http"] == 201, made
    return made["id"]


def step(client, pk, name, **given):
    return post(client, f"amendments/{pk}/{name}/", **given)


def submitted(client, *changes, **details):
    pk = draft(client, *changes, **details)
    assert step(client, pk, "submit")["status"] == "submitted"
    return pk


def published(editor, admin, *changes, **details):
    pk = submitted(editor, *changes, **details)
    done = step(admin, pk, "publish", acknowledge=True)
    assert done.get("status") == "published", done
    return pk


def publish_on(site, token, *changes, **details):
    """On a real server, as its only admin or not at all."""
    pk = site.request("/api/v1/amendments/", body(*changes, **details), token)[1]["id"]
    site.request(f"/api/v1/amendments/{pk}/submit/", {}, token)
    status, answer = site.request(f"/api/v1/amendments/{pk}/publish/", {"acknowledge": True}, token)
    assert status == 200, answer
    return pk
