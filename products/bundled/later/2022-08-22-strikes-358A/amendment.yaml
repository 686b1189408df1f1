exchange: cme
reference: Globex notice 20220718 (E-mini S&P 500)
title: New strike ranges for E-mini S&P 500 options
effective: 2022-08-22
reason: |
  The 100-point strikes reach further down. The finer strikes cover less, and start later.
