exchange: cme
reference: Example price, 2010 (NASDAQ-100)
title: NASDAQ-100 examples start from 2,100
effective: 2010-10-18
reason: |
  No rule changes. This is the price that pages start from until you type the real one, so that a ladder looks like
  its year.
