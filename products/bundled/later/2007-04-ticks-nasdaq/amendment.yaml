exchange: cme
reference: Contract specifications (NASDAQ-100)
title: Ticks of the NASDAQ-100 futures
effective: 2007-04
reason: |
  These chapters are not on file. The ticks come from the contracts' published specifications. The ticks before this
  month are not on file.
