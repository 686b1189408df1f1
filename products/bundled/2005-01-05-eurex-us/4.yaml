products:
  R1000:
    name: Russell 1000 futures
    kind: future
    index: Russell 1000
    example_price: 640.5
  R2000:
    name: Russell 2000 futures (Eurex US)
    kind: future
    index: Russell 2000
    example_price: 625.4
names:
  treasury_futures: FTNS, FTN2, FTN3, FTNM, FTNL and FTBX
  options: OTN2, OTN3, OTNM, OTNL and OTBX
  russell_and: "Russell 1000, Russell 2000 and "
  mistrade_ranges: |-
    | Future | Range in ticks |
    | 2-year note (FTNS) | 12 |
    | Jumbo 2-year note (FTN2) | 12 |
    | 3-year note (FTN3) | 20 |
    | 5-year note (FTNM) | 20 |
    | 10-year note (FTNL) | 20 |
    | 30-year bond (FTBX) | 40 |
    | Russell 1000 | 30 |
    | Russell 2000 | 30 |
  block_minimums: |-
    | Contract | From 07:20 to 14:00 | At other times |
    | 2-year note future (FTNS) | 1,000 | 250 |
    | Jumbo 2-year note future (FTN2) | 200 | 50 |
    | 3-year note future (FTN3) | 1,000 | 250 |
    | 5-year note future (FTNM) | 1,000 | 250 |
    | 10-year note future (FTNL) | 1,000 | 250 |
    | 30-year bond future (FTBX) | 500 | 250 |
    | Jumbo 2-year note option (OTN2) | 1,500 | 1,500 |
    | 3-year note option (OTN3) | 500 | 500 |
    | 5-year note option (OTNM) | 500 | 500 |
    | 10-year note option (OTNL) | 500 | 500 |
    | 30-year bond option (OTBX) | 500 | 500 |
    | Russell 1000 future | 250 | 250 |
    | Russell 2000 future | 250 | 250 |
  price_bands: |-
    | Future | Range |
    | 2-year note (FTNS) | 0.05% (about 5 ticks) |
    | Jumbo 2-year note (FTN2) | 0.05% (about 5 ticks) |
    | 3-year note (FTN3) | 0.05% (about 5 ticks) |
    | 5-year note (FTNM) | 0.1% (about 5 ticks) |
    | 10-year note (FTNL) | 0.1% (about 5 ticks) |
    | 30-year bond (FTBX) | 0.1% (about 5 ticks) |
  russell_bands: "\n| Russell 1000 | 0.2% |\n| Russell 2000 | 0.2% |"
