<chapter>-ticks:
  title: Minimum price fluctuation
  summary: Prices move in steps of <tick> index points.
  terms:
    - {kind: ticks, tick: <tick>}
