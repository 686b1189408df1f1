exchange: cme
reference: Third party's reading of 358A01.C
title: Four tick bands for E-mini S&P 500 options
effective: 2026-09
reason: |
  The tick now rises with the premium, in four bands. We have this from a third party's account of the rule, not
  from the exchange.
