exchange: cme
reference: S-6547 (Growth and Value)
title: Growth and Value price limits revised (wording not on file)
effective: 2013-04-08
reason: |
  CME changed the price limits of its stock index futures on this day. For these chapters we do not know how, so
  answers use the version before and say so.
