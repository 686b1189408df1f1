exchange: cme
reference: CME's announcement, September 2008
title: Russell 2000 futures and options stop trading
effective: 2008-09-19
reason: |
  The full-size and E-mini Russell 2000 contracts last traded on this day. We do not know what became of the rules,
  so they stay in the book.
