names:
  month_end_venue: " on Globex"
  fourth_underlying: ""
  weekly_fridays: 1st or 2nd
  fourth_weekly: ""
  measured_from: underlying
  tiers: |-
    | Strikes | Range each side | Listed |
    | Multiples of 25 | 50% of the referencing index | From the start |
    | Multiples of 10 | 20% of the referencing index | From the start |
    | Multiples of 5 | 10% of the referencing index | Once it is the second-nearest quarterly month |
  more_strikes: |-
    3. Month-end options

    A month-end option has the same strikes as the quarterly option on the same future. So the January month-end has
    March's strikes.

    4. Weekly options

    A weekly option has the same strikes as the quarterly option on the same future. So the January weeklies have
    March's strikes.

    The staff's power to change how strikes are set covers weeklies too.
  fixing: |-
    The fixing comes from the first of four tiers that gives a price. Its window is the 30 seconds from 14:59:30 to
    15:00.

    Tier 1: the volume-weighted average price of the underlying future's Globex trades in the window.

    Tier 2: if there were no such trades, the average of the midpoints of its bids and asks in the window. Leave out
    any pair more than 2 ticks (0.50 points) apart.

    Tier 3: the average price of trades in the window in the full-size S&P 500 future of the same month. Use this if
    Tiers 1 and 2 give nothing. Use it also if an outage or stoppage, including one under Rule 580.3, interrupts the
    underlying future on Globex at any time in the last 2 minutes, from 14:58 to 15:00.

    Tier 4: failing all three, Exchange staff set the price from any information they think suitable, in any order.
    For instance, they may (1) work from the future's basis to the cash index, or (2) repeat Tier 1, 2 or 3, widening
    the window by 30 seconds at a time until there is data.

    The fixing is rounded to the nearest 0.01 of a point. On a shortened day, the window is the last 30 seconds
    before the stock market closes, which we take to be at 12:00.
every: {basis: inferred, source: 10-165}
include: [sp500-series, sp500-2009, sp500-european, in-the-money, strikes-358A, reading-percent, reading-358A-index,
          reading-rank, slip-underlining]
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
      - {kind: shared_ladder, paragraph: 4, families: [weekly], same_as: quarterly}
  358A02.A:
    terms:
      - {kind: exercise_style, paragraph: 1, families: [quarterly, serial], style: american}
      - {kind: exercise, paragraph: 1, families: [quarterly], price: final_settlement, deadline: "19:00", days_after: 1}
      - {kind: exercise, paragraph: 1, families: [serial], price: daily_settlement, deadline: "19:00"}
      - {kind: exercise_style, paragraph: 2, families: [weekly, eom], style: european}
      - {kind: exercise, paragraph: 2, families: [weekly, eom], price: fixing}
      - kind: fixing
        paragraph: 2
        ends: "15:00"
        shortened_ends: "12:00"
        seconds: 30
        market: 358
        fallback_market: 351
        widest_spread: 0.50
        interruption_minutes: 2
        step: 0.01
    notes:
      - kind: reading
        paragraphs: [2]
        text: >-
          The window includes its start and not its end. A trade at 14:59:30 counts, and one at 15:00:00 does not.
        affects: [fixing]
      - kind: reading
        paragraphs: [2]
        text: In Tier 2 we also leave out crossed quotes, where the bid is above the ask.
        affects: [fixing]
      - kind: reading
        paragraphs: [2]
        text: Tier 1 says to weight by volume and Tier 3 does not, so for Tier 3 we take the plain average.
        affects: [fixing]
      - kind: slip
        paragraphs: [2]
        words: currency
        text: One example in paragraph 2 speaks of a "currency" fixing price. The word is a stray.
      - {kind: slip, text: "Footnote 7 has lost its number in the filing. From its place, it dates this rule."}
