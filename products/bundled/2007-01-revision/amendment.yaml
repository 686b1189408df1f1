exchange: cme
reference: revision-2007-01
title: Ticks of S&P 500 and E-mini S&P 500 options
effective: 2007-01
reason: |
  Footnotes in submission 10-165 date the last revision of Rules 351A01.C and 358A01.C to January 2007. The wording
  is from that submission. The revision's own filing, its day and the earlier wording are not on file.
