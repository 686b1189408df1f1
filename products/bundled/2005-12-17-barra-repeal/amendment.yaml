exchange: cme
reference: barra-repeal
title: The Barra Growth and Value chapters end
effective: 2005-12-17
reason: |
  Submission 05-84 says that the Citigroup chapters replace the Barra chapters once the December 2005 contracts
  have expired. Those settled on 16 December 2005, so we end Chapters 355, 355A, 356 and 356A the next day. No
  filing of the repeal itself is on file.
