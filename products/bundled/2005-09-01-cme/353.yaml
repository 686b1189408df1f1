chapter: {title: S&P MidCap 400 Futures, checked_through: 2005-11-28}
products:
  "353":
    name: S&P MidCap 400 futures
    kind: future
    index: S&P MidCap 400
    example_price: 735.60
names: {contract: S&P MidCap 400, point_value: 500, nth: 3, week: 3rd}
include: [future-conventions]
