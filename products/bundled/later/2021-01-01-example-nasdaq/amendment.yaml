exchange: cme
reference: Example price, 2021 (NASDAQ-100)
title: NASDAQ-100 examples start from 12,500
effective: 2021-01-01
reason: |
  No rule changes. This is the price that pages start from until you type the real one, so that a ladder looks like
  its year.
