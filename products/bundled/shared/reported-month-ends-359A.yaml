359A-series:
  more_terms:
    - {kind: series, paragraph: 1, series: eom, name: Month-end, family: eom, day: last_business_day,
       time: "15:00", shortened_time: "12:00", moves_on_closure: true}
