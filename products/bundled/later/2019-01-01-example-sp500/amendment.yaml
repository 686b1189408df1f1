exchange: cme
reference: Example price, 2019 (S&P 500)
title: S&P 500 examples start from 2,900
effective: 2019-01-01
reason: |
  No rule changes. This is the price that pages start from until you type the real one, so that a ladder looks like
  its year.
