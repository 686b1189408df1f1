exchange: eurex-us
reference: eurex-us-opening
title: The Eurex US book opens
effective: 2005-01-01
reason: |
  This is our starting point, not a filing. It holds Rules 408 and 415 to 418 as the filing of 5 January 2005 found
  them. We worked them out by removing the six products that the filing adds: the Jumbo 2-year and 3-year note
  futures, their options, and the two Russell futures.
