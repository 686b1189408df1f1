"""The strike ladder to scale, a row for each tier, with the settlement marked."""

from decimal import Decimal
from typing import Any

from django.utils.safestring import SafeString, mark_safe

from calculators.bridge.spec import Spec
from calculators.inputs.prices import market_form
from products.basics.values import grouped, plain

_ROW, _TOP = 44, 26


def ladder_svg(result: Any) -> SafeString:
    """Positions are percentages, so that the drawing fills any width and its words keep their size."""
    tiers = [tier for tier in result.tiers if tier.count]
    if not tiers:
        return mark_safe("")
    low, high = min(result.strikes[0], result.settlement), max(result.strikes[-1], result.settlement)
    scale = 98 / float(high - low or 1)

    def x(price: Decimal) -> str:
        return f"{1 + float(price - low) * scale:.2f}"

    height, rungs, words = _TOP + _ROW * len(tiers), [], []
    for row, tier in enumerate(tiers):
        top, start, step = _TOP + row * _ROW, float(x(tier.low)), float(tier.interval) * scale
        marks = "".join(f"M{start + index * step:.2f} {top + 17}v16" for index in range(tier.count))
        rungs.append(f'<path class="tier-{min(row, 3)}" d="{marks}"/>')
        words.append(
            f'<text x="1%" y="{top + 11}"><tspan class="strong">Every {grouped(tier.interval)}</tspan>'
            f" · {grouped(tier.low)} to {grouped(tier.high)}</text>"
        )
    at = x(result.settlement)
    return mark_safe(
        f'<svg class="drawing ladder" width="100%" height="{height}" role="img" '
        f'aria-label="{len(result.strikes)} strikes from {grouped(low)} to {grouped(high)}, drawn to scale">'
        f'<svg viewBox="0 0 100 {height}" preserveAspectRatio="none">{"".join(rungs)}</svg>'
        f'<line class="marker" x1="{at}%" x2="{at}%" y1="17" y2="{height - 4}"/>{"".join(words)}'
        f'<text class="marker" x="{at}%" y="12" text-anchor="middle">'
        f"Settlement {grouped(result.settlement)}</text></svg>"
    )


def strike_list(result: Any, spec: Spec) -> SafeString:
    """In both forms, where prices have two."""
    strikes, new = result.listed or result.strikes, set(result.added or ())
    closest = min(strikes, key=lambda strike: (abs(strike - result.settlement), -strike), default=None)
    parts, items = spec.parts(), []
    for strike in strikes:
        form = f"<small>{market_form(strike, parts) or ''}</small>" if parts else ""
        words = f"<mark title='New this morning'>{plain(strike)}</mark>" if strike in new else plain(strike)
        items.append(f"""<li{' class="closest"' * (strike == closest)}>{words} {form}</li>""")
    is_wide = any(len(plain(strike)) > 5 for strike in strikes[-4:])
    return mark_safe(f'<ol class="strikes{" wide" * is_wide}" aria-label="Strikes">{"".join(items)}</ol>')
