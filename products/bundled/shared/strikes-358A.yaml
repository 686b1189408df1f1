358A01.E:
  title: Exercise Prices
  summary: |
    1. Quarterly options

    Strikes are prices of the E-mini S&P 500 future.

    A month's first strikes are listed when it starts trading. Each range runs up and down from the <measured_from>
    future's previous settlement.

    <tiers>

    After that, whenever the underlying future settles on a strike or crosses one, the Exchange fills out every
    range on the next trading day.

    <who_may_change>

    2. Serial options

    A serial option has the same strikes as the quarterly option on the same future. So January has March's strikes.

    <more_strikes>
