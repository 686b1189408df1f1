exchange: cme
reference: Example price, 2022 (S&P 500)
title: S&P 500 examples start from 4,200
effective: 2022-01-01
reason: |
  No rule changes. This is the price that pages start from until you type the real one, so that a ladder looks like
  its year.
