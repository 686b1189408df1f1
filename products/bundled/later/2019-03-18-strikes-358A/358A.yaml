names:
  tiers: |-
    | Strikes | Above | Below | Listed |
    | Multiples of 100 | 30% | 50% | From the start |
    | Multiples of 50 | 20% | 40% | From 366 days to expiry |
    | Multiples of 10 | 10% | 25% | From 186 days to expiry |
    | Multiples of 5 | 5% | 15% | From 35 days to expiry |
every: {basis: reported, source: CME's FAQ}
include: [reported-one-ladder]
rules:
  358A01.E:
    terms:
      - kind: ladder
        families: [quarterly, weekly, eom]
        tiers:
          - {interval: 100, range: 30, range_below: 50, measure: percent_of_settlement}
          - {interval: 50, range: 20, range_below: 40, measure: percent_of_settlement, from_days: 366}
          - {interval: 10, range: 10, range_below: 25, measure: percent_of_settlement, from_days: 186}
          - {interval: 5, range: 5, range_below: 15, measure: percent_of_settlement, from_days: 35}
    notes:
      - kind: note
        text: >-
          That these figures date from 18 March 2019 is inferred.
        affects: [strikes, strike-history]
