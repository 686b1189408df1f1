chapter: {title: NASDAQ-100 Futures, checked_through: 2005-11-28}
products:
  "357":
    name: NASDAQ-100 futures
    kind: future
    index: NASDAQ-100
    example_price: 1686.50
    symbols: [{root: ND}]
names: {contract: NASDAQ-100, point_value: 100, nth: 3, week: 3rd}
include: [future-conventions]
