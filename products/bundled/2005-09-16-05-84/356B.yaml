chapter:
  title: S&P 500/Citigroup Value Index Futures
  first_month: 2006-01
  predecessor: 356
  checked_through: 2005-11-28
products:
  "356B":
    name: S&P 500/Citigroup Value futures
    kind: future
    index: S&P 500 Value
    example_price: 642.60
    complete: true
names:
  contract: S&P 500/Citigroup Value
  style: Value
  group: value
  ratios: lowest
  option: 356C
  other_future: 356
  other_option: 356A
  morning_limit: 15
  after_morning_halt: the next limit, 15%
include: [style-futures, index-notices, succession]
