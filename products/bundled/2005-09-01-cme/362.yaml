chapter: {title: E-mini MidCap 400 Futures, checked_through: 2005-11-28}
products:
  "362":
    name: E-mini MidCap 400 futures
    kind: future
    index: S&P MidCap 400
    example_price: 735.60
    symbols: [{root: EMD}]
names: {contract: E-mini MidCap 400, point_value: 100}
include: [e-mini-conventions]
