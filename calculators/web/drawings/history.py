"""The settlement over time, with each strike as a line from the day it was listed."""

import datetime as dt
from decimal import Decimal
from typing import Any

from django.utils.safestring import SafeString, mark_safe

from products.basics.values import day_in_words, grouped

_HEIGHT, _TOP, _BOTTOM = 340, 20, 38


def history_svg(result: Any) -> SafeString:
    if not result.days:
        return mark_safe("")
    prices, (opening, *later) = result.settlements, result.days
    first, last = prices[0].date, max(prices[-1].date, result.days[-1].date)
    levels = [result.strikes[0], result.strikes[-1], *(price.settlement for price in prices)]
    low, high = min(levels), max(levels)

    def x(day: dt.date) -> str:
        return f"{98 * (day - first).days / (last - first).days:.2f}"

    def y(price: Decimal) -> float:
        return round(_TOP + (_HEIGHT - _TOP - _BOTTOM) * float((high - price) / (high - low or 1)), 1)

    def lines(days: list[Any]) -> str:
        return "".join(f"M{x(day.date)} {y(strike)}H100" for day in days for strike in day.added)

    series = "L".join(f"{x(price.date)} {y(price.settlement)}" for price in prices)
    return mark_safe(
        f'<svg class="drawing" width="100%" height="{_HEIGHT}" role="img" aria-label="The settlement, and strikes from '
        f'{grouped(result.strikes[0])} to {grouped(result.strikes[-1])} as they were added">'
        f'<svg viewBox="0 0 100 {_HEIGHT}" preserveAspectRatio="none"><path class="faint" d="{lines([opening])}"/>'
        f'<path class="accent" d="{lines(later)}"/><path class="series" d="M{series}"/></svg>'
        f'<text x="100%" y="{_TOP - 6}" text-anchor="end">{grouped(high)}</text>'
        f'<text x="100%" y="{y(low) + 14}" text-anchor="end">{grouped(low)}</text>'
        f'<text class="strong" y="{y(prices[0].settlement) - 10}">{grouped(prices[0].settlement)}</text>'
        f'<text y="{_HEIGHT - 4}">{day_in_words(first)}</text>'
        f'<text x="100%" y="{_HEIGHT - 4}" text-anchor="end">{day_in_words(last)}</text></svg>'
    )
