chapter:
  title: S&P 500/Barra Growth Index Futures
  last_month: 2005-12
  successor: 355B
  checked_through: 2005-11-28
products:
  "355":
    name: S&P 500/Barra Growth futures
    kind: future
    index: S&P 500 Growth
    example_price: 601.30
    complete: true
names:
  contract: S&P 500/Barra Growth
  style: Growth
  group: growth
  ratios: highest
  option: 355A
  other_future: 355B
  other_option: 355C
  morning_limit: 20
  after_morning_halt: the 20% limit
every: {basis: inferred, source: 05-84}
include: [style-futures, index-notices]
