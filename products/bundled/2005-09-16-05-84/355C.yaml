chapter:
  title: Options on S&P 500/Citigroup Growth Index Futures
  first_month: 2006-01
  predecessor: 355A
  checked_through: 2005-11-28
products:
  355C:
    name: S&P 500/Citigroup Growth options
    kind: option
    underlying: 355B
    index: S&P 500 Growth
    example_price: 601.30
    complete: true
names:
  contract: S&P 500/Citigroup Growth
  style: Growth
  group: growth
  future: 355B
  other_future: 355
  other_option: 355A
  unit_rule: 355B02.B
  primary_future: the one trading as lead month in the pit
  limit: 20,000
  limit_detail: ""
  in_the_money: ""
  exemption_rule: 543
  flex_interval: 0.10
  flex_highest: 999.90
  new_on_last_day: false
  last_day: A series that already exists may trade on its last trading day, but a new one may not be opened that day.
include: [option-chapter, flexible, flexible-expiry, style-options, index-notices, limit-clarification,
          in-the-money, reading-rank, reading-extra-strike, succession]
rules:
  355C01.G:
    notes:
      - kind: slip
        words: action
        text: The filing prints "action" for "acting".
