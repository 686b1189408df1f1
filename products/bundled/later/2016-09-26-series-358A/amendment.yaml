exchange: cme
reference: CME's launch page, September 2016
title: Wednesday weeklies on the E-mini S&P 500
effective: 2016-09-26
reason: |
  Wednesday weeklies start, two at a time. The first expired on 5 October 2016.
