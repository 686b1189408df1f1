# Strike ranges that are shares of a referencing index, from submission 05-129.
<chapter>01.E:
  summary: |
    1. Quarterly options

    Strikes are prices of the <contract> future.

    The referencing index is reset each quarter, 1 day before the quarterly future expires. It is that day's
    settlement of the nearest future. It sets the percentage ranges for every listed month, in points rounded down
    to a whole number.

    A month's first strikes are listed when it starts trading. Each range runs up and down from the underlying
    future's previous settlement.

    <tiers>

    After that, whenever the future settles on a strike or crosses one, the Exchange fills out every range on the
    next trading day.<late_strikes>

    Exchange staff, acting for the Board, may change how strikes are set, as they see fit.

    2. Serial options

    A serial option has the same strikes as the quarterly option on the same future. So January has March's strikes.

    <more_strikes>
