chapter:
  title: Options on S&P 500/Barra Growth Index Futures
  last_month: 2005-12
  successor: 355C
  checked_through: 2005-11-28
products:
  355A:
    name: S&P 500/Barra Growth options
    kind: option
    underlying: 355
    index: S&P 500 Growth
    example_price: 601.30
    complete: true
names:
  contract: S&P 500/Barra Growth
  style: Growth
  group: growth
  future: 355
  other_future: 355B
  other_option: 355C
  unit_rule: 35502.B
  primary_future: the one trading as lead month in the pit
  limit: 20,000
  limit_detail: ""
  in_the_money: ""
  exemption_rule: 543
  flex_interval: 0.10
  flex_highest: 999.90
  new_on_last_day: false
  last_day: A series that already exists may trade on its last trading day, but a new one may not be opened that day.
every: {basis: inferred, source: 05-84}
include: [option-chapter, flexible, flexible-expiry, style-options, index-notices, limit-clarification,
          in-the-money, reading-rank, reading-extra-strike]
