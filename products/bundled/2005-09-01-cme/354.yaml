chapter: {title: Russell 2000 Futures, checked_through: 2005-11-28}
products:
  "354":
    name: Russell 2000 futures
    kind: future
    index: Russell 2000
    example_price: 681.40
    symbols: [{root: RL}]
names: {contract: Russell 2000, point_value: 500, nth: 3, week: 3rd}
include: [future-conventions]
