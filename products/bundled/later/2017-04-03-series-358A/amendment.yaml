exchange: cme
reference: Clearing firm's notice, April 2017
title: Monday weeklies on the E-mini S&P 500
effective: 2017-04-03
reason: |
  Monday weeklies start, two at a time. The first expired on 17 April 2017. Market records show that a holiday moves
  one later, not earlier.
