exchange: cme
reference: SER-7187
title: MidCap 400, Growth and Value options stop trading
effective: 2014-10-06
reason: |
  These options last traded on this day. The notice names the products and not the chapters. We do not know what
  became of the rules, so they stay in the book.
