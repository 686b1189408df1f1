# Goes before reported-halts.
<chapter>02.I:
  summary: |
    By day there are three limits. Each is a fall from the previous settlement.

    They are reset as each calendar quarter begins. P is the lead future's average close over the month before the
    quarter. The lead future is the one that expires in the quarter.

    | Limit | Size in index points |
    | 10% | 10% of P, rounded down to a multiple of <limit_step> |
    | 20% | 2 times the 10% limit |
    | 30% | 3 times the 10% limit |

    Overnight, trading stays within a 5% limit either side. That is half the 10% limit, rounded down to a multiple
    of 1. It does not apply by day.

    The steps that follow when the future is offered at a limit changed on 1 January 2008. The new ones are not on
    file, so the terms keep the earlier ones.
  terms:
    - kind: price_limits
      resets: quarterly
      base_percent: 10
      base_step: <limit_step>
      limits: [{percent: 10}, {percent: 20}, {percent: 30}]
      overnight: 5
      overnight_step: 1
  notes:
    - kind: reading
      text: The rounding of these limits is inferred from the figures that the exchange published.
      affects: [price-limits]
