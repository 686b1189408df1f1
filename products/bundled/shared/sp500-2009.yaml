# Chapters 351A and 358A as submission 10-165 found them. Goes after sp500-series.
<chapter>01.D:
  notes: &underlining
    - kind: slip
      text: >-
        Our copy of submission 10-165 has lost the underlining that showed what it added. So this earlier wording
        cannot be recovered exactly.

<chapter>01.I:
  notes: *underlining
  terms:
    - {kind: series, paragraph: 1, series: quarterly, name: Quarterly, family: quarterly, months: [3, 6, 9, 12],
       day: with_its_future}
    - {kind: series, paragraph: 2, series: serial, name: Serial, family: serial, months: [1, 2, 4, 5, 7, 8, 10, 11],
       day: nth_weekday, nth: 3, weekday: friday, moves_on_closure: true}
    - {kind: series, paragraph: 3, series: eom, name: Month-end, family: eom, day: last_business_day,
       time: "15:00", shortened_time: "12:00", moves_on_closure: true}
    - {kind: series, paragraph: 4, series: weekly1, name: First weekly, family: weekly, day: nth_weekday, nth: 1,
       weekday: friday, time: "15:00", shortened_time: "12:00", skip_if_month_before: true, moves_on_closure: true}
    - {kind: series, paragraph: 4, series: weekly2, name: Second weekly, family: weekly, day: nth_weekday, nth: 2,
       weekday: friday, time: "15:00", shortened_time: "12:00", moves_on_closure: true}
