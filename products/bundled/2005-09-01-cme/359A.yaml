chapter:
  title: Options on E-mini NASDAQ 100 Index Futures
  checked_through: 2005-11-28
products:
  359A:
    name: E-mini NASDAQ-100 options
    kind: option
    underlying: 359
    index: NASDAQ-100
    example_price: 1686.50
    symbols: [{root: NQ}]
names:
  contract: E-mini NASDAQ-100
  future: 359
  exact_settlement: A settlement that falls exactly on an eligible strike lists that strike too.
  who_may_change: The Board may change how strikes are set, as it sees fit.
every: {basis: inferred, source: 05-129}
include: [option-conventions, strikes-359A, reading-rank, slip-underlining]
rules:
  359A01.E:
    terms:
      - kind: ladder
        families: [quarterly]
        last_month: 2005-12
        tiers:
          - {interval: 10, range: 100, measure: points}
      - kind: ladder
        paragraph: 1
        families: [quarterly]
        first_month: 2006-01
        tiers:
          - {interval: 25, range: 100, measure: points}
          - {interval: 5, range: 100, measure: points, from_rank: 1}
      - {kind: shared_ladder, paragraph: 2, families: [serial], same_as: quarterly}
