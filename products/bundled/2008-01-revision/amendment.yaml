exchange: cme
reference: revision-2008-01
title: E-mini S&P 500 option strikes revised (wording not on file)
effective: 2008-01
reason: |
  A footnote in submission 10-165 shows that Rule 358A01.E was revised in January 2008. We do not know what
  changed. Until the next revision, in August 2009, answers use the last wording on file and say so.
