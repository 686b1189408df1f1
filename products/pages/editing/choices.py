"""What a form's lists offer."""

from itertools import groupby

from products.amendments.new_exchange import NEW_EXCHANGE, ExchangeChoice
from products.basics.zones import zone_names
from products.pages.editing.forms import State, shape_of
from products.pages.search import EXCHANGE
from products.terms import KINDS
from products.terms.base import Figures, choice_name

Choices = list[tuple[str, str]]
Group = tuple[str, Choices]
# By the module that declares a kind.
_GROUPS = {
    "calendar": "Days and months",
    "weeklies": "Days and months",
    "strikes": "Strikes",
    "prices": "Prices and limits",
    "positions": "Positions",
    "expiry_day": "Expiry day",
    "flex": "Flexible options",
    "trading": "Trades and delivery",
}


def _group_of(kind: str) -> str:
    return _GROUPS.get(KINDS[kind].__module__.rpartition(".")[2], "Others")


def term_kinds() -> list[Group]:
    order = [*_GROUPS.values(), "Others"]
    kinds = sorted(KINDS, key=lambda kind: (order.index(_group_of(kind)), KINDS[kind].title))
    return [(group, [(kind, KINDS[kind].title) for kind in own]) for group, own in groupby(kinds, _group_of)]


def _exchanges(model: type[Figures], chosen: str) -> Choices:
    """One that a draft is opening is in no list yet."""
    found = dict(EXCHANGE.options(None)) | (
        {NEW_EXCHANGE: "A new exchange…"} if issubclass(model, ExchangeChoice) else {}
    )
    return list((found if chosen in found else {chosen: chosen} | found).items())


def choices_for(model: type[Figures], name: str, state: State) -> Choices:
    if name == "exchange":
        return _exchanges(model, state[name])
    shape = shape_of(model, name)
    may_be_blank = shape.choices and not shape.many and (model.model_fields[name].default is None or not state[name])
    words = [(choice, (said := choice_name(choice))[:1].upper() + said[1:]) for choice in shape.choices]
    return [("", ""), *words] if may_be_blank else words


def suggestions_for(name: str) -> list[str]:
    return zone_names() if name == "time_zone" else []
