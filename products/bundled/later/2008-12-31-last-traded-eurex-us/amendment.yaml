exchange: eurex-us
reference: CFTC, December 2008
title: Eurex US closes
effective: 2008-12-31
reason: |
  The exchange, by then named US Futures Exchange, last traded on this day. We do not know what became of the rules,
  so they stay in the book.
