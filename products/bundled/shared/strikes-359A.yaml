359A01.E:
  title: Exercise Prices
  summary: |
    The rule has one part for contracts through December 2005 and another for those from January 2006. These points
    hold for both.

    Strikes are prices of the E-mini NASDAQ-100 future. A month's first strikes are listed when it starts trading.
    Each range runs up and down from that future's previous settlement.

    After that, whenever the future settles on a strike or crosses one, the Exchange fills out every range on the
    next trading day.

    <who_may_change>

    Contracts through December 2005, quarterly or serial, have every multiple of 10 within 100 points each side.

    1. Quarterly options from January 2006

    | Strikes | Range each side | Listed |
    | Multiples of 25 | 100 points | From the start |
    | Multiples of 5 | 100 points | Once it is the nearest month to expire |

    <exact_settlement>

    2. Serial options from January 2006

    A serial option has the same strikes as the quarterly option on the same future. So January has March's strikes.
  notes:
    - kind: reading
      text: >-
        We take the rule's contracts "listed through December 2005" to mean the contract months through December
        2005, not the contracts that had begun trading by then.
      affects: [strikes, strike-history]
