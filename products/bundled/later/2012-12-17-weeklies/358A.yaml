names:
  series_rule: 358A01.I
  friday_symbol: "EW#"
  serials: |-
    An option of any other month stops trading on that month's 3rd Friday, or the business day before if that is a
    scheduled holiday.
  weeklies: |-
    | Day | Symbols | Listed at a time |
    | First, second and fourth Friday | EW1, EW2, EW4 | 4 |
  holidays: |-
    If its day is a scheduled holiday, it stops on the business day before. It is not listed if that is in the month
    before.
every: {basis: reported, source: Globex notice 20121210}
include: [reported-series, reported-four-fridays]
rules:
  358A01.I:
    more_terms:
      - {kind: series, paragraph: 2, series: serial, name: Serial, family: serial, months: serial, day: nth_weekday,
         nth: 3, weekday: friday, moves_on_closure: true}
