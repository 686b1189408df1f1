# Strike ranges that are shares of a referencing index, before submission 05-129.
<chapter>01.E:
  title: Exercise Prices
  basis: inferred
  source: 05-129
  summary: |
    1. Quarterly options

    Strikes are prices of the <contract> future.

    The referencing index is reset each quarter, on the day the quarterly future expires. It is the previous day's
    settlement of the lead-month future. It sets the percentage ranges, in points rounded down to a whole number.

    A month's first strikes are listed when it starts trading as the <first_listed> quarterly month. Each range runs
    up and down from the underlying future's previous settlement.

    <tiers>

    A settlement that falls exactly on an eligible strike lists that strike too.

    After that, whenever the future settles on a strike or crosses one, the Exchange fills out every range on the
    next trading day.<late_strikes>

    The Board may change how strikes are set, as it sees fit.<proviso>

    2. Serial options

    <serial_strikes>
