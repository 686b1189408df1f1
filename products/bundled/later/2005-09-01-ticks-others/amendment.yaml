exchange: cme
reference: Contract specifications (other futures)
title: Ticks of the Nikkei 225, MidCap 400 and Russell 2000 futures
effective: 2005-09-01
reason: |
  These chapters are not on file. The ticks come from the contracts' published specifications.
