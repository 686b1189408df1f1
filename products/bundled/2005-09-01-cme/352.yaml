chapter: {title: Nikkei 225 Futures, checked_through: 2005-11-28}
products:
  "352":
    name: Nikkei 225 futures
    kind: future
    index: Nikkei 225
    example_price: 14865
    symbols: [{root: NK}, {root: NKD}]
names: {contract: Nikkei 225, point_value: 5, nth: 2, week: 2nd}
include: [future-conventions]
