chapter:
  title: Options on S&P 500/Citigroup Value Index Futures
  first_month: 2006-01
  predecessor: 356A
  checked_through: 2005-11-28
products:
  356C:
    name: S&P 500/Citigroup Value options
    kind: option
    underlying: 356B
    index: S&P 500 Value
    example_price: 642.60
    complete: true
names:
  contract: S&P 500/Citigroup Value
  style: Value
  group: value
  future: 356B
  other_future: 356
  other_option: 356A
  unit_rule: 356B02.B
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
  356C01.G:
    notes:
      - kind: slip
        words: action
        text: The filing prints "action" for "acting".
  356C31.D:
    notes:
      - kind: slip
        words: Chapter 356
        text: The filing points to Chapter 356, the Barra future. It means Chapter 356B.
  356C33:
    notes:
      - kind: slip
        text: The filing numbers this rule 356C03, a number already used. From its place it is 356C33.
