names:
  weeklies: |-
    | Day | Symbols |
    | First, second and fourth Friday | QN1, QN2, QN4 |
    | Third Friday, outside the quarterly months | QN3 |
every: {basis: reported, source: market records}
include: [reported-series-359A, reported-month-ends-359A]
rules:
  359A-series:
    more_terms:
      - {kind: weeklies, paragraph: 1, weekday: friday, symbol: "QN#", weeks: [1, 2, 4], time: "15:00",
         shortened_time: "12:00"}
      - {kind: weeklies, paragraph: 1, weekday: friday, symbol: "QN#", weeks: [3], months: serial, time: "15:00",
         shortened_time: "12:00"}
  359A-conventions:
    summary: |
      Serial options are no longer listed: the third weekly takes their place. For the quarterly options we still
      assume what the CME's other index option chapters provide.

      Each option is on one E-mini NASDAQ-100 future (Chapter 359), and a point of premium is worth the same as a
      point of that future.

      Quarterly options expire in March, June, September and December. Each is on the future of its own month, and
      stops trading when that future does. Exercise is American style.
    terms:
      - {kind: borrowed, rule: 359-conventions, kinds: [trading_unit]}
      - {kind: series, series: quarterly, name: Quarterly, family: quarterly, months: quarterly, day: with_its_future}
      - {kind: underlying, families: [quarterly], future: same_month}
      - {kind: exercise_style, families: [quarterly], style: american}
