exchange: cme
reference: Market records, March 2022
title: An afternoon E-mini NASDAQ-100 option on quarterly third Fridays
effective: 2022-03
reason: |
  The third weekly, QN3, is now listed in the quarterly months too.
