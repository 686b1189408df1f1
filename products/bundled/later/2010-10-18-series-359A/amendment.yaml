exchange: cme
reference: CME press release, October 2010
title: Friday weeklies on the E-mini NASDAQ-100
effective: 2010-10-18
reason: |
  European weeklies start on the first, second and fourth Fridays. A fifth was listed at first; its end is not on
  file, so it is left out.

  The strike rule changed too. We do not know what changed, so answers use the version before and say so. The
  weeklies take the quarterly's strikes.
