# The terms of submission 10-165, with more weekly strikes. Goes after strikes-referenced.
351A01.E:
  terms:
    - kind: ladder
      paragraph: 1
      families: [quarterly]
      tiers:
        - {interval: 25, range: 50, measure: percent}
        - {interval: 10, range: 20, measure: percent}
        - {interval: 5, range: 10, measure: percent, from_rank: 2}
    - {kind: referencing_index, paragraph: 1, days_before: 1, rounding: down}
    - {kind: shared_ladder, paragraph: 2, families: [serial], same_as: quarterly}
    - {kind: shared_ladder, paragraph: 3, families: [eom], same_as: quarterly}
    - {kind: ladder, paragraph: 5, families: [weekly], tiers: [{interval: 5, range: <each_side>, measure: strikes}]}
