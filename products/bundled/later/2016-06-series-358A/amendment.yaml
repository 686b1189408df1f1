exchange: cme
reference: Market records, June 2016
title: Third-Friday weeklies replace E-mini S&P 500 serials
effective: 2016-06
reason: |
  The May 2016 serial was the last. From July, a European weekly expires on the third Friday of each month that has
  no quarterly option.
