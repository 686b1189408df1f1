35802.I:
  notes:
    - kind: note
      text: >-
        The grid went from 0.50 to 0.25 on some day between December 2015 and May 2024. We keep 0.50 until May 2024,
        so a limit between those dates may be out by up to 0.50.
      affects: [price-limits]
