exchange: cme
reference: Broker's contract data, September 2025
title: E-mini S&P 500 option ticks revised (wording not on file)
effective: 2025-09
reason: |
  A broker's contract data of this month shows that the ticks had changed. The new rule is not on file, so answers
  use the version before and say so.
