exchange: cme
reference: SER-8788
title: Nikkei 225 options stop trading
effective: 2021-06-11
reason: |
  These options last traded on this day. We do not know what became of the rules, so they stay in the book.
