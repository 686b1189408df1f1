exchange: cme
reference: Q2008-002 (Growth and Value)
title: Limits of 10, 20 and 30% for the Growth and Value futures
effective: 2008-01-01
reason: |
  By day the limits become 10, 20 and 30% down. The 5% limit now applies only overnight. The rounding is inferred
  from the limits that CME published.

  The steps that follow at each limit changed too. The new ones are not on file, so the halts calculator uses the
  earlier ones and says so.
