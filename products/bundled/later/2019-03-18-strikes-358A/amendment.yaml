exchange: cme
reference: CME's FAQ, March 2019
title: One strike ladder for every E-mini S&P 500 option
effective: 2019-03-18
reason: |
  Every series now has the same ladder, in shares of the settlement, with finer strikes as expiry nears. The figures
  are from CME's FAQ. That they date from this change is inferred.
