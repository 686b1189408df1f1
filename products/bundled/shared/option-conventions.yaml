# An option chapter of which only the strike rule is on file.
<chapter>-conventions:
  title: Contract terms (market convention)
  basis: assumed
  source: ""
  summary: |
    Of this chapter only Rule <chapter>01.E is on file. For the rest we assume what the CME's other index option
    chapters provide.

    Each option is on one <contract> future (Chapter <future>), and a point of premium is worth the same as a point
    of that future. Exercise is American style.

    Quarterly options expire in March, June, September and December. Each is on the future of its own month, and
    stops trading when that future does.

    Serial options expire in the other months. Each is on the next quarterly future. It stops trading on the month's
    3rd Friday, or the business day before if that Friday is a holiday. If the futures market fails to open that
    day, expiry moves to the next day it opens.
  terms:
    - {kind: borrowed, rule: <future>-conventions, kinds: [trading_unit]}
    - {kind: series, series: quarterly, name: Quarterly, family: quarterly, months: [3, 6, 9, 12],
       day: with_its_future}
    - {kind: series, series: serial, name: Serial, family: serial, months: [1, 2, 4, 5, 7, 8, 10, 11],
       day: nth_weekday, nth: 3, weekday: friday, moves_on_closure: true}
    - {kind: underlying, families: [quarterly], future: same_month}
    - {kind: underlying, families: [serial], future: next_delivery_month}
    - {kind: exercise_style, families: [quarterly, serial], style: american}
