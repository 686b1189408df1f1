exchange: cme
reference: Example price, 2016 (NASDAQ-100)
title: NASDAQ-100 examples start from 4,800
effective: 2016-01-01
reason: |
  No rule changes. This is the price that pages start from until you type the real one, so that a ladder looks like
  its year.
