# From April 2013. Goes before reported-halts.
<chapter>02.I:
  summary: |
    The limits are set each day. By day there are three: 7%, 13% and 20% down. Overnight, trading stays within
    <overnight>% either side.

    Each is that share of the index's previous close, rounded down to a multiple of <grid>. It is measured from the
    reference price, which is rounded down likewise.

    The reference price is the lead future's average price from 14:59:30 to 15:00 on the day before.

    From 14:25 only the 20% limit applies. From 15:00 to 16:00 the overnight band applies around the new reference
    price, but not below that day's 20% limit.

    The other steps that follow when the future is offered at a limit changed on 1 January 2008. The new ones are
    not on file, so the terms keep the earlier ones.
  terms:
    - kind: price_limits
      set_from: index_close
      base_step: <grid>
      reference_step: <grid>
      limits: [{percent: 7}, {percent: 13}, {percent: 20}]
      overnight: <overnight>
      last_only_from: "14:25"
      next_band_from: "15:00"
      next_band_until: "16:00"
  notes:
    - kind: note
      text: >-
        The reference price is the lead future's average price from 14:59:30 to 15:00 on the day before. That is
        often not its settlement.
      affects: [price-limits]
