exchange: cme
reference: Contract specifications (NASDAQ-100 options)
title: Month-end options on the E-mini NASDAQ-100
effective: 2012-05-21
reason: |
  A European option now expires on each month's last business day, under the symbol QNE.
