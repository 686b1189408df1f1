# Chapters 351A and 358A from January 2007.
<chapter>01.C:
  title: Minimum Fluctuations
  summary: |
    Premiums are quoted in index points, and 0.01 of a point is worth $<cent_value>. The tick is <tick>
    ($<tick_value>).

    A trade at the price of 0.05 ($<nickel_value>) is allowed, even if it does not close out both parties'
    positions.

    At a premium of 5.00 or less, any multiple of 0.05 is allowed.

    Each leg of an option combination must be priced on the tick. But if the combination's net premium is 5.00 or
    less, its legs may trade in steps of 0.05, however high their own premiums.
  terms:
    - kind: ticks
      tick: <tick>
      bands:
        - {tick: 0.05, up_to: 5.00}
        - {tick: 0.05, trade: combination, net_premium_up_to: 5.00}
