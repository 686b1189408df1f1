names:
  tiers: |-
    | Strikes | Above | Below | Listed |
    | Multiples of 500 | 30% | 80% | From the start |
    | Multiples of 100 | 20% | 40% | From 96 days to expiry |
    | Multiples of 50 | 10% | 20% | From 35 days to expiry |
    | Multiples of 10 | 5% | 10% | From 14 days to expiry |
every: {basis: reported, source: Globex notice 20220718}
include: [reported-one-ladder]
rules:
  359A01.E:
    terms:
      - kind: ladder
        families: [quarterly, weekly, eom]
        tiers:
          - {interval: 500, range: 30, range_below: 80, measure: percent_of_settlement}
          - {interval: 100, range: 20, range_below: 40, measure: percent_of_settlement, from_days: 96}
          - {interval: 50, range: 10, range_below: 20, measure: percent_of_settlement, from_days: 35}
          - {interval: 10, range: 5, range_below: 10, measure: percent_of_settlement, from_days: 14}
