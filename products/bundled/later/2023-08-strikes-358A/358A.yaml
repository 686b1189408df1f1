every: {basis: reported, source: market records}
rules:
  358A01.E:
    on_file: false
    notes:
      - kind: note
        text: >-
          Real option chains since August 2023 have 25-point strikes too, and their finer strikes arrive later than
          these.
        affects: [strikes, strike-history]
