"""Query and form parameters, declared once for the page, the API, its schema and the command."""

from collections.abc import Callable, Collection, Iterable, Mapping
from dataclasses import dataclass, field
from difflib import get_close_matches
from typing import Any

from products.basics.refusals import Invalid

MAX_LENGTH = 2_000
_FLAGS = dict.fromkeys(("true", "yes", "y", "on", "1"), True) | dict.fromkeys(("false", "no", "n", "off", "0"), False)


@dataclass(frozen=True)
class Param:
    """`parse` raises ValueError with a message for the person who typed it."""

    name: str
    label: str
    parse: Callable[[str], Any] = str
    required: bool = False
    help: str = ""
    choices: Mapping[str, str] | None = None  # value: label
    default: Any = None
    widget: str = "text"  # or checkbox; one with choices is a select
    example: str = ""  # for the API schema
    blank: str = "Any"  # a select's words for no choice
    heading: str = ""  # starts a new part of a long form
    # For one that not every product's rules call for.
    only_if: Callable[[Any], object] | None = field(default=None, kw_only=True)

    def applies(self, context: Any) -> bool:
        return not self.only_if or context is None or bool(self.only_if(context))

    def text_in(self, given: object) -> str:
        if not isinstance(given, str) or len(given) > MAX_LENGTH or not "".join(given.split()).isprintable():
            raise ValueError(f"Give plain text of at most {MAX_LENGTH:,} characters.")
        return " ".join(given.split())

    def read(self, text: str, context: Any) -> Any:
        if self.choices:
            text = text.lower().replace(" ", "_") if text not in self.choices else text
            if text not in self.choices:
                raise ValueError(f"Choose one of {', '.join(self.choices)}.")
        return self.parse(text)

    def options(self, context: Any) -> Mapping[str, str] | None:
        return self.choices

    def label_in(self, context: Any) -> str:
        return self.label

    def help_in(self, context: Any) -> str:
        return self.help


def parse_flag(text: str) -> bool:
    if text.lower() not in _FLAGS:
        raise ValueError("Write true or false.")
    return _FLAGS[text.lower()]


def flag(name: str, label: str, help: str = "") -> Param:
    return Param(name, label, parse_flag, help=help, default=False, widget="checkbox")


def parse_id(text: str) -> int:
    if not (text.isascii() and text.isdigit() and len(text) < 10 and int(text)):
        raise ValueError("Give a whole number, 1 or more.")
    return int(text)


def refuse_unknown(data: Mapping[str, Any], known: Collection[str]) -> None:
    """A misspelt or repeated parameter would otherwise give a confident wrong answer."""
    errors = {}
    for name in list(data)[:100]:
        if name not in known:
            close = get_close_matches(name[:40].lower(), known, 1)
            errors[name[:40]] = ["There is no such parameter." + (f" Did you mean {close[0]}?" if close else "")]
        elif hasattr(data, "getlist") and len(set(data.getlist(name))) > 1:
            errors[name] = ["It is given more than once."]
    if errors:
        raise Invalid.of(errors)


def read_params(params: Iterable[Param], data: Mapping[str, Any], context: Any = None) -> dict[str, Any]:
    """Every parameter's value, or one refusal that names every field at fault."""
    values, errors = {}, {}
    for param in params:
        try:
            text = param.text_in(data.get(param.name, ""))
            if param.required and not text:
                raise ValueError("This is needed.")
            values[param.name] = param.read(text, context) if text else param.default
        except ValueError as error:
            errors[param.name] = [str(error)]
    if errors:
        raise Invalid.of(errors)
    return values
