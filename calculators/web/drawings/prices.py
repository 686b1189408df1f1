"""The stored settlements before a date, against the strikes listed around them and that day's limits."""

from decimal import Decimal
from typing import Any

from django.utils.safestring import SafeString, mark_safe

from products.basics.values import day_in_words, grouped

_HEIGHT, _TOP, _BOTTOM = 260, 12, 26
_END = 76  # percent of the width; the rest is for the labels
_LINE, _APART = 14, 9  # the height of a label, and between two strikes


def prices_svg(settlements: list[Any], additions: list[Any], limits: Any) -> SafeString:
    """Strikes far from the price and the limits are left out, or the price would be a flat line."""
    if len(settlements) < 2:
        return mark_safe("")
    (first, _), (last, latest) = settlements[0], settlements[-1]
    marks = (
        [(limit.price, f"{limit.percent:f}% " if limit.percent else "") for limit in limits.limits] if limits else []
    )
    marks += [(limit.upper, "") for limit in limits.limits if limit.upper] if limits else []
    levels = [*(price for _, price in settlements), *(price for price, _ in marks)]
    margin = (max(levels) - min(levels) or latest) / 12
    low, high = min(levels) - margin, max(levels) + margin
    floor, scale = float(high), (_HEIGHT - _TOP - _BOTTOM) / float(high - low)

    def x(day: Any) -> str:
        return f"{_END * min((day - first).days / (last - first).days, 1):.1f}"

    def y(price: Decimal) -> int:
        return round(_TOP + (floor - float(price)) * scale)

    # Older strikes are thinned, to stay lines and not become a wash.
    older = sorted(y(k) for day in additions if day.date <= first for k in day.added if low <= k <= high)
    kept = {level // _APART: level for level in older}.values()
    strikes = "".join(f"M0 {level}H{_END}" for level in kept)
    new = ((day.date, k) for day in additions if day.date > first for k in day.added if low <= k <= high)
    added = "".join(f"M{x(day)} {y(strike)}h-1.5" for day, strike in new)
    series = "L".join(f"{x(day)} {y(price)}" for day, price in settlements)
    bounds = "".join(f"M{_END - 14} {y(price)}H{_END}" for price, _ in marks)
    labels, taken = [], list[int]()
    for price, words, style in [(latest, "", "strong"), *((price, words, "limit") for price, words in marks)]:
        if all(abs(y(price) - other) >= _LINE for other in taken):
            taken.append(y(price))
            labels.append(f'<text class="{style}" x="{_END + 1}%" y="{y(price) + 4}">{words}{grouped(price)}</text>')
    return mark_safe(
        f'<svg class="drawing" width="100%" height="{_HEIGHT}" role="img" aria-label="Settlements from '
        f'{day_in_words(first)} to {day_in_words(last)}, ending at {grouped(latest)}">'
        f'<svg viewBox="0 0 100 {_HEIGHT}" preserveAspectRatio="none"><path class="faint" d="{strikes}"/>'
        f'<path class="accent" d="{added}"/>'
        f'<path class="limit" d="{bounds}"/><path class="series" d="M{series}"/></svg>{"".join(labels)}'
        f'<text y="{_HEIGHT - 4}">{day_in_words(first)}</text>'
        f'<text x="{_END}%" y="{_HEIGHT - 4}" text-anchor="end">{day_in_words(last)}</text></svg>'
    )
