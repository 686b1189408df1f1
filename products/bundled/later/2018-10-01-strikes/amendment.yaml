exchange: cme
reference: CME press release, October 2018
title: S&P 500 and E-mini S&P 500 option strikes revised (wording not on file)
effective: 2018-10-01
reason: |
  CME announced a change to these strikes. We do not know what changed, so answers use the version before and say
  so.
