# Each amendment adds its series as `more_terms`.
359A-series:
  title: Weekly and month-end options
  summary: |
    1. Last trading days

    These options stop trading at 15:00, or at 12:00 on a shortened day. The week in a weekly's name and symbol
    counts its weekday within the month. How many are listed at a time is not on file.

    <weeklies>

    <holidays>

    <month_ends>

    If the futures market fails to open on the scheduled day, expiry moves to the next day it opens.

    2. Underlying future

    Each is on the first quarterly future that settles on a later day.

    3. Exercise

    They are European style. At expiry an option is exercised if the E-mini NASDAQ-100 future's fixing price is
    strictly past its strike. No contrary instruction is accepted.

    The fixing is worked out as the E-mini S&P 500's is, over the 30 seconds to 15:00, or to 12:00 on a shortened
    day. Quotes more than 0.50 apart are left out, and it is rounded to 0.01. The full-size future's trades stand in
    if there are no others, or after an interruption in the last 2 minutes.

    We take quarterly and serial options to be exercised at expiry as the E-mini S&P 500's are. A contrary
    instruction is due by 19:00: for a quarterly, 1 business day after trading ends.

    4. Strikes

    Unless Rule 359A01.E gives them a ladder, they take the strikes of the quarterly option on the same future.
  terms:
    - {kind: underlying, paragraph: 2, families: [weekly, eom], future: first_still_to_settle}
    - {kind: exercise_style, paragraph: 3, families: [weekly, eom], style: european}
    - {kind: exercise, paragraph: 3, families: [weekly, eom], price: fixing}
    - {kind: exercise, paragraph: 3, families: [quarterly], price: final_settlement, deadline: "19:00", days_after: 1}
    - {kind: exercise, paragraph: 3, families: [serial], price: daily_settlement, deadline: "19:00"}
    - {kind: fixing, paragraph: 3, ends: "15:00", shortened_ends: "12:00", seconds: 30, market: 359,
       fallback_market: 357, widest_spread: 0.50, interruption_minutes: 2, step: 0.01}
    - {kind: shared_ladder, paragraph: 4, families: [weekly, eom], same_as: quarterly}
  notes:
    - kind: reading
      text: >-
        We take exercise and the steps of the fixing from Rule 358A02.A, with the NASDAQ-100 futures in place of the
        S&P 500's.
      affects: [exercise, fixing]
