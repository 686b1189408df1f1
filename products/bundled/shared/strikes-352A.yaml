352A01.E:
  title: Exercise Prices
  summary: |
    1. Quarterly options

    Strikes are prices of the Nikkei Stock Average future that exercise delivers. They are multiples of 500.

    When a month starts trading, puts and calls are listed at the 6 strikes above the underlying future's previous
    settlement and the 6 strikes below it. If one of those is within 100 points of the settlement, a 13th is listed,
    at the vacant level nearest to that one.

    When a sale, bid or offer in the future touches or crosses the 6th-highest listed strike, the next strike up is
    added on the next trading day. The 6th-lowest likewise adds the next strike down. Strikes can be added until
    trading ends.

    <who_may_change>

    2. Serial options

    <serial_strikes>
  notes:
    - kind: reading
      text: >-
        The extra strike: when the settlement is within 100 points of a multiple of 500, we fill out the ladder so
        that it is symmetrical about that multiple. A settlement of 10,050 or 10,000 gives 7,000 to 13,000. This
        applies only to a month's first strikes.
      affects: [strikes, strike-history]
    - kind: reading
      text: >-
        The rule adds strikes on any sale, bid or offer. We have only daily settlements, so they stand in for those.
        The Exchange may have listed a strike sooner than we show.
      affects: [strike-history]
