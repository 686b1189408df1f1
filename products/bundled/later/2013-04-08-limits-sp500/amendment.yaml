exchange: cme
reference: S-6547 (S&P 500)
title: Daily price limits for the S&P 500 futures
effective: 2013-04-08
reason: |
  The limits are now set each day, as shares of the index's previous close: 7, 13 and 20% down by day, and 5% either
  side overnight. They are measured from a reference price.
