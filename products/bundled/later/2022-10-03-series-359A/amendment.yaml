exchange: cme
reference: CME's FAQ, October 2022
title: An E-mini NASDAQ-100 option for every business day
effective: 2022-10-03
reason: |
  Tuesday and Thursday weeklies start. Every business day now has exactly one option that stops at 15:00, and a
  holiday has none.
