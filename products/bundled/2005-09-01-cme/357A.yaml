chapter:
  title: Options on NASDAQ 100 Index Futures
  checked_through: 2005-11-28
products:
  357A:
    name: NASDAQ-100 options
    kind: option
    underlying: 357
    index: NASDAQ-100
    example_price: 1686.50
    symbols: [{root: ND}]
names:
  contract: NASDAQ-100
  future: 357
  referencing_index: |-
    The referencing index is reset each quarter, on the day the quarterly future expires. It is the previous day's
    settlement of the lead-month future.
  exact_settlement: " A settlement that falls exactly on an eligible strike lists that strike too."
  who_may_change: The Board may change how strikes are set, as it sees fit.
  first_listed: " as the fourth-nearest quarterly month"
  serial_strikes: |-
    A serial option has strikes of its own, independent of the quarterly's. It starts with multiples of 50 within
    30% of the referencing index, and multiples of 10 within 15%.
  old_method: >-
    gave serials through December 2005 a ladder of their own and took the referencing index from the lead month
every: {basis: inferred, source: 05-129}
include: [option-conventions, strikes-357A, reading-rank, reading-old-method, slip-underlining]
rules:
  357A01.E:
    terms:
      - kind: ladder
        paragraph: 1
        families: [quarterly]
        last_month: 2005-12
        tiers:
          - {interval: 50, range: 30, measure: percent}
          - {interval: 10, range: 15, measure: percent, from_rank: 2}
      - kind: ladder
        paragraph: 1
        families: [quarterly]
        first_month: 2006-01
        tiers:
          - {interval: 25, range: 15, measure: percent}
          - {interval: 5, range: 7.5, measure: percent, from_rank: 1}
      - {kind: referencing_index, days_before: 1, rounding: to_nearest}
      - {kind: shared_ladder, paragraph: 2, families: [serial], same_as: quarterly}
