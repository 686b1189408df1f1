chapter: {title: Products, checked_through: 2005-01-05}
products:
  FTN2:
    name: Jumbo 2-year Treasury note futures
    kind: future
    index: US Treasuries
    quotation: treasury
    example_price: 104.5
    complete: true
  FTN3:
    name: 3-year Treasury note futures
    kind: future
    index: US Treasuries
    quotation: treasury
    example_price: 107.25
    complete: true
  OTN2:
    name: Jumbo 2-year Treasury note options
    kind: option
    underlying: FTN2
    index: US Treasuries
    quotation: treasury
    example_price: 104.5
    complete: true
    symbols: [{root: OTN2S}, {root: OTNS2}]
  OTN3:
    name: 3-year Treasury note options
    kind: option
    underlying: FTN3
    index: US Treasuries
    quotation: treasury
    example_price: 107.25
    complete: true

# The paragraphs that the two futures, and the two options, have in common.
names:
  future_hours_and_months: |-
    (a) The Exchange sets the trading hours. On its last trading day, a delivery month stops at 12:01.

    (b) The delivery months are March, June, September and December. The next 5 are listed, counting the current
    month if it is one and still trades. The Exchange may list more, or leave any out. When a month stops trading,
    the next eligible one is listed automatically on the following trading day.
  late_exchanges: |-
    Rules 416 and 417 normally require EFPs and EFSs to be entered directly into the Trading System. Despite that,
    they may be made in an expiring month after it stops trading, under any procedures that the Exchange issues.

    A delivery day must be a business day on which the Federal Reserve Wire is open.
  deliverable_notes: |-
    The note must pay interest twice a year. Its term is counted in whole months from the delivery month's first
    day, and odd days are dropped. It must have been issued before that month's last trading day. One contract must
    be filled from a single issue.

    The Exchange agrees conversion factors with the Clearing Organization and publishes them on its website. A
    note's factor is the price of $1 of par at a yield to maturity of 6%, by the standard formula, given its coupon
    and remaining term. We take it to be rounded to 0.0001.

    (ii) A new issue that meets these standards becomes deliverable when it is issued. The Treasury may auction a
    qualifying note by reopening an older issue, so that the two cannot be told apart. The older issue then
    qualifies too. The Exchange may bar any new issue, and may further restrict existing ones.
  tender_price: |-
    times the contract's price when it closes for trading, times the note's conversion factor, plus accrued interest
    under Treasury Circular 300, Subpart P.

    (f) Delivery and payment follow the Clearing Organization's rules.
  equivalents_and_settlement: |-
    (ii) To find futures-equivalents, multiply each option by its risk factor (delta), as the Clearing Organization
    calculated it for the day before, and add up the results. A long future counts +1 and a short future −1. Long
    calls and short puts are positive. Short calls and long puts are negative.

    (iii) There are four option categories: long calls, long puts, short calls and short puts.

    (i) The Exchange recommends settlement prices from the state of trading at 14:00, with two exceptions:

    (i) On a month's last trading day, it uses the state of that contract at its close.

    (ii) If it changes the trading session, it may change that time.
  option_rights_and_strikes: |-
    (a) The Exchange sets the trading hours. On its last trading day, an option closes at 14:00.

    (b) Puts

    (i) A put is exercised into one future of the specified delivery month, at the strike.

    (ii) Its buyer may exercise whenever it likes before expiry, subject to (f) and (g), and becomes short one
    future.

    (iii) On exercise, its seller must become long one future.

    (c) Calls

    (i) A call is exercised into one future of the specified delivery month, at the strike.

    (ii) Its buyer may exercise whenever it likes before expiry, subject to (f) and (g).

    (iii) On exercise, its seller must become short one future.

    (d) Strikes
  option_ladder: |-
    (ii) A newly listed month has at least 13 strikes, for calls and for puts: 6 in the money, 1 at the money and 6
    out of the money.

    (A) In the money means a call struck below the future's price, or a put struck above it.

    (B) Out of the money means a call struck above the future's price, or a put struck below it.

    (C) At the money means the strike that equals the future's price or is nearest to it.

    (iii) Strikes are added when the future settles at or beyond the 6th-highest or the 6th-lowest strike. They are
    listed by the start of the next business day's Pre-Trading Period. There must then be at least 6 in the money,
    at least 6 out of the money and 1 at the money. A strike added to one month may also be added to every month
    that lacks it.

    (iv) The Exchange may add any other strikes that it thinks market conditions call for.

    (e) Premium

    (i) Each clearing member pays the whole premium to the Clearing Organization.
  option_exercise_and_expiry: |-
    (f) The buyer may exercise on any business day before expiry (American style). Notice must reach the Clearing
    Organization by 18:00, or by another time that the Exchange sets. The buyer may also exercise before 10:00 on
    the expiry date, in these cases:

    (i) To put right a good-faith error.

    (ii) Exceptionally, where the customer could not send exercise instructions, or the member firm could not
    receive them, before 18:00 on the last trading day.

    (g) Whatever (f) says, every option that is in the money is exercised automatically after the close on its last
    trading day, unless the Clearing Organization is told to cancel that. The notice to cancel is due by 18:00 that
    day. The rule lists these grounds for it:

    (i) To put right a good-faith error.

    (ii) Exceptionally, where the customer could not send exercise instructions, or the member firm could not
    receive them, before 18:00 on the last trading day.

    (h) Listing and expiry

    (i) Options are listed out to the month before the farthest listed future. The Exchange may leave a month out.
    It may list serial and quarterly options, on the front future or a deferred one, as it decides.

    (ii) Last trading day

    (A) A quarterly option stops in the month before its future's delivery month. It stops on the last Friday that
    comes at least 2 business days before that month's last business day. If that Friday is not a business day, it
    stops on the business day before. And if a Friday that is not a business day comes just 1 business day before
    the month's last, it stops on the business day before that Friday.

    (B) A serial option stops in its own contract month, on the Friday found in the same way. The same two holiday
    exceptions apply.

    (iii) An option that has not been exercised expires after 18:30 on its last trading day.
  option_settlement: |-
    (j) The Exchange recommends settlement prices from the state of trading at 14:00. If it changes the trading
    session, it may change that time.

