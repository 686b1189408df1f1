exchange: cme
reference: CME's FAQ, April 2022
title: An E-mini S&P 500 option for every business day
effective: 2022-04
reason: |
  Tuesday weeklies start on 26 April 2022, and Thursday weeklies on 28 April. Every business day then has exactly
  one option that stops at 15:00, and a holiday has none. How many are listed at a time is not on file.
