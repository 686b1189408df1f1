exchange: cme
reference: CME's FAQ, June 2021
title: An afternoon E-mini S&P 500 option on quarterly third Fridays
effective: 2021-06
reason: |
  An option that stops at 15:00 now expires on the third Friday of the quarterly months too. It began under the
  symbol EYC. We call it the third weekly.