include: [eurex-trading]
rules:
  "408":
    terms:
      - {kind: mistrade_notice, paragraph: (b)(i), minutes: 15}
      - {kind: mistrade_range, paragraph: (b)(ii), products: [FTNS, FTN2], bands: [{ticks: 12}]}
      - {kind: mistrade_range, paragraph: (b)(ii), products: [FTN3, FTNM, FTNL], bands: [{ticks: 20}]}
      - {kind: mistrade_range, paragraph: (b)(ii), products: [FTBX], bands: [{ticks: 40}]}
      - {kind: mistrade_range, paragraph: (b)(ii), products: [R1000, R2000], bands: [{ticks: 30}]}
      - kind: mistrade_range
        paragraph: (b)(ii)
        products: [OTN2, OTN3, OTNM, OTNL, OTBX]
        bands:
          - {up_to: 6, ticks: 3}
          - {up_to: 19, ticks: 4}
          - {up_to: 38, ticks: 6}
          - {up_to: 63, ticks: 8}
          - {ticks: 10}
      - {kind: mistrade_fee, paragraph: (e), futures_min: 500, futures_max: 1500, options_min: 150, options_max: 450}
    notes:
      - kind: slip
        paragraphs: [(b)(ii)]
        words: OTN2S
        text: >-
          The filing writes the Jumbo 2-year option as OTN2S here and as OTNS2 in Rules 415 and 418. We call it OTN2.
          It gives no codes for the Russell futures, so R1000 and R2000 are ours.
      - kind: slip
        paragraphs: [(b)(ii)]
        words: Fair value/Range
        text: >-
          In the table of paragraph (b)(ii), the options' five bands are run together in two cells, beside the first
          option and the last. They are one scale for every option: 3 ticks for a fair value of 0 to 6, 4 for 7 to 19,
          6 for 20 to 38, 8 for 39 to 63, and 10 above 63.
  "415":
    terms:
      - kind: block_trade
        daytime_from: "07:20"
        daytime_through: "14:00"
        option_leg_minimum: 200
        qualifying_legs: 2
        confirm_minutes: 15
        adviser_assets: 25000000
      - {kind: block_minimum, paragraph: (e), products: [FTNS, FTN3, FTNM, FTNL], daytime: 1000, other_times: 250}
      - {kind: block_minimum, paragraph: (e), products: [FTN2], daytime: 200, other_times: 50}
      - {kind: block_minimum, paragraph: (e), products: [FTBX], daytime: 500, other_times: 250}
      - {kind: block_minimum, paragraph: (e), products: [OTN2], daytime: 1500, other_times: 1500}
      - {kind: block_minimum, paragraph: (e), products: [OTN3, OTNM, OTNL, OTBX], daytime: 500, other_times: 500}
      - {kind: block_minimum, paragraph: (e), products: [R1000, R2000], daytime: 250, other_times: 250}
      - {kind: price_band, paragraph: (h)(i), products: [FTNS, FTN2, FTN3], trade: block, percent: 0.05}
      - {kind: price_band, paragraph: (h)(i), products: [FTNM, FTNL, FTBX], trade: block, percent: 0.1}
      - {kind: price_band, paragraph: (h)(i), products: [R1000, R2000], trade: block, percent: 0.2}
      - {kind: large_block, paragraph: (i), products: [FTNS, FTN2, FTN3, FTNM, FTNL, FTBX], contracts: 2500,
         confirm_minutes: 30}
  "416":
    terms:
      - {kind: futures_exchange, paragraph: (f), trade: physical, eligible: [FTNS, FTN2, FTN3, FTNM, FTNL, FTBX],
         confirm_minutes: 60}
      - {kind: price_band, paragraph: (e), products: [FTNS, FTN2, FTN3], trade: physical, percent: 0.05}
      - {kind: price_band, paragraph: (e), products: [FTNM, FTNL, FTBX], trade: physical, percent: 0.1}
      - {kind: exchange_deadline, paragraph: (g)(ii), products: [FTNS, FTN2, FTN3, FTNM, FTNL, FTBX],
         trades: [physical], days_before: 5}
    notes:
      - kind: reading
        text: >-
          Paragraph (g)(i) gives the Russell futures a last day for basis trades, but paragraph (f) does not list
          them. We treat them as ineligible.
        affects: [efp]
      - &own_deadlines
        kind: reading
        text: >-
          Rule 909(e) lets FTN3 be exchanged for notes or swaps through the second business day before the month's
          last, and we let that prevail. Rule 901.A(e) has the same words but a longer month, so FTN2 may be exchanged
          through the business day after its last trading day.
        affects: [efp]
  "417":
    terms:
      - {kind: futures_exchange, paragraph: (f), trade: swap, eligible: [FTNS, FTN2, FTN3, FTNM, FTNL, FTBX],
         confirm_minutes: 60}
      - {kind: price_band, paragraph: (g), products: [FTNS, FTN2, FTN3], trade: swap, percent: 0.05}
      - {kind: price_band, paragraph: (g), products: [FTNM, FTNL, FTBX], trade: swap, percent: 0.1}
    notes: [*own_deadlines]
  "418":
    terms:
      - {kind: volatility_trade, paragraph: (b), eligible: [OTN2, OTN3, OTNM, OTNL, OTBX], tolerance: 10}
      - {kind: price_band, paragraph: (b)(iii), products: [FTNS, FTN2, FTN3], trade: volatility, percent: 0.05}
      - {kind: price_band, paragraph: (b)(iii), products: [FTNM, FTNL, FTBX], trade: volatility, percent: 0.1}
    notes:
      - kind: slip
        paragraphs: [(b)(1)]
        text: The filing numbers the first item of paragraph (b) as 1 and the rest as ii to iv.
