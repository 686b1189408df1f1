names:
  weeklies: |-
    | Day | Symbols |
    | Monday | E1A to E5A |
    | Tuesday | E1B to E5B |
    | Wednesday | E1C to E5C |
    | Thursday | E1D to E5D |
    | Friday | EW1 to EW4 |

    The first Tuesday weekly expired on 26 April 2022, and the first Thursday weekly on 28 April. How many are
    listed at a time is not on file.
  holidays: |-
    Every business day has exactly one option that stops at 15:00, and a holiday has none. Good Friday 2022 came
    before the Thursday weeklies, so its option stopped on the day before.
every: {basis: reported, source: CME's FAQ and market records}
include: [reported-series, reading-holidays]
rules:
  358A01.I:
    more_terms:
      - {kind: weeklies, paragraph: 4, weekday: friday, symbol: "EW#", weeks: [3], last_month: 2022-04, time: "15:00",
         shortened_time: "12:00"}
      - {kind: weeklies, paragraph: 4, weekday: monday, symbol: "E#A", on_holiday: not_listed, time: "15:00",
         shortened_time: "12:00"}
      - {kind: weeklies, paragraph: 4, weekday: tuesday, symbol: "E#B", on_holiday: not_listed,
         first_expiry: 2022-04-26, time: "15:00", shortened_time: "12:00"}
      - {kind: weeklies, paragraph: 4, weekday: wednesday, symbol: "E#C", on_holiday: not_listed, time: "15:00",
         shortened_time: "12:00"}
      - {kind: weeklies, paragraph: 4, weekday: thursday, symbol: "E#D", on_holiday: not_listed,
         first_expiry: 2022-04-28, time: "15:00", shortened_time: "12:00"}
      - {kind: weeklies, paragraph: 4, weekday: friday, symbol: "EW#", weeks: [1, 2, 3, 4], on_holiday: not_listed,
         time: "15:00", shortened_time: "12:00"}
