exchange: cme
reference: 10-165
title: Fourth weekly options on the S&P 500 and E-mini S&P 500
effective: 2010-07-06
filed: 2010-06-10
reason: |
  The filing adds a fourth weekly option, European style like the other weeklies and exercised automatically
  against the 15:00 fixing. It is not listed when it would expire with the month-end option. The cover letter says
  that two weeklies are listed at a time.

  Weeklies no longer copy the quarterly strikes. They get a narrower ladder of their own: 10 strikes each side of
  the settlement, 5 points apart.
fingerprint: 6907b963e5626da4b7e410e1ffaac26f1743d293d6ddd20962d3a38e52c20aeb
