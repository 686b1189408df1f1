"""The questions that the index page sorts calculators by."""

LISTING = "What is listed?"
LIMITS = "How far, and how much?"
PRICES = "Is this price allowed?"
EXPIRY_DAY = "What happens at expiry?"
TRADES = "Does this trade meet the rules?"
