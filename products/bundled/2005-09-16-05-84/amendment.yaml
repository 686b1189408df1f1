exchange: cme
reference: 05-84
title: S&P 500/Citigroup Growth and Value futures and options
effective: 2005-09-16
filed: 2005-09-12
reason: |
  S&P replaced Barra with Citigroup as its partner for the Growth and Value indices, with the new series becoming
  official on 16 December 2005. The stocks and character of the indices stayed the same, apart from a small change
  of method to cut turnover.

  The filing adds Chapters 355B, 355C, 356B and 356C for contract months from January 2006. They ran beside the
  Barra chapters until the December 2005 contracts expired. Its footnotes give 16 September 2005 as the first
  listing day.
fingerprint: 2c78b9b3d13e46e50e3a0a8fcf1917435675888e20fdce8d2767a1993473403c
