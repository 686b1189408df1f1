exchange: cme
reference: Market records, August 2023
title: E-mini S&P 500 option strikes revised (wording not on file)
effective: 2023-08
reason: |
  Option chains since this month show a tier of 25-point strikes, and finer strikes arriving later. The new rule is
  not on file, so answers use the version before and say so.
