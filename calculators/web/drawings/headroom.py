"""A position against its level."""

from django.utils.html import format_html
from django.utils.safestring import SafeString

from calculators.engine.positions import OwnerGroup

# The level stands at the same place in every bar, so that the bars can be compared.
_LEVEL_AT = 80
_TONES = {"within": "", "accountable": "warn", "over_limit": "bad"}


def headroom_svg(group: OwnerGroup) -> SafeString:
    used = float(abs(group.net) / group.level)
    return format_html(
        '<svg class="drawing" width="100%" height="16" role="img" aria-label="{0} of the level">'
        '<rect class="track" y="3" width="{1}%" height="10"/><rect class="fill {2}" y="3" width="{3}%" height="10"/>'
        '<line class="marker" x1="{1}%" x2="{1}%" y2="16"/></svg>',
        f"{used:.1%}",
        _LEVEL_AT,
        _TONES[group.status],
        f"{min(used * _LEVEL_AT, 100):.2f}",
    )
