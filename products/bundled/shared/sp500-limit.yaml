<chapter>01.F:
  notes:
    - kind: reading
      text: >-
        Rules 351A01.F and 358A01.F each give 20,000. We treat them as one limit, shared by full-size and E-mini
        S&P 500 futures and options. Growth and Value contracts do not count toward it.
      affects: [positions]
