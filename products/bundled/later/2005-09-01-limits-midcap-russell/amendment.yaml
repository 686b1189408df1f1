exchange: cme
reference: Published limits of 2001 (MidCap 400 and Russell 2000)
title: Price limits of the MidCap 400 and Russell 2000 futures
effective: 2005-09-01
reason: |
  These chapters are not on file. The limits that CME published in 2001 follow the method later filed in Rule
  355B02.I. We take them to hold when the book opens.
