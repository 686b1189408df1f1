exchange: cme
reference: 15-064
title: Full-size MidCap 400 and NASDAQ-100 contracts stop trading
effective: 2015-06
reason: |
  The full-size MidCap 400 future, and the full-size NASDAQ-100 future and its options, stopped trading. The month
  is inferred from the submission. We do not know what became of the rules, so they stay in the book.
