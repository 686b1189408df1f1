exchange: cme
reference: Published limits of 2001 (NASDAQ-100)
title: Price limits of the NASDAQ-100 futures
effective: 2005-09-01
reason: |
  These chapters are not on file. The limits that CME published in 2001 follow the method later filed in Rule
  355B02.I, except that the 10% limit is rounded down to a multiple of 10. We take them to hold when the book opens.
