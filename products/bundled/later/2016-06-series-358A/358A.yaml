names:
  serials: |-
    None is listed any more. That of May 2016 was the last.
  weeklies: |-
    | Day | Symbols | Listed at a time |
    | First, second and fourth Friday | EW1, EW2, EW4 | 4 |
    | Third Friday, outside the quarterly months | EW3 | Not on file |
every: {basis: reported, source: market records}
include: [reported-series, reported-four-fridays, reading-third-weekly]
rules:
  358A01.I:
    more_terms:
      - {kind: weeklies, paragraph: 4, weekday: friday, symbol: "EW#", weeks: [3], months: serial, time: "15:00",
         shortened_time: "12:00"}
