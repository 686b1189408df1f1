names:
  weeklies: |-
    | Day | Symbols |
    | Monday | Q1A to Q5A |
    | Tuesday | Q1B to Q5B |
    | Wednesday | Q1C to Q5C |
    | Thursday | Q1D to Q5D |
    | Friday | QN1 to QN4 |
  holidays: |-
    Every business day has exactly one option that stops at 15:00, and a holiday has none.
every: {basis: reported, source: CME's FAQ}
include: [reported-series-359A, reported-month-ends-359A, reading-holidays]
rules:
  359A-series:
    more_terms:
      - {kind: weeklies, paragraph: 1, weekday: monday, symbol: "Q#A", on_holiday: not_listed, time: "15:00",
         shortened_time: "12:00"}
      - {kind: weeklies, paragraph: 1, weekday: tuesday, symbol: "Q#B", on_holiday: not_listed, time: "15:00",
         shortened_time: "12:00"}
      - {kind: weeklies, paragraph: 1, weekday: wednesday, symbol: "Q#C", on_holiday: not_listed, time: "15:00",
         shortened_time: "12:00"}
      - {kind: weeklies, paragraph: 1, weekday: thursday, symbol: "Q#D", on_holiday: not_listed, time: "15:00",
         shortened_time: "12:00"}
      - {kind: weeklies, paragraph: 1, weekday: friday, symbol: "QN#", weeks: [1, 2, 3, 4], on_holiday: not_listed,
         time: "15:00", shortened_time: "12:00"}
