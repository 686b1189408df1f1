chapter:
  title: Options on E-mini Russell 2000 Futures
  checked_through: 2005-11-28
products:
  361A:
    name: E-mini Russell 2000 options
    kind: option
    underlying: 361
    index: Russell 2000
    example_price: 681.40
names:
  contract: E-mini Russell 2000
  future: 361
  tiers: |-
    | Strikes | Range each side | Listed |
    | Multiples of 10 | 30% of the referencing index | From the start |
    | Multiples of 5 | 15% | From the start |
    | Multiples of 2.5 | 15 points | From the start |
  first_listed: second-nearest
  late_strikes: ""
  proviso: " That power is subject to Commodity Exchange Act section 5a(a)(12)(A) and the CFTC's regulations under it."
  more_strikes: ""
  serial_strikes: A serial option's strikes depend on those of the nearest quarterly option.
  old_method: >-
    said only that serial strikes depend on the quarterly's, and took the referencing index from the lead month
include: [option-conventions, strikes-referenced-before, reading-percent, reading-361A, reading-old-method,
          slip-underlining]
rules:
  361A01.E:
    terms:
      - kind: ladder
        paragraph: 1
        families: [quarterly]
        tiers:
          - {interval: 10, range: 30, measure: percent}
          - {interval: 5, range: 15, measure: percent}
          - {interval: 2.5, range: 15, measure: points}
      - {kind: referencing_index, paragraph: 1, days_before: 1, rounding: down}
      - {kind: shared_ladder, paragraph: 2, families: [serial], same_as: quarterly}
