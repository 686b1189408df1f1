exchange: cme
reference: revision-2007-12
title: Flexible S&P 500 and MidCap 400 options
effective: 2007-12
reason: |
  Footnotes in submission 10-165 and in the copy of Chapter 353A date the last revision of three flexible option
  rules in each chapter to December 2007. As revised, a new series may open on its last trading day, and nobody has
  to wait after a request for quote. The revision's own filing, its day and the earlier wording are not on file.