rules:
  901.A:
    title: Specifications for Futures Contracts on $1,000,000 Short-Term (“Jumbo 2 Year”) U.S. Treasury Notes
    summary: |
      This rule will replace Rule 901 once the existing 2-year note future has stopped trading.

      Under one contract (FTN2), the seller delivers and the buyer pays for one deliverable short-term US Treasury
      note with a principal of $1,000,000, in a given month. A point is therefore worth $10,000.

      <future_hours_and_months>

      (c) The last trading day is the delivery month's last business day.

      (d) The tick is a quarter of 1/32 of a point (0.0078125), worth $78.125.

      (e) The short chooses any delivery day in the delivery month. For this purpose the month runs through 3
      business days after the last trading day. The rule also says that delivery is due by the month's last business
      day.

      By mutual agreement, an open future may instead be exchanged for $1,000,000 of short-term notes or comparable
      instruments, or for a swap under Rule 417. That may be done after the last trading day, but no later than 2
      business days before the delivery month's last business day.

      <late_exchanges>

      (i) A deliverable note has an original term of at most 36 months. It has at least 18 months left on the
      delivery month's first day, and at most 27 months left on that month's last day.

      <deliverable_notes>

      (iii) The buyer pays the tender price. That is $1,000,000, <tender_price>

      (g) Anyone who owns or controls 200 or more of these futures in one delivery month must report the position.

      (h) Position accountability

      (i) This rule's accountability requirements apply to anyone who owns or controls more than 1,500 futures and
      futures-equivalents in all. They also apply above 4,000 options in any one category, over all months and
      strikes.

      <equivalents_and_settlement>
    terms:
      - {kind: trading_unit, products: [FTN2], point_value: 10000}
      - {kind: listing, paragraph: (b), products: [FTN2], families: [future], nearest: 5}
      - {kind: series, paragraph: (c), products: [FTN2], series: future, name: Future, family: future,
         months: [3, 6, 9, 12], day: last_business_day, time: "12:01"}
      - {kind: ticks, paragraph: (d), products: [FTN2], tick: 0.0078125}
      - {kind: exchange_deadline, paragraph: (e), products: [FTN2], trades: [physical, swap], days_before: 2,
         counted_from: last_delivery_day}
      - kind: delivery
        paragraph: (e)
        products: [FTN2]
        face: 1000000
        longest_original: 36
        shortest_remaining: 18
        longest_remaining: 27
        longest_from: last_day
        days_after: 3
        notional_yield: 6
        factor_step: 0.0001
      - {kind: reportable, paragraph: (g), products: [FTN2], level: 200}
      - kind: position_limit
        paragraph: (h)
        products: [FTN2]
        group: ftn2
        name: Jumbo 2-year note
        level: 1500
        effect: accountability
        option_level: 4000
        counts: [{product: FTN2}, {product: OTN2}]
    notes:
      - kind: reading
        paragraphs: [(e)]
        text: >-
          Paragraph (e) gives two last delivery days: the month's last business day, and the third business day
          after the last trading day. We take the later.
        affects: [delivery]
      - kind: reading
        paragraphs: [(e)]
        text: >-
          Paragraph (e) allows exchanges for notes or swaps after the last trading day, but no later than the second
          business day before the month's last. The same paragraph extends the month by 3 business days, so we let
          them run through the business day after the last trading day.
        affects: [efp]
      - kind: reading
        paragraphs: [(e)]
        text: >-
          Paragraph (e)(i) counts terms from the delivery month's first day, but sets the 27-month ceiling as of its
          last day. We count the ceiling from the last day and drop no odd days from it, so a note must mature by the
          last day of the 27th month after the delivery month. Everything else counts from the first.
        affects: [delivery]
      - &invoice
        kind: reading
        paragraphs: [(e)]
        text: >-
          The rule gives no rounding. We compound the 6% yield twice a year and round the conversion factor to
          0.0001. The futures price is a percentage of par. Principal and accrued interest are each rounded to the
          cent. Interest accrues by actual days over the actual half-year, and a note that matures on a month's last
          day pays on months' last days.
        affects: [delivery]
      - &reportable_futures
        kind: reading
        paragraphs: [(g)]
        text: A futures position is reportable when its gross long or its gross short in one month reaches the level.
        affects: [positions]

  "905":
    title: Specifications for Options on $1,000,000 Short-Term U.S. Treasury Note Futures
    revised: [2005-01]
    summary: |
      These options (OTN2) are on the Jumbo 2-year note future of Rule 901.A.

      <option_rights_and_strikes>

      (i) Strikes are multiples of a quarter point (0.25), which is $2,500 a contract.

      <option_ladder>

      (ii) The tick is half of 1/64 of a point (0.0078125), worth $78.125. A full point is $10,000.

      <option_exercise_and_expiry>

      (i) A position of 200 options in one option month is reportable. For accountability, options and their futures
      are counted together under Rule 901.A(h).

      <option_settlement>
    terms:
      - kind: ladder
        paragraph: (d)
        products: [OTN2]
        families: [quarterly, serial]
        grows: around_the_settlement
        edge: 6
        tiers:
          - {interval: 0.25, range: 6, measure: strikes_from_nearest}
      - {kind: trading_unit, paragraph: (e)(ii), products: [OTN2], point_value: 10000}
      - {kind: ticks, paragraph: (e)(ii), products: [OTN2], tick: 0.0078125}
      - {kind: exercise_style, paragraph: (f), products: [OTN2], families: [quarterly, serial], style: american}
      - {kind: exercise, paragraph: (g), products: [OTN2], families: [quarterly, serial], price: daily_settlement,
         deadline: "18:00"}
      - {kind: listing, paragraph: (h)(i), products: [OTN2], families: [quarterly, serial]}
      - {kind: underlying, paragraph: (h), products: [OTN2], families: [quarterly, serial],
         future: next_delivery_month}
      - {kind: series, paragraph: (h)(ii)(A), products: [OTN2], series: quarterly, name: Quarterly, family: quarterly,
         months: [2, 5, 8, 11], day: last_weekday, weekday: friday, clear_days: 2, time: "14:00"}
      - {kind: series, paragraph: (h)(ii)(B), products: [OTN2], series: serial, name: Serial, family: serial,
         months: [1, 3, 4, 6, 7, 9, 10, 12], day: last_weekday, weekday: friday, clear_days: 2, time: "14:00"}
      - {kind: reportable, paragraph: (i), products: [OTN2], level: 200}
      - {kind: borrowed, paragraph: (i), products: [OTN2], rule: 901.A, kinds: [position_limit]}
    notes:
      - kind: note
        text: The filing amends this rule and does not add it. Its earlier wording is not on file.
      - &named_for_expiry
        kind: reading
        text: >-
          We name a Treasury option for the month it expires in, and put it on the first future delivered after that
          month. Those of February, May, August and November are the quarterlies. The Chicago Board of Trade names
          the same dates a month later.
        affects: [expiries, strikes, strike-history, exercise]
      - &reportable_options
        kind: reading
        paragraphs: [(i)]
        text: >-
          An option position is reportable when any one category in one month reaches the level: long calls, short
          calls, long puts or short puts.
        affects: [positions]
      - &contrary_instructions
        kind: reading
        paragraphs: [(g)]
        text: >-
          Paragraph (g) lists two grounds for cancelling automatic exercise. We accept any contrary instruction
          given by 18:00 and do not check its grounds.
        affects: [exercise]
      - &month_preceding
        kind: slip
        paragraphs: [(h)(ii)]
        words: month preceding the option month
        text: >-
          The holiday exception in paragraph (h)(ii) speaks of the month preceding the option month, for serials as
          well as quarterlies. We apply it to the month in which the option expires.
        affects: [expiries]
      - &ten_o_clock
        kind: slip
        paragraphs: [(f), (h)(iii)]
        text: >-
          Paragraph (f) allows late exercise until 10:00 on the expiry date, to mend a failure at 18:00 on the last
          trading day. But paragraph (h)(iii) has options expire after 18:30 on the last trading day. The filing
          does not reconcile the two.
      - kind: slip
        paragraphs: [(e)(ii)]
        words: $102,000
        text: >-
          Paragraph (e)(ii) runs old and new figures together, so that a point appears as $102,000. The tick is
          $78.125 and a point is $10,000.
        affects: [ticks, exercise]
      - kind: slip
        paragraphs: [(i)]
        words: 200
        text: Paragraph (i) shows a struck-out 500 beside the new level. The level is 200.
        affects: [positions]

  "909":
    title: Specifications for Futures Contracts on Three-Year (“3 Year”) U.S. Treasury Notes
    summary: |
      Under one contract (FTN3), the seller delivers and the buyer pays for one deliverable 3-year US Treasury note
      with a principal of $200,000, in a given month. A point is therefore worth $2,000.

      <future_hours_and_months>

      (c) The last trading day is the 8th business day before the delivery month ends. As we count it, that is 7
      business days before the month's last business day.

      (d) The tick is a quarter of 1/32 of a point (0.0078125), worth $15.625.

      (e) The short chooses any delivery day in the delivery month. Delivery is due by the month's last business
      day.

      By mutual agreement, an open future may instead be exchanged for $200,000 of 3-year notes or comparable
      instruments, or for a swap under Rule 417. That may be done after the last trading day, but no later than 2
      business days before the delivery month's last business day.

      <late_exchanges>

      (i) A deliverable note has an original term of at most 63 months. On the delivery month's first day it has at
      least 32 months left, and at most 37.

      <deliverable_notes>

      (iii) The buyer pays the tender price. That is $200,000, <tender_price>

      (g) Anyone who owns or controls 25 or more of these futures in one delivery month must report the position.

      (h) Position accountability

      (i) This rule's accountability requirements apply to anyone who owns or controls more than 7,500 futures and
      futures-equivalents in all. They also apply above 20,000 options in any one category, over all months and
      strikes.

      <equivalents_and_settlement>
    terms:
      - {kind: trading_unit, products: [FTN3], point_value: 2000}
      - {kind: listing, paragraph: (b), products: [FTN3], families: [future], nearest: 5}
      - {kind: series, paragraph: (c), products: [FTN3], series: future, name: Future, family: future,
         months: [3, 6, 9, 12], day: last_business_day, days_before: 7, time: "12:01"}
      - {kind: ticks, paragraph: (d), products: [FTN3], tick: 0.0078125}
      - {kind: exchange_deadline, paragraph: (e), products: [FTN3], trades: [physical, swap], days_before: 2}
      - kind: delivery
        paragraph: (e)
        products: [FTN3]
        face: 200000
        longest_original: 63
        shortest_remaining: 32
        longest_remaining: 37
        longest_from: first_day
        notional_yield: 6
        factor_step: 0.0001
      - {kind: reportable, paragraph: (g), products: [FTN3], level: 25}
      - kind: position_limit
        paragraph: (h)
        products: [FTN3]
        group: ftn3
        name: 3-year note
        level: 7500
        effect: accountability
        option_level: 20000
        counts: [{product: FTN3}, {product: OTN3}]
    notes:
      - kind: reading
        paragraphs: [(c)]
        text: >-
          In counting back to the eighth business day of paragraph (c), we take the month's last business day as the
          first.
        affects: [expiries, delivery]
      - *invoice
      - *reportable_futures

  "910":
    title: Specifications for Options on Three-Year U.S. Treasury Note Futures
    summary: |
      These options (OTN3) are on the 3-year note future of Rule 909.

      <option_rights_and_strikes>

      (i) Strikes are multiples of a quarter point (0.25).

      <option_ladder>

      (ii) The tick is half of 1/64 of a point (0.0078125), worth $15.625. A full point is $2,000.

      <option_exercise_and_expiry>

      (i) A position of 250 options in one option month is reportable. For accountability, options and their futures
      are counted together under Rule 909(h).

      <option_settlement>
    terms:
      - kind: ladder
        paragraph: (d)
        products: [OTN3]
        families: [quarterly, serial]
        grows: around_the_settlement
        edge: 6
        tiers:
          - {interval: 0.25, range: 6, measure: strikes_from_nearest}
      - {kind: trading_unit, paragraph: (e)(ii), products: [OTN3], point_value: 2000}
      - {kind: ticks, paragraph: (e)(ii), products: [OTN3], tick: 0.0078125}
      - {kind: exercise_style, paragraph: (f), products: [OTN3], families: [quarterly, serial], style: american}
      - {kind: exercise, paragraph: (g), products: [OTN3], families: [quarterly, serial], price: daily_settlement,
         deadline: "18:00"}
      - {kind: listing, paragraph: (h)(i), products: [OTN3], families: [quarterly, serial]}
      - {kind: underlying, paragraph: (h), products: [OTN3], families: [quarterly, serial],
         future: next_delivery_month}
      - {kind: series, paragraph: (h)(ii)(A), products: [OTN3], series: quarterly, name: Quarterly, family: quarterly,
         months: [2, 5, 8, 11], day: last_weekday, weekday: friday, clear_days: 2, time: "14:00"}
      - {kind: series, paragraph: (h)(ii)(B), products: [OTN3], series: serial, name: Serial, family: serial,
         months: [1, 3, 4, 6, 7, 9, 10, 12], day: last_weekday, weekday: friday, clear_days: 2, time: "14:00"}
      - {kind: reportable, paragraph: (i), products: [OTN3], level: 250}
      - {kind: borrowed, paragraph: (i), products: [OTN3], rule: 909, kinds: [position_limit]}
    notes:
      - *named_for_expiry
      - *reportable_options
      - *contrary_instructions
      - *month_preceding
      - *ten_o_clock
      - kind: slip
        paragraphs: [(i)]
        words: Short -Term
        text: Paragraph (i) gives the reportable level for options on the short-term note. It means the 3-year note.
        affects: [positions]
