<chapter>01.I:
  more_terms:
    - {kind: weeklies, paragraph: 4, weekday: friday, weeks: [1, 2, 4], symbol: "<friday_symbol>", listed: 4,
       time: "15:00", shortened_time: "12:00"}
