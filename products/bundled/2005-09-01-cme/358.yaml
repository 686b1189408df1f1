chapter: {title: E-mini S&P 500 Futures, checked_through: 2005-11-28}
products:
  "358":
    name: E-mini S&P 500 futures
    kind: future
    index: S&P 500
    example_price: 1024.25
    symbols: [{root: ES}]
names: {contract: E-mini S&P 500, point_value: 50}
include: [e-mini-conventions]
