names:
  weekly_strikes: 5
  fourth_underlying:
    " So are the fourth weeklies of April and May. The fourth weekly of June is on the September future."
  weekly_fridays: 1st, 2nd or 4th
  fourth_weekly: |-
    The fourth weekly is not listed if it would expire on the month's last business day, when the month-end option
    expires.

    The cover letter adds that 2 weeklies are listed at any one time.
  more_strikes: |-
    3. Month-end options

    A month-end option has the same strikes as the quarterly option on the same future. So the January month-end has
    March's strikes.

    4. Strikes on demand

    If there is demand, the Exchange may choose to add strikes outside the current ranges, as soon as it can. They
    must be at the regular intervals.

    5. Weekly options

    A weekly option starts with 10 strikes above the underlying future's previous settlement and 10 strikes below
    it. They are multiples of 5, such as 1200, 1205 and 1210.

    The staff's power to change how strikes are set covers weeklies too.
include: [sp500-series, strikes-referenced, reading-percent, reading-rank, sp500-2010]
rules:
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
      - kind: ladder
        paragraph: 5
        families: [weekly]
        tiers:
          - {interval: 5, range: 10, measure: strikes}
    notes:
      - kind: slip
        paragraphs: [5]
        text: In paragraph 5, the deleted passage closes with "!" in place of a bracket.
      - {kind: slip, text: "Footnote 12 has lost its number in the filing. From its place, it dates this rule."}
  351A01.I:
    notes:
      - kind: slip
        text: The filing prints this rule's number as 351A01.l, with a small L in place of the capital I.
