# For every version of Rule 361A01.E.
<chapter>01.E:
  notes:
    - kind: reading
      text: >-
        The rule gives the 5-point strikes a range of 15% without saying of what. We take it to be 15% of the
        referencing index.
      affects: [strikes, strike-history]
