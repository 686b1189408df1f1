exchange: cme
reference: Globex notice 20121210
title: Four Friday weeklies at a time on the S&P 500 and E-mini S&P 500
effective: 2012-12-17
reason: |
  Four Friday weeklies are listed at a time, up from two.
