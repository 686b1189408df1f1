names:
  weeklies: |-
    | Day | Symbols | Listed at a time |
    | Wednesday | E1C to E5C | 2 |
    | First, second and fourth Friday | EW1, EW2, EW4 | 4 |
    | Third Friday, outside the quarterly months | EW3 | Not on file |
every: {basis: reported, source: CME's launch page}
include: [reported-series, reported-four-fridays, reading-third-weekly, reading-holidays]
rules:
  358A01.I:
    more_terms:
      - {kind: weeklies, paragraph: 4, weekday: friday, symbol: "EW#", weeks: [3], months: serial, time: "15:00",
         shortened_time: "12:00"}
      - {kind: weeklies, paragraph: 4, weekday: wednesday, symbol: "E#C", listed: 2, first_expiry: 2016-10-05,
         time: "15:00", shortened_time: "12:00"}
