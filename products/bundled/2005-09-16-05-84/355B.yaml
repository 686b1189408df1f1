chapter:
  title: S&P 500/Citigroup Growth Index Futures
  first_month: 2006-01
  predecessor: 355
  checked_through: 2005-11-28
products:
  "355B":
    name: S&P 500/Citigroup Growth futures
    kind: future
    index: S&P 500 Growth
    example_price: 601.30
    complete: true
names:
  contract: S&P 500/Citigroup Growth
  style: Growth
  group: growth
  ratios: highest
  option: 355C
  other_future: 355
  other_option: 355A
  morning_limit: 20
  after_morning_halt: the 20% limit
include: [style-futures, index-notices, succession]
rules:
  355B05:
    notes:
      - {kind: slip, text: The filing prints this number as 35B505.}
