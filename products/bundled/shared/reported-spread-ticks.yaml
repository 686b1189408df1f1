<chapter>-ticks:
  title: Minimum price fluctuation
  summary: Prices move in steps of <tick> index points. A calendar spread may trade in steps of 0.05.
  terms:
    - {kind: ticks, tick: <tick>, bands: [{tick: 0.05, trade: calendar_spread}]}
