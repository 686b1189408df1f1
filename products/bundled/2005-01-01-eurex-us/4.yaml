chapter: {title: Trading, general: true, checked_through: 2005-01-05}
products:
  FTNS:
    name: 2-year Treasury note futures
    kind: future
    index: US Treasuries
    quotation: treasury
    example_price: 104.5
  FTNM:
    name: 5-year Treasury note futures
    kind: future
    index: US Treasuries
    quotation: treasury
    example_price: 109.25
  FTNL:
    name: 10-year Treasury note futures
    kind: future
    index: US Treasuries
    quotation: treasury
    example_price: 111.75
  FTBX:
    name: 30-year Treasury bond futures
    kind: future
    index: US Treasuries
    quotation: treasury
    example_price: 112.5
  OTNM:
    name: 5-year Treasury note options
    kind: option
    underlying: FTNM
    index: US Treasuries
    quotation: treasury
    example_price: 109.25
  OTNL:
    name: 10-year Treasury note options
    kind: option
    underlying: FTNL
    index: US Treasuries
    quotation: treasury
    example_price: 111.75
  OTBX:
    name: 30-year Treasury bond options
    kind: option
    underlying: FTBX
    index: US Treasuries
    quotation: treasury
    example_price: 112.5
names:
  treasury_futures: FTNS, FTNM, FTNL and FTBX
  options: OTNM, OTNL and OTBX
  russell_and: ""
  mistrade_ranges: |-
    | Future | Range in ticks |
    | 2-year note (FTNS) | 12 |
    | 5-year note (FTNM) | 20 |
    | 10-year note (FTNL) | 20 |
    | 30-year bond (FTBX) | 40 |
  block_minimums: |-
    | Contract | From 07:20 to 14:00 | At other times |
    | 2-year note future (FTNS) | 1,000 | 250 |
    | 5-year note future (FTNM) | 1,000 | 250 |
    | 10-year note future (FTNL) | 1,000 | 250 |
    | 30-year bond future (FTBX) | 500 | 250 |
    | 5-year note option (OTNM) | 500 | 500 |
    | 10-year note option (OTNL) | 500 | 500 |
    | 30-year bond option (OTBX) | 500 | 500 |
  price_bands: |-
    | Future | Range |
    | 2-year note (FTNS) | 0.05% (about 5 ticks) |
    | 5-year note (FTNM) | 0.1% (about 5 ticks) |
    | 10-year note (FTNL) | 0.1% (about 5 ticks) |
    | 30-year bond (FTBX) | 0.1% (about 5 ticks) |
  russell_bands: ""
every: {basis: inferred, source: 2005-01-05}
include: [eurex-trading]
rules:
  "408":
    terms:
      - {kind: mistrade_notice, paragraph: (b)(i), minutes: 15}
      - {kind: mistrade_range, paragraph: (b)(ii), products: [FTNS], bands: [{ticks: 12}]}
      - {kind: mistrade_range, paragraph: (b)(ii), products: [FTNM, FTNL], bands: [{ticks: 20}]}
      - {kind: mistrade_range, paragraph: (b)(ii), products: [FTBX], bands: [{ticks: 40}]}
      - kind: mistrade_range
        paragraph: (b)(ii)
        products: [OTNM, OTNL, OTBX]
        bands:
          - {up_to: 6, ticks: 3}
          - {up_to: 19, ticks: 4}
          - {up_to: 38, ticks: 6}
          - {up_to: 63, ticks: 8}
          - {ticks: 10}
      - {kind: mistrade_fee, paragraph: (e), futures_min: 500, futures_max: 1500, options_min: 150, options_max: 450}
    notes: &underlining
      - kind: slip
        text: >-
          Our copy of the filing of 5 January 2005 has lost much of the underlining that showed what it added. So
          this earlier wording cannot be recovered exactly.
  "415":
    terms:
      - kind: block_trade
        daytime_from: "07:20"
        daytime_through: "14:00"
        option_leg_minimum: 200
        qualifying_legs: 2
        confirm_minutes: 15
        adviser_assets: 25000000
      - {kind: block_minimum, paragraph: (e), products: [FTNS, FTNM, FTNL], daytime: 1000, other_times: 250}
      - {kind: block_minimum, paragraph: (e), products: [FTBX], daytime: 500, other_times: 250}
      - {kind: block_minimum, paragraph: (e), products: [OTNM, OTNL, OTBX], daytime: 500, other_times: 500}
      - {kind: price_band, paragraph: (h)(i), products: [FTNS], trade: block, percent: 0.05}
      - {kind: price_band, paragraph: (h)(i), products: [FTNM, FTNL, FTBX], trade: block, percent: 0.1}
      - {kind: large_block, paragraph: (i), products: [FTNS, FTNM, FTNL, FTBX], contracts: 2500,
         confirm_minutes: 30}
    notes: *underlining
  "416":
    terms:
      - {kind: futures_exchange, paragraph: (f), trade: physical, eligible: [FTNS, FTNM, FTNL, FTBX],
         confirm_minutes: 60}
      - {kind: price_band, paragraph: (e), products: [FTNS], trade: physical, percent: 0.05}
      - {kind: price_band, paragraph: (e), products: [FTNM, FTNL, FTBX], trade: physical, percent: 0.1}
      - {kind: exchange_deadline, paragraph: (g)(ii), products: [FTNS, FTNM, FTNL, FTBX],
         trades: [physical], days_before: 5}
    notes: *underlining
  "417":
    terms:
      - {kind: futures_exchange, paragraph: (f), trade: swap, eligible: [FTNS, FTNM, FTNL, FTBX],
         confirm_minutes: 60}
      - {kind: price_band, paragraph: (g), products: [FTNS], trade: swap, percent: 0.05}
      - {kind: price_band, paragraph: (g), products: [FTNM, FTNL, FTBX], trade: swap, percent: 0.1}
    notes: *underlining
  "418":
    terms:
      - {kind: volatility_trade, paragraph: (b), eligible: [OTNM, OTNL, OTBX], tolerance: 10}
      - {kind: price_band, paragraph: (b)(iii), products: [FTNS], trade: volatility, percent: 0.05}
      - {kind: price_band, paragraph: (b)(iii), products: [FTNM, FTNL, FTBX], trade: volatility, percent: 0.1}
    notes: *underlining
