exchange: cme
reference: SER-6959
title: 75 strikes each side for S&P 500 and E-mini S&P 500 weeklies
effective: 2014-01-27
reason: |
  Weeklies get 75 strikes each side of the settlement, up from 50.
