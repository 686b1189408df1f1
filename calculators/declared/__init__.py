"""Every calculator, in the order of the index page."""

from calculators.declared.assignment import ASSIGNMENT
from calculators.declared.block_trade import BLOCK_TRADE
from calculators.declared.delivery import DELIVERY
from calculators.declared.efp import EFP
from calculators.declared.exercise import EXERCISE
from calculators.declared.expiries import EXPIRIES
from calculators.declared.final_settlement import FINAL_SETTLEMENT
from calculators.declared.first_day_price import FIRST_DAY_PRICE
from calculators.declared.fixing import FIXING
from calculators.declared.flex import FLEX
from calculators.declared.halts import HALTS
from calculators.declared.mistrade import MISTRADE
from calculators.declared.positions import POSITIONS
from calculators.declared.price_limits import PRICE_LIMITS
from calculators.declared.strike_history import STRIKE_HISTORY
from calculators.declared.strikes import STRIKES
from calculators.declared.ticks import TICKS
from calculators.declared.vola import VOLA

CALCULATORS = {
    calculator.name: calculator
    for calculator in (
        *(EXPIRIES, STRIKES, STRIKE_HISTORY),
        *(POSITIONS, PRICE_LIMITS, HALTS, FIRST_DAY_PRICE),
        *(TICKS, MISTRADE),
        *(FIXING, EXERCISE, ASSIGNMENT, FINAL_SETTLEMENT, DELIVERY),
        *(FLEX, BLOCK_TRADE, EFP, VOLA),
    )
}
