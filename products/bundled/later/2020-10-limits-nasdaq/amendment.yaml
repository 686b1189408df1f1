exchange: cme
reference: Price limit FAQ (NASDAQ-100)
title: A 7% overnight limit for the E-mini NASDAQ-100 future
effective: 2020-10
reason: |
  The overnight limit goes from 5% to 7% either side. CME's FAQ gives the month and not the day.
