names:
  series_rule: 359A-series
  weeklies: |-
    | Day | Symbols |
    | First, second and fourth Friday | QN1, QN2, QN4 |
  holidays: |-
    If its day is a scheduled holiday, it stops on the business day before. It is not listed if that is in the month
    before.
  month_ends: There are no month-end options yet.
every: {basis: reported, source: a CME press release}
include: [reported-series-359A]
rules:
  359A-series:
    more_terms:
      - {kind: weeklies, paragraph: 1, weekday: friday, symbol: "QN#", weeks: [1, 2, 4], time: "15:00",
         shortened_time: "12:00"}
    notes:
      - kind: note
        text: >-
          A fifth Friday weekly was listed at first. We do not know when it ended, so it is left out.
        affects: [expiries]
  359A01.E: {on_file: false}
