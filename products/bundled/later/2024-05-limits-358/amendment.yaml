exchange: cme
reference: Recorded limits, May 2024
title: E-mini S&P 500 price limits on a 0.25 grid
effective: 2024-05
reason: |
  Recorded limits show a grid of 0.25 from this month, and of 0.50 in December 2015. It changed on some day in
  between.
