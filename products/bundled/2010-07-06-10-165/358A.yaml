names:
  weekly_strikes: 4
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

    4. Weekly options

    A weekly option starts with 10 strikes above the underlying future's previous settlement and 10 strikes below
    it. They are multiples of 5, such as 1200, 1205 and 1210.

    The staff's power to change how strikes are set covers weeklies too.
include: [sp500-series, strikes-358A, reading-percent, reading-358A-index, reading-rank, sp500-2010]
rules:
  358A01.E:
    terms:
      - kind: ladder
        paragraph: 1
        families: [quarterly]
        tiers:
          - {interval: 25, range: 50, measure: percent}
          - {interval: 10, range: 20, measure: percent}
          - {interval: 5, range: 10, measure: percent, from_rank: 2}
      - {kind: borrowed, paragraph: 1, rule: 351A01.E, kinds: [referencing_index]}
      - {kind: shared_ladder, paragraph: 2, families: [serial], same_as: quarterly}
      - {kind: shared_ladder, paragraph: 3, families: [eom], same_as: quarterly}
      - kind: ladder
        paragraph: 4
        families: [weekly]
        tiers:
          - {interval: 5, range: 10, measure: strikes}
    notes:
      - {kind: slip, text: "Footnote 4 has lost its number in the filing. From its place, it dates this rule."}
  358A01.I:
    notes:
      - kind: slip
        paragraphs: [4]
        words: expire on the same
        text: >-
          In paragraph 4, the sentence on why a fourth weekly gives way to the month-end breaks off before its last
          word. Rule 351A01.I shows that the word is "day".
      - kind: slip
        words: Options in the "End-Of-Month" Options Series
        text: The heading of paragraph 3 has lost its number in the filing.
