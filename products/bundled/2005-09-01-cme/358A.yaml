chapter:
  title: Options on E-mini Standard and Poor's 500 Stock Price Index Futures
  checked_through: 2010-07-06
products:
  358A:
    name: E-mini S&P 500 options
    kind: option
    underlying: 358
    index: S&P 500
    example_price: 1024.25
    complete: true
    symbols:
      - {root: ES}
      - {root: EW, series: eom}
      - {root: EW1, series: weekly1}
      - {root: EW2, series: weekly2}
      - {root: EW4, series: weekly4}
names:
  contract: E-mini S&P 500
  future: 358
  unit_rule: 358-conventions
  primary_future: the nearest E-mini S&P 500 contract month
  limit: 20,000
  limit_detail: " The limit is in full-size S&P 500 contracts: each E-mini futures-equivalent counts as 0.20 of one."
  exemption_rule: 559
  copy_date: 2010-07-06
  in_the_money: ""
  measured_from: S&P 500
  tiers: |-
    | Strikes | Range each side | Listed |
    | Multiples of 25 | 250 points | From the start |
    | Multiples of 10 | 150 points | From the start |
    | Multiples of 5 | 50 points | From the start |
  who_may_change: The Board may change how strikes are set, as it sees fit.
  more_strikes: ""
every: {source: 10-165}
include: [option-chapter, index-notices, limit-clarification, sp500-opening, sp500-limit, carried-back, in-the-money,
          strikes-358A, reading-358A-points, slip-underlining]
rules:
  358A01.A:
    revised: [2000-11, 2001-12]
    notes:
      - {kind: slip, text: "Footnote 1 has lost its number in the filing. From its place, it dates this rule."}
  358A01.D:
    revised: [2009-08]
  358A01.E:
    basis: inferred
    source: 05-129
    revised: [1998-10, 2001-12, 2005-09, 2005-11, 2008-01, 2009-08]
    terms:
      - kind: ladder
        paragraph: 1
        families: [quarterly]
        tiers:
          - {interval: 25, range: 250, measure: points}
          - {interval: 10, range: 150, measure: points}
          - {interval: 5, range: 50, measure: points}
      - {kind: shared_ladder, paragraph: 2, families: [serial], same_as: quarterly}
    notes:
      - kind: note
        text: >-
          A footnote shows a revision in September 2005, on a day we do not know. This is the rule as it stood after
          that revision, so it may not hold for the start of that month.
  358A01.F:
    revised: [1998-12]
    terms:
      - kind: position_limit
        group: sp500
        name: S&P 500
        level: 20000
        effect: limit
        counts: [{product: 358, weight: 0.2}, {product: 358A, weight: 0.2}]
        shared_with: [351A01.F]
    notes:
      - {kind: slip, text: "Footnote 5 has lost its number in the filing. From its place, it dates this rule."}
  358A01.I:
    revised: [2001-12]
  358A02.A:
    revised: [2004-08]
