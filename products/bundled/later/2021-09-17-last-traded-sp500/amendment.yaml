exchange: cme
reference: MSN08-10-21 (full-size S&P 500)
title: Full-size S&P 500 futures and options stop trading
effective: 2021-09-17
reason: |
  These contracts last traded on this day. We do not know what became of the rules, so they stay in the book.
