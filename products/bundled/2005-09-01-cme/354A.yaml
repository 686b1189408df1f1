chapter:
  title: Options on Russell 2000 Stock Price Index Futures
  checked_through: 2005-11-28
products:
  354A:
    name: Russell 2000 options
    kind: option
    underlying: 354
    index: Russell 2000
    example_price: 681.40
    symbols: [{root: RL}]
names:
  contract: Russell 2000
  future: 354
  tiers: |-
    | Strikes | Range each side | Listed |
    | Multiples of 5 | 10% of the referencing index | From the start |
    | Multiples of 2.5 | 15 points | Once it is the second-nearest quarterly month |
  first_listed: fourth-nearest
  late_strikes: " Strikes can be added until trading ends."
  proviso: ""
  more_strikes: ""
  serial_strikes: |-
    When there is demand in the options pit, the Exchange lists puts and calls at any strike that the next quarterly
    option has. Strikes can be added until trading ends.
  old_method: listed serial strikes on demand and took the referencing index from the lead month
include: [option-conventions, strikes-referenced-before, reading-percent, reading-rank, reading-old-method,
          slip-underlining]
rules:
  354A01.E:
    terms:
      - kind: ladder
        paragraph: 1
        families: [quarterly]
        tiers:
          - {interval: 5, range: 10, measure: percent}
          - {interval: 2.5, range: 15, measure: points, from_rank: 2}
      - {kind: referencing_index, paragraph: 1, days_before: 1, rounding: down}
      - {kind: shared_ladder, paragraph: 2, families: [serial], same_as: quarterly}
