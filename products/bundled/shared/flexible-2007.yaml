# Chapters 351A and 353A from December 2007. Goes after flexible-expiry.
<chapter>31.I:
  revised: [2001-12, 2007-12]

<chapter>35:
  title: Response Time Interval
  revised: [2007-12]
  summary: |
    There is no waiting period (0 minutes). The day's first request for quote in a series can be traded against as
    soon as the pit official designated for flexible options accepts it.
  terms:
    - {kind: flex_response, wait_minutes: 0}

<chapter>36:
  title: RFQ Trading Interval
  revised: [2007-12]
  summary: |
    A flexible series opens as soon as its first request for quote is submitted.

    Requests rank in the order in which they reach the RFQ official. Those made before the open all rank equally.
