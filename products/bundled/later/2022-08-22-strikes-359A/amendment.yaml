exchange: cme
reference: Globex notice 20220718 (E-mini NASDAQ-100)
title: One strike ladder for every E-mini NASDAQ-100 option
effective: 2022-08-22
reason: |
  Every series now has the same ladder, in shares of the settlement, with finer strikes as expiry nears.
