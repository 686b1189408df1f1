"""The parameters that say how to read a file."""

from functools import partial

from calculators.inputs.stamps import parse_zone
from calculators.inputs.tables.choices import parse_choices
from calculators.inputs.tables.columns import Layout
from calculators.inputs.tables.dates import ORDERS
from products.basics.params import Param

DATE_ORDER = Param("date_order", "Dates in the file", choices=ORDERS, blank="Automatic")
ZONE = Param(
    "zone",
    "Time zone of the file",
    parse_zone,
    help="Of times that name none, such as UTC or ET. The exchange's, unless given.",
    example="UTC",
)


def file_params(layout: Layout) -> tuple[Param, ...]:
    """Each is named as `Table` takes it."""
    example = f"{layout.needs[-1].split()[0]}:3"
    said = f"Only if one is misread: what it is, then its heading or number, as {example}."
    columns = Param("columns", "Columns", partial(parse_choices, layout), help=said, default=(), example=example)
    return (*[DATE_ORDER] * layout.has_dates, *[ZONE] * layout.has_times, columns)
