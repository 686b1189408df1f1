357A01.E:
  title: Exercise Prices
  summary: |
    The rule has one part for contracts through December 2005 and another for those from January 2006. These points
    hold for both.

    Strikes are prices of the NASDAQ-100 future. Each range runs up and down from the underlying future's previous
    settlement.

    <referencing_index> It sets the percentage ranges, in points rounded to the nearest whole number.

    Whenever the future settles on a strike or crosses one, the Exchange fills out every range on the next trading
    day. Strikes can be added until trading ends.<exact_settlement>

    <who_may_change>

    1. Quarterly options through December 2005

    A month's first strikes are listed when it starts trading<first_listed>.

    | Strikes | Range each side | Listed |
    | Multiples of 50 | 30% of the referencing index | From the start |
    | Multiples of 10 | 15% of the referencing index | Once it is the second-nearest quarterly month |

    2. Serial options through December 2005

    <serial_strikes>

    1. Quarterly options from January 2006

    A month's first strikes are listed when it starts trading.

    | Strikes | Range each side | Listed |
    | Multiples of 25 | 15% of the referencing index | From the start |
    | Multiples of 5 | 7.5% of the referencing index | Once it is the nearest month to expire |

    2. Serial options from January 2006

    A serial option has the same strikes as the quarterly option on the same future. So January has March's strikes.
  notes:
    - kind: reading
      text: >-
        We take each percentage of the referencing index first, then round that range to the nearest whole point.
        The index is the nearest future's settlement on the business day before the latest quarterly final
        settlement.
      affects: [strikes, strike-history]
    - kind: reading
      text: >-
        We take the rule's contracts "listed through December 2005" to mean the contract months through December
        2005, not the contracts that had begun trading by then.
      affects: [strikes, strike-history]
