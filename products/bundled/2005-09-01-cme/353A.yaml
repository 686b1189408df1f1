chapter:
  title: Options on Standard and Poor's MidCap 400 Stock Price Index Futures
  checked_through: 2008-09-30
products:
  353A:
    name: S&P MidCap 400 options
    kind: option
    underlying: 353
    index: S&P MidCap 400
    example_price: 735.60
    complete: true
names:
  contract: S&P MidCap 400
  future: 353
  unit_rule: 353-conventions
  primary_future: the one trading as lead month in the pit
  limit: 5,000
  limit_detail: ""
  exemption_rule: 559
  copy_date: 2008-09-01
  flex_interval: 0.05
  flex_highest: 999.95
  in_the_money: |+
    A call is in the money if the future's price is above the strike, and a put if it is below. For a quarterly
    option that price is the final settlement price. For a serial it is the settlement when trading ends.

  tiers: |-
    | Strikes | Range each side | Listed |
    | Multiples of 5 | 10% of the referencing index | From the start |
    | Multiples of 2.5 | 15 points | Once it is the second-nearest quarterly month |
  first_listed: fourth-nearest
  late_strikes: " Strikes can be added until trading ends."
  proviso: ""
  more_strikes: ""
  serial_strikes: |-
    When there is demand in the options pit, the Exchange lists puts and calls at any strike that the next quarterly
    option has. Strikes can be added until trading ends.
  old_method: listed serial strikes on demand and took the referencing index from the lead month
every: {source: 353A-2008-09}
include: [option-chapter, flexible, index-notices, limit-clarification, carried-back, strikes-referenced-before,
          reading-percent, reading-rank, reading-old-method, slip-underlining]
rules:
  353A00:
    notes:
      - kind: slip
        text: >-
          The copy of this chapter starts its footnote numbers again on every page. We matched each footnote to its
          rule by the page it is on.
  353A01.A:
    revised: [1993-06, 1993-11, 1994-10, 2000-11, 2001-12]
    notes:
      - kind: slip
        words: 35302.1
        text: "The copy prints Rule 35302.I with a figure 1 in place of the letter I."
  353A01.C:
    title: Minimum Fluctuations
    revised: [1992-12, 1993-06]
    summary: |
      Premiums are quoted in index points, and 0.01 of a point (1 basis point) is worth $5. The tick is 0.05 ($25).

      A trade at the price of 0.025 ($12.50, a half tick) is allowed, even if it does not close out both parties'
      positions.
    terms:
      - {kind: ticks, tick: 0.05, extra_prices: [0.025]}
  353A01.E:
    revised: [2000-12, 2001-12, 2005-11, 2008-09]
    terms:
      - kind: ladder
        paragraph: 1
        families: [quarterly]
        tiers:
          - {interval: 5, range: 10, measure: percent}
          - {interval: 2.5, range: 15, measure: points, from_rank: 2}
      - {kind: referencing_index, paragraph: 1, days_before: 1, rounding: down}
      - {kind: shared_ladder, paragraph: 2, families: [serial], same_as: quarterly}
  353A01.F:
    terms:
      - kind: position_limit
        group: midcap400
        name: S&P MidCap 400
        level: 5000
        effect: limit
        counts: [{product: 353}, {product: 353A}]
  353A01.I:
    revised: [2001-12]
  353A02.A:
    revised: [1995-08, 2004-08]
  353A30:
    revised: [1995-04]
  353A31.B:
    revised: [2000-03]
  353A33: {basis: inferred, filed_from: <copy_date>}
  353A34:
    revised: [1997-10]
