exchange: cme
reference: revision-2009-08
title: Month-end and weekly options on the S&P 500 and E-mini S&P 500
effective: 2009-08
reason: |
  This is Chapters 351A and 358A as submission 10-165 found them, worked out by undoing that submission's changes.
  Its latest footnotes are August 2009.

  It brings in month-end options, the first and second weeklies, the fixing, percentage strike ranges for E-mini
  options, and strikes on demand for full-size options. Month-end options are older than this, but no filing on
  file dates them.
