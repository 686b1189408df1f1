chapter:
  title: Options on Nikkei Stock Average Futures
  checked_through: 2005-11-28
products:
  352A:
    name: Nikkei 225 options
    kind: option
    underlying: 352
    index: Nikkei 225
    example_price: 14865
    symbols: [{root: NK}, {root: NKD}]
names:
  contract: Nikkei 225
  future: 352
  who_may_change: The Board may change how strikes are set, as it sees fit.
  serial_strikes: |-
    When there is demand in the options pit, the Exchange lists puts and calls at any strike that the next quarterly
    option has. Strikes can be added until trading ends.
  old_method: listed serial strikes on demand
every: {basis: inferred, source: 05-129}
include: [option-conventions, strikes-352A, reading-old-method, slip-underlining]
rules:
  352A01.E:
    terms:
      - kind: ladder
        paragraph: 1
        families: [quarterly]
        grows: one_at_a_time
        edge: 6
        tiers:
          - {interval: 500, range: 6, measure: strikes, extra_within: 100}
      - {kind: shared_ladder, paragraph: 2, families: [serial], same_as: quarterly}
