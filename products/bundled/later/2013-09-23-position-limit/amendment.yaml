exchange: cme
reference: SER-6815
title: The S&P 500 position limit rises to 28,000
effective: 2013-09-23
reason: |
  The limit that full-size and E-mini S&P 500 contracts share goes from 20,000 to 28,000, which is 140,000 E-minis.
