"""Every calculator, in the order of the index page."""

from calculators.declared.expiries import EXPIRIES
from calculators.declared.price_limits import PRICE_LIMITS
from calculators.declared.strikes import STRIKES

CALCULATORS = {calculator.name: calculator for calculator in (EXPIRIES, STRIKES, PRICE_LIMITS)}
