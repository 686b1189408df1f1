chapter:
  title: S&P 500/Barra Value Index Futures
  last_month: 2005-12
  successor: 356B
  checked_through: 2005-11-28
products:
  "356":
    name: S&P 500/Barra Value futures
    kind: future
    index: S&P 500 Value
    example_price: 642.60
    complete: true
names:
  contract: S&P 500/Barra Value
  style: Value
  group: value
  ratios: lowest
  option: 356A
  other_future: 356B
  other_option: 356C
  morning_limit: 15
  after_morning_halt: the next limit, 15%
every: {basis: inferred, source: 05-84}
include: [style-futures, index-notices]
