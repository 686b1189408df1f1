exchange: cme
reference: Contract specifications (S&P 500)
title: Ticks of the S&P 500 futures
effective: 2005-09-01
reason: |
  These chapters are not on file. The ticks come from the contracts' published specifications.
