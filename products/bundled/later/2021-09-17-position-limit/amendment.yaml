exchange: cme
reference: MSN08-10-21 (position limit)
title: S&P 500 position limit revised (wording not on file)
effective: 2021-09-17
reason: |
  The limit was restated in E-minis. The new level is not on file, so answers use the version before and say so.
