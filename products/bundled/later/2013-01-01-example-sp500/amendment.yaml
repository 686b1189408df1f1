exchange: cme
reference: Example price, 2013 (S&P 500)
title: S&P 500 examples start from 1,550
effective: 2013-01-01
reason: |
  No rule changes. This is the price that pages start from until you type the real one, so that a ladder looks like
  its year.
