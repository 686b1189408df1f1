# An option chapter of which only the strike rule is on file.
<chapter>-limits:
  title: Price limits
  summary: The options show the price limits and halts of their future, under Rule <future>02.I.
  terms:
    - {kind: borrowed, rule: <future>02.I, kinds: [price_limits, halts]}
