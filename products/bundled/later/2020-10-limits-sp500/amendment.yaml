exchange: cme
reference: Price limit FAQ (S&P 500)
title: A 7% overnight limit for the S&P 500 futures
effective: 2020-10
reason: |
  The overnight limit goes from 5% to 7% either side. CME's FAQ gives the month and not the day.
