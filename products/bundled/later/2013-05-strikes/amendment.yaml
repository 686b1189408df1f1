exchange: cme
reference: Contract specifications (S&P 500 options)
title: 50 strikes each side for S&P 500 and E-mini S&P 500 weeklies
effective: 2013-05
reason: |
  The specifications of this month give weeklies 50 strikes each side of the settlement, up from 10. The change came
  earlier, on a day that is not on file.
