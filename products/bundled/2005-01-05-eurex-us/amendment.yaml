exchange: eurex-us
reference: 2005-01-05
title: Jumbo 2-year and 3-year note futures and options; Russell futures
effective: 2005-01-05
filed: 2005-01-05
reason: |
  The filing gives specifications for Jumbo 2-year and 3-year Treasury note futures and their options. It adds
  those four products, and Russell 1000 and Russell 2000 futures, to the trading rules.

  Its pages name no exchange and state no effective date. The contracts are those that Eurex US launched in
  February 2005, and the date is that of the received stamp.
fingerprint: 6832b3a53c17ceac59193befe92eb13bf752a587102434c71985c4d5fe9056a9
