products:
  359A:
    symbols: [{root: NQ}, {root: QNE, series: eom}]
names:
  month_ends: |-
    A month-end option, QNE, stops on its month's last business day. No weekly is listed on that day.
every: {basis: reported, source: contract specifications}
include: [reported-series-359A, reported-month-ends-359A]
rules:
  359A-series:
    more_terms:
      - {kind: weeklies, paragraph: 1, weekday: friday, symbol: "QN#", weeks: [1, 2, 4], time: "15:00",
         shortened_time: "12:00"}
