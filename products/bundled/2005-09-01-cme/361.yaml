chapter: {title: E-mini Russell 2000 Futures, checked_through: 2005-11-28}
products:
  "361":
    name: E-mini Russell 2000 futures
    kind: future
    index: Russell 2000
    example_price: 681.40
names: {contract: E-mini Russell 2000, point_value: 100}
include: [e-mini-conventions]
