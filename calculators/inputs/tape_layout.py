"""The columns of a file of trades and quotes."""

import re

from calculators.inputs.events import EVENT_COLUMNS
from calculators.inputs.naming import DATE, contract_columns
from calculators.inputs.stamps import CLOCK, ZONE
from calculators.inputs.tables.columns import NUMBERS, Column, Layout, Values, matching

_NOT_PRICES = "size quantity volume count time date type id number orders"
_NOT_SIZES = "bid ask price average cumulative total day daily order open contract"


def _is_running(values: Values) -> bool:
    """It only ever grows, and is too large or too long a run to be so by chance."""
    counts = [int(digits) for cell in values.cells if (digits := re.sub(r"[,' ]|\.0+$", "", cell[:18])).isdecimal()]
    is_ordered = sorted(counts) in (counts, counts[::-1]) and len(set(counts)) > 1
    return bool(counts) and (
        min(counts) >= 50_000 or (is_ordered and (max(500, max(counts) // 2) <= min(counts) or len(set(counts)) >= 10))
    )


TAPE = Layout(
    (
        Column(
            "time",
            "trade+time exchange+time event+time execution+time transaction+time time "
            "ms+of+day seconds epoch unix =date? =when?",
            never="zone expiry delta offset",
            fits=matching([CLOCK, r"(\S+[ T])?\d{5}.*", r"0?\.\d+|\d\d?\.\d\d\.\d\d.*"]),
            looks=matching([CLOCK, r"1\d{9}(\d{3})*(\.\d+)?"], 0.8),
        ),
        Column(
            "date",
            "trade+date date =day",
            never="time expiry delivery contract",
            fits=lambda values: not matching(CLOCK)(values),
            looks=matching(DATE, 0.8),
        ),
        ZONE,
        *EVENT_COLUMNS,
        *contract_columns("market"),
        Column("contract_id", "instrument+id security+id contract+id =conid", never="type"),
        Column("bid", "bid+price bid", numeric=True, never=f"{_NOT_PRICES} ask"),
        Column("ask", "ask+price ask", numeric=True, never=f"{_NOT_PRICES} bid"),
        Column(
            "price",
            "trade+price last+price =last execution+price price =trade? =close? =value? =p?",
            numeric=True,
            never=f"{_NOT_PRICES} bid ask open high low settlement average vwap strike limit",
        ),
        Column(
            "size",
            "last+size trade+size last+quantity trade+quantity last+volume trade+volume tick+volume size quantity "
            "incremental+volume lots contracts volume =amount? =s? =q? =v?",
            numeric=True,
            never=_NOT_SIZES,
            fits=lambda values: NUMBERS(values) and not _is_running(values),
        ),
        Column(
            "running_volume", "cumulative total+volume day+volume daily+volume volume", numeric=True, never="bid ask"
        ),
        Column("bar_open", "=open =open+price", numeric=True),
    ),
    needs=("time", "price or bid"),
    help="Columns: time, market (if not the usual one), and price with size, or bid with ask.",
    has_dates=True,
    has_times=True,
)
