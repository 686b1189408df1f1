names:
  tiers: |-
    | Strikes | Above | Below | Listed |
    | Multiples of 100 | 30% | 80% | From the start |
    | Multiples of 50 | 15% | 40% | From 366 days to expiry |
    | Multiples of 10 | 10% | 20% | From 126 days to expiry |
    | Multiples of 5 | 5% | 10% | From 14 days to expiry |
every: {basis: reported, source: Globex notice 20220718}
include: [reported-one-ladder]
rules:
  358A01.E:
    terms:
      - kind: ladder
        families: [quarterly, weekly, eom]
        tiers:
          - {interval: 100, range: 30, range_below: 80, measure: percent_of_settlement}
          - {interval: 50, range: 15, range_below: 40, measure: percent_of_settlement, from_days: 366}
          - {interval: 10, range: 10, range_below: 20, measure: percent_of_settlement, from_days: 126}
          - {interval: 5, range: 5, range_below: 10, measure: percent_of_settlement, from_days: 14}
