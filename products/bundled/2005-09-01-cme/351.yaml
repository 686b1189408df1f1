chapter: {title: S&P 500 Futures, checked_through: 2005-11-28}
products:
  "351":
    name: S&P 500 futures
    kind: future
    index: S&P 500
    example_price: 1024.20
    symbols: [{root: SP}]
names: {contract: S&P 500, point_value: 250, nth: 3, week: 3rd}
include: [future-conventions]
