# A full-size index future whose own chapter is not on file.
<chapter>-conventions:
  title: Contract terms (market convention)
  basis: assumed
  summary: |
    The chapter for <contract> futures is not on file. These terms are market convention, which we assume.

    One index point is worth $<point_value> a contract.

    The contract months are March, June, September and December. Final settlement day is the month's <week> Friday,
    or the business day before if that Friday is a holiday.

    Trading ends 1 business day before final settlement day.
  terms:
    - {kind: trading_unit, point_value: <point_value>}
    - {kind: final_settlement_day, nth: <nth>, weekday: friday}
    - {kind: series, series: future, name: Future, family: future, months: [3, 6, 9, 12], day: final_settlement_day,
       days_before: 1}
