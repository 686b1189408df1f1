# For Rule 358A01.E until August 2009.
<chapter>01.E:
  notes:
    - kind: reading
      text: >-
        The rule measures its ranges from the S&P 500 future's settlement, without saying E-mini. We use the
        settlement of the option's own underlying future.
      affects: [strikes, strike-history]
