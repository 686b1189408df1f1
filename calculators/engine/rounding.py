from decimal import ROUND_CEILING, ROUND_FLOOR, ROUND_HALF_UP, Decimal


def down_to(value: Decimal, step: Decimal) -> Decimal:
    return (value / step).to_integral_value(ROUND_FLOOR) * step


def up_to(value: Decimal, step: Decimal) -> Decimal:
    return (value / step).to_integral_value(ROUND_CEILING) * step


def nearest(value: Decimal, step: Decimal) -> Decimal:
    """Halves round up."""
    return (value / step).to_integral_value(ROUND_HALF_UP) * step
