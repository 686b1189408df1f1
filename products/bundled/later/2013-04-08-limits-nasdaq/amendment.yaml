exchange: cme
reference: S-6547 (NASDAQ-100)
title: Daily price limits for the E-mini NASDAQ-100 future
effective: 2013-04-08
reason: |
  The limits are now set each day, as shares of the index's previous close: 7, 13 and 20% down by day, and 5% either
  side overnight. They are measured from a reference price.

  The full-size future's limits changed too. We do not know what changed, so answers use the version before and say
  so.
