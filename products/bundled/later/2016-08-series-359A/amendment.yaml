exchange: cme
reference: Market records, August 2016
title: Third-Friday weeklies replace E-mini NASDAQ-100 serials
effective: 2016-08
reason: |
  From August 2016 a European weekly, QN3, expires on the third Friday of each month that has no quarterly option.
  Serials end.
