exchange: eurex-us
reference: CFTC filing index, June 2007
title: Russell futures stop trading at Eurex US
effective: 2007-06
reason: |
  The Russell 1000 and Russell 2000 futures last traded in this month. We do not know what became of the rules, so
  they stay in the book.
