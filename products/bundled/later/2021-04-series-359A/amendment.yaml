exchange: cme
reference: Market records, April 2021
title: Monday and Wednesday weeklies on the E-mini NASDAQ-100
effective: 2021-04
reason: |
  Wednesday weeklies expire from 14 April 2021, and Monday weeklies from 19 April.
