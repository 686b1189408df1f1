names:
  weeklies: |-
    | Day | Symbols |
    | Monday | Q1A to Q5A |
    | Wednesday | Q1C to Q5C |
    | Friday | QN1 to QN4 |

    The first Wednesday weekly expired on 14 April 2021, and the first Monday weekly on 19 April.
every: {basis: reported, source: market records}
include: [reported-series-359A, reported-month-ends-359A, reading-holidays]
rules:
  359A-series:
    more_terms:
      - {kind: weeklies, paragraph: 1, weekday: friday, symbol: "QN#", weeks: [1, 2, 3, 4], time: "15:00",
         shortened_time: "12:00"}
      - {kind: weeklies, paragraph: 1, weekday: monday, symbol: "Q#A", first_expiry: 2021-04-19, on_holiday: later,
         time: "15:00", shortened_time: "12:00"}
      - {kind: weeklies, paragraph: 1, weekday: wednesday, symbol: "Q#C", first_expiry: 2021-04-14, time: "15:00",
         shortened_time: "12:00"}
