exchange: cme
reference: cme-opening
title: The CME book opens
effective: 2005-09-01
reason: |
  This is our starting point, not a filing. It holds the rules that later filings show were already in force.

  Rules of Chapters 351A, 353A and 358A with no later footnote are carried back from the copies on file. The strike
  rules and Rule 813 are worked out from the marked copy in submission 05-129. The Barra chapters are worked out
  from submission 05-84, which says their successors differ only in name. Futures chapters that are not on file
  hold market convention.
