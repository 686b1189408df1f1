chapter: {title: E-mini NASDAQ-100 Futures, checked_through: 2005-11-28}
products:
  "359":
    name: E-mini NASDAQ-100 futures
    kind: future
    index: NASDAQ-100
    example_price: 1686.50
    symbols: [{root: NQ}]
names: {contract: E-mini NASDAQ-100, point_value: 20}
include: [e-mini-conventions]
