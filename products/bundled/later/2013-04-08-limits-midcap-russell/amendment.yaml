exchange: cme
reference: S-6547 (MidCap 400 and Russell 2000)
title: MidCap 400 and Russell 2000 price limits revised (wording not on file)
effective: 2013-04-08
reason: |
  CME changed the price limits of its stock index futures on this day. For these chapters we do not know how, so
  answers use the version before and say so.
