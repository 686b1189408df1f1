# The Growth and Value options from submission 05-129.
<chapter>01.E:
  summary: |
    1. Quarterly options

    Strikes are prices of the <contract> future.

    A month's first strikes are listed when it starts trading. Each range runs up and down from the underlying
    future's previous settlement.

    | Strikes | Range each side | Listed |
    | Multiples of 5 | 20 points | From the start |
    | Multiples of 2.5 | 15 points | Once it is the second-nearest quarterly month |

    If one of the first strikes is within 2 points of the settlement, one extra strike is listed, at the vacant
    level above or below it.

    After that, whenever the future settles on a strike or crosses one, the Exchange fills out every range on the
    next trading day.

    Strikes can be added until trading ends.

    Exchange staff, acting for the Board, may change how strikes are set, as they see fit.

    2. Serial options

    A serial option has the same strikes as the quarterly option on the same future. So January has March's strikes.
