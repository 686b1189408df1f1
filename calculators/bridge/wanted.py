"""Which rows of a file of daily prices are of the future that a question is about."""

import datetime as dt
from collections.abc import Callable
from functools import cache

from calculators.bridge.spec import Spec
from calculators.inputs.naming import Named
from calculators.inputs.settlements import Wanted
from products.basics.refusals import Invalid, Refusal
from products.basics.values import Month


def wanted_future(spec: Spec, month: Callable[[], Month | None], all_of: Month | None = None) -> Wanted:
    """The month is worked out only if the file names contracts. Every day is needed of the month `all_of`."""
    # Nothing that is read here decides a figure, so none of it is cited.
    future, month = spec.afresh().future, cache(month)

    @cache
    def is_front(day: dt.date) -> bool:
        try:
            schedule = future.schedule
            months = (found.month for found in schedule.futures_from(Month.of(day)))
            return month() == next(found for found in months if schedule.final_settlement_day(found) >= day)
        except Refusal:
            return False

    def rank(named: Named, day: dt.date) -> int | None:
        if named.is_other or named.code not in ("", future.product.code):
            return None
        if named.month:
            return 0 if month() in (None, named.month) else None
        if not named.rank or (named.rank == 1 and is_front(day)):
            return 1
        if Month.of(day) == all_of:
            raise Invalid(f"On {day}, {named.label} is not {name()}. The contract month is needed.", "file")
        return None

    def name() -> str:
        return " ".join(filter(None, [(found := month()) and found.in_words, future.product.name]))

    return Wanted(name, rank, lambda day: spec.afresh().calendar.is_business_day(day), spec.exchange.zone)
