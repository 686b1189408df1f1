"""Made-up inputs that work for any product on any date."""

import datetime as dt
from decimal import Decimal
from random import Random

from calculators.bridge.spec import Spec
from calculators.engine.rounding import nearest
from calculators.engine.schedule import Expiry
from products.basics.refusals import NotListed
from products.basics.values import Month, day_in_words, plain


def next_standard(spec: Spec) -> Expiry:
    """The nearest quarterly option or future."""
    found = [e for e in spec.expiries(spec.date + dt.timedelta(days=300)) if not e.skipped]
    if not found:
        raise NotListed(f"No contract of {spec.product.code} is still to expire on {day_in_words(spec.date)}.")
    return next((e for e in found if e.series.family in ("quarterly", "future")), found[0])


def next_quarter_month(date: dt.date) -> Month:
    """For a product whose months are not on file."""
    return Month.of(date).plus(3 - date.month % 3)


def typed(spec: Spec, price: Decimal, premium: bool = False) -> str:
    """As the market writes it."""
    return spec.market_form(price, premium) or plain(price)


def days_range(spec: Spec) -> dict[str, str]:
    price, quarter = spec.product.example_price, Decimal("0.25")
    return {"price": typed(spec, price), "low": typed(spec, price - quarter), "high": typed(spec, price + quarter)}


def settlements_sample(spec: Spec, first: dt.date, last: dt.date) -> str:
    chance, price, lines = Random(3), spec.product.example_price, ["date,settlement"]
    step, most = (Decimal(1) / 32, 15) if spec.parts() else (Decimal("0.25"), 150)
    for day in spec.calendar.business_days(first, last):
        lines.append(f"{day},{typed(spec, price)}")
        price = nearest(price * (10_000 + chance.randint(-most, most)) / 10_000, step) or step
    return "\n".join(lines) + "\n"
