exchange: cme
reference: Advisory 14-403
title: 100 strikes each side for S&P 500 and E-mini S&P 500 weeklies
effective: 2014-10-20
reason: |
  Weeklies get 100 strikes each side of the settlement, up from 75.
