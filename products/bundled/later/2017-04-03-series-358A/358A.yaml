names:
  weeklies: |-
    | Day | Symbols | Listed at a time |
    | Monday | E1A to E5A | 2 |
    | Wednesday | E1C to E5C | 2 |
    | First, second and fourth Friday | EW1, EW2, EW4 | 4 |
    | Third Friday, outside the quarterly months | EW3 | Not on file |
  holidays: |-
    If its day is a scheduled holiday, a Monday weekly stops on the next business day. Any other stops on the
    business day before, and is not listed if that is in the month before.
every: {basis: reported, source: a clearing firm's notice and market records}
include: [reported-series, reported-four-fridays, reading-third-weekly, reading-holidays]
rules:
  358A01.I:
    more_terms:
      - {kind: weeklies, paragraph: 4, weekday: friday, symbol: "EW#", weeks: [3], months: serial, time: "15:00",
         shortened_time: "12:00"}
      - {kind: weeklies, paragraph: 4, weekday: wednesday, symbol: "E#C", listed: 2, first_expiry: 2016-10-05,
         time: "15:00", shortened_time: "12:00"}
      - {kind: weeklies, paragraph: 4, weekday: monday, symbol: "E#A", listed: 2, first_expiry: 2017-04-17,
         on_holiday: later, time: "15:00", shortened_time: "12:00"}
