names:
  month_end_venue: ""
  fourth_underlying: ""
  weekly_fridays: 1st or 2nd
  fourth_weekly: ""
  more_strikes: |-
    3. Month-end options

    A month-end option has the same strikes as the quarterly option on the same future. So the January month-end has
    March's strikes.

    4. Strikes on demand

    If there is demand, the Exchange may choose to add strikes outside the current ranges, as soon as it can. They
    must be at the regular intervals.

    5. Weekly options

    A weekly option has the same strikes as the quarterly option on the same future. So the January weeklies have
    March's strikes.

    The staff's power to change how strikes are set covers weeklies too.
  fixing: The fixing is worked out under Rule 358A02.A.2.
every: {basis: inferred, source: 10-165}
include: [sp500-series, sp500-2009, sp500-european, strikes-referenced, reading-percent, reading-rank,
          slip-underlining]
rules:
  351A01.D:
    notes:
      - kind: slip
        paragraphs: [4]
        words: Fer-example
        text: >-
          In our copy of submission 10-165, the line that strikes out the example in paragraph 4 has left stray
          hyphens, and has turned "For" into "Fer".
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
      - {kind: shared_ladder, paragraph: 5, families: [weekly], same_as: quarterly}
  351A02.A:
    terms:
      - {kind: exercise_style, paragraph: 1, families: [quarterly, serial], style: american}
      - {kind: exercise, paragraph: 1, families: [quarterly], price: final_settlement, deadline: "19:00", days_after: 1}
      - {kind: exercise, paragraph: 1, families: [serial], price: daily_settlement, deadline: "19:00"}
      - {kind: exercise_style, paragraph: 2, families: [weekly, eom], style: european}
      - {kind: exercise, paragraph: 2, families: [weekly, eom], price: fixing}
      - {kind: borrowed, paragraph: 2, rule: 358A02.A, kinds: [fixing]}
    notes:
      - kind: slip
        paragraphs: [1]
        words: Euorpean
        text: The heading of paragraph 1 misspells "European".
      - kind: slip
        paragraphs: [2]
        words: 358.A02.A.2
        text: The filing prints Rule 358A02.A.2 with an extra stop, as 358.A02.A.2.
      - kind: slip
        text: Footnote 20 has lost its number in the filing. From its place, it dates the corrections paragraph.
