"""Numbers and prices as people type them."""

import re
from decimal import Decimal

from products.basics.values import grouped

MAX_PRICE = Decimal(1_000_000)
MAX_PLACES, MAX_COUNT = 10, 1_000_000_000
_FORMS = (  # each with its decimal mark; the first that fits is used, so 1,024 is a thousand and 1.024 is not
    (re.compile(r"(\d+|[1-9]\d{0,2}([, ]\d{3})+)(\.\d*)?|\.\d+", re.ASCII), "."),
    (re.compile(r"(\d+|[1-9]\d{0,2}([. ]\d{3})+),\d+", re.ASCII), ","),
)
_FRACTION = re.compile(r"(\d{0,4})(?:[-'’]|(?=.*/) )(\d\d|\d(?=.*/))([\d+]?|\.(?:25|50?|75))(?:/(32|64))?", re.ASCII)
_THIRD_DIGITS = {
    32: {"": "0", "0": "0", "2": ".25", "5": ".5", "+": ".5", "7": ".75"},
    64: {"": "0", "0": "0", "5": ".5", "+": ".5"},
}


def parse_number(text: str) -> Decimal:
    body = " ".join(text.replace("−", "-").split())
    sign, body = (-1, body[1:]) if body.startswith("-") else (1, body.removeprefix("+"))
    body = body.removeprefix("$")
    for form, mark in _FORMS:
        if len(body) <= 30 and form.fullmatch(body):
            whole, _, fraction = body.partition(mark)
            if len(fraction.rstrip("0")) > MAX_PLACES:
                raise ValueError(f"Give at most {MAX_PLACES} decimal places.")
            return sign * Decimal(f"0{re.sub('[,. ]', '', whole)}.{fraction}")
    raise ValueError("That is not a number. Write it as 1024.25 or 1,024.25.")


def parse_count(text: str, least: int | None = 1) -> int:
    if re.fullmatch(r"[-+−(]?\d{1,3}\.\d{3}\)?", text):
        raise ValueError("That could be a thousand times more or less. Write it without the point.")
    is_bracketed = text.startswith("(") and text.endswith(")")
    number = checked_count(-parse_number(text[1:-1]) if is_bracketed else parse_number(text))
    if least is not None and number < least:
        raise ValueError(f"It must be {least} or more.")
    if abs(number) > MAX_COUNT:
        raise ValueError(f"That is too many. The most is {MAX_COUNT:,}.")
    return number


def checked_count(number: Decimal) -> int:
    if number != int(number):
        raise ValueError("Contracts are counted in whole numbers.")
    return int(number)


def checked_delta(delta: Decimal) -> Decimal:
    if abs(delta) > 1:
        raise ValueError("A delta cannot be above 1. Write it as 0.45 or 45%.")
    return delta


def parse_size(text: str) -> Decimal:
    """An amount that is no price, and may be 0 or very large."""
    if (number := parse_number(text)) < 0:
        raise ValueError("It cannot be negative.")
    return number


def parse_percent(text: str) -> Decimal:
    """With or without its sign, and in eighths as coupons are: 3 1/8."""
    text = text.removesuffix("%").strip()
    mixed = re.fullmatch(r"(?:(\d\d?)[ -])?(\d)/([248])", text, re.ASCII)
    percent = int(mixed[1] or 0) + Decimal(mixed[2]) / int(mixed[3]) if mixed else parse_size(text)
    if percent > 100:
        raise ValueError("A percentage cannot be above 100.")
    return percent


def in_market_form(text: str, parts: int | None) -> Decimal | None:
    """None if it is not written in 32nds or 64ths."""
    if not parts or text.startswith("-") or not (found := _FRACTION.fullmatch(text)):
        return None
    parts = int(found[4] or parts)
    name, digits = f"{parts}{'nds' if parts == 32 else 'ths'}", _THIRD_DIGITS[parts]
    if int(found[2]) >= parts:
        raise ValueError(f"This price is in {name}, so the two digits after the points go up to {parts - 1}.")
    if found[3] not in digits and "." not in found[3]:
        raise ValueError(f"In {name} the third digit is one of {', '.join(filter(str.isdigit, digits))}.")
    return int(found[1] or 0) + (int(found[2]) + Decimal(digits.get(found[3], found[3]))) / parts


def parse_price(text: str, parts: int | None = None) -> Decimal:
    """With `parts`, market form is taken too: 32nds for Treasury futures, 64ths for their premiums."""
    return checked_price(parse_signed_price(text, parts))


def parse_signed_price(text: str, parts: int | None = None) -> Decimal:
    """A spread's price may be 0 or less."""
    text = text.strip().replace("−", "-")
    size = in_market_form(text.removeprefix("-"), parts)
    price = parse_number(text) if size is None else -size if text.startswith("-") else size
    checked_price(abs(price) or Decimal(1))
    return price


def checked_price(price: Decimal) -> Decimal:
    if price <= 0:
        raise ValueError("A price must be more than 0.")
    if price >= MAX_PRICE:
        raise ValueError(f"That is too large to be a price. It must be under {grouped(MAX_PRICE)}.")
    return price


def market_form(price: Decimal, parts: int) -> str | None:
    """108-162 for 108 and 16¼ 32nds; None if the price has no such form."""
    points, rest = divmod(price * parts, parts)
    digit = next((digit for digit, value in _THIRD_DIGITS[parts].items() if Decimal(value) == rest % 1), None)
    return None if digit is None or price < 0 else f"{int(points)}-{int(rest):02}{digit}"
