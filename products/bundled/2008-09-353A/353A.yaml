names:
  tiers: |-
    | Strikes | Range each side | Listed |
    | Multiples of 5 | 20% of the referencing index | From the start |
    | Multiples of 2.5 | 15 points | Once it is the second-nearest quarterly month |
  more_strikes: |-
    3. Strikes on demand

    If there is demand, the Exchange may choose to add strikes outside the current ranges, as soon as it can. They
    must be at the regular intervals.
include: [strikes-referenced, reading-percent, reading-rank]
rules:
  353A01.E:
    terms:
      - kind: ladder
        paragraph: 1
        families: [quarterly]
        tiers:
          - {interval: 5, range: 20, measure: percent}
          - {interval: 2.5, range: 15, measure: points, from_rank: 2}
      - {kind: referencing_index, paragraph: 1, days_before: 1, rounding: down}
      - {kind: shared_ladder, paragraph: 2, families: [serial], same_as: quarterly}
