chapter:
  title: Options on Standard and Poor's 500 Stock Price Index Futures
  checked_through: 2010-07-06
products:
  351A:
    name: S&P 500 options
    kind: option
    underlying: 351
    index: S&P 500
    example_price: 1024.20
    complete: true
    symbols:
      - {root: SP}
      - {root: EV, series: eom}
      - {root: EV1, series: weekly1}
      - {root: EV2, series: weekly2}
      - {root: EV4, series: weekly4}
names:
  contract: S&P 500
  future: 351
  unit_rule: 351-conventions
  primary_future: the one trading as lead month in the pit
  limit: 20,000
  limit_detail: ""
  exemption_rule: 559
  copy_date: 2010-07-06
  flex_interval: 0.10
  flex_highest: 9999.90
  in_the_money: |+
    A call is in the money if the future's price is above the strike, and a put if it is below. For a quarterly
    option that price is the final settlement price. For a serial it is the settlement when trading ends.

  tiers: |-
    | Strikes | Range each side | Listed |
    | Multiples of 25 | 50% of the referencing index | From the start |
    | Multiples of 10 | 20% of the referencing index | From the start |
    | Multiples of 5 | 10% of the referencing index | Once it is the second-nearest quarterly month |
  first_listed: fourth-nearest
  late_strikes: " Strikes can be added until trading ends."
  proviso: ""
  more_strikes: ""
  serial_strikes: |-
    A serial option has strikes of its own, independent of the quarterly's. It starts with multiples of 25 within
    50% of the referencing index, multiples of 10 within 20% and multiples of 5 within 10%. Each range runs up and
    down from the underlying future's previous settlement. Whenever the future settles on a strike or crosses one,
    the Exchange fills out the ranges on the next trading day.
  old_method: gave serials a ladder of their own and took the referencing index from the lead month
every: {source: 10-165}
include: [option-chapter, flexible, sp500-opening, sp500-limit, carried-back, strikes-referenced-before,
          reading-percent, reading-rank, reading-old-method, slip-underlining]
rules:
  351A01.A:
    revised: [1988-03, 1988-04, 1988-10, 1990-06, 1990-12, 1993-06, 1994-10, 2000-11, 2001-12]
    notes:
      - {kind: slip, text: "Footnote 8 has lost its number in the filing. From its place, it dates this rule."}
  351A01.D:
    revised: [1987-06, 2009-08]
  351A01.E:
    revised: [1989-03, 1989-07, 1998-06, 2000-12, 2001-12, 2005-11, 2009-08]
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
  351A01.F:
    revised: [1984-06, 1986-03, 1993-06, 1997-10]
    terms:
      - kind: position_limit
        group: sp500
        name: S&P 500
        level: 20000
        effect: limit
        counts: [{product: 351}, {product: 351A}]
        shared_with: [358A01.F]
    notes:
      - kind: slip
        text: >-
          Footnote 13, which dates this rule, has lost its number and is printed after footnote 15. It points to
          interpretations and special notices at the end of the chapter, which the filing does not include.
  351A01.G:
    revised: [1986-09]
  351A01.H:
    revised: [1986-03, 1988-09]
  351A01.I:
    revised: [1987-06, 2001-12, 2009-08]
  351A02.A:
    revised: [1987-06, 1988-07, 1991-12, 1995-08, 2004-08]
  351A30:
    revised: [1995-04]
    notes:
      - kind: slip
        text: Footnote 21 has lost its number in the filing. From its place, it dates the flexible option rules.
  351A31.B:
    revised: [1997-10, 1999-04]
    notes:
      - {kind: slip, text: "Footnote 22 has lost its number in the filing. From its place, it dates this rule."}
  351A31.E:
    revised: [1997-06, 1997-10]
    notes:
      - {kind: slip, text: "Footnote 23 has lost its number in the filing. From its place, it dates this rule."}
  351A33: {basis: inferred, filed_from: <copy_date>}
  351A34:
    revised: [1997-10]
    notes:
      - {kind: slip, text: "Footnote 25 has lost its number in the filing. From its place, it dates this rule."}
