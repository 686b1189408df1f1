# A future whose own chapter is not on file, when the book opens. Goes before reported-halts.
<chapter>02.I:
  title: Price Limits and Trading Halts
  summary: |
    There are four daily limits. Each is a fall from the previous settlement.

    They are reset as each calendar quarter begins. P is the lead future's average close over the month before the
    quarter. The lead future is the one that expires in the quarter.

    | Limit | Size in index points |
    | 5% | 0.5 times the 10% limit, rounded down to a multiple of 1 |
    | 10% | 10% of P, rounded down to a multiple of <limit_step> |
    | 15% | 1.5 times the 10% limit, rounded down to a multiple of 1 |
    | 20% | 2 times the 10% limit |

    Overnight, trading stays within the 5% limit either side.

    We take the steps that follow when the future is offered at a limit to be those of Rule 355B02.I.
  terms:
    - kind: price_limits
      resets: quarterly
      base_percent: 10
      base_step: <limit_step>
      limits: [{percent: 5, step: 1}, {percent: 10}, {percent: 15, step: 1}, {percent: 20}]
      overnight: 5
