exchange: cme
reference: 05-129
title: Strike rules rewritten; MidCap 400 and Russell 2000 settlements
effective: 2005-11-28
filed: 2005-11-28
reason: |
  The filing rewrites the strike rule of twelve index option chapters to make it easier to follow. The Exchange
  says the substance is unchanged, and the intervals and ranges are. But serial options now share the quarterly
  strikes in every chapter.

  It also adds a paragraph to Rule 813, so that full-size MidCap 400 and Russell 2000 futures settle at the prices
  of their E-minis. It states no effective date, so we use the day it was filed.
fingerprint: 435eecd6015c2d05d70b1f17da33ab68d4557d8f578c279502fbb986a39b7512
