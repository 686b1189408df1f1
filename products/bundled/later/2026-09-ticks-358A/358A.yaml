every: {basis: reported, source: a third party's reading of the rule}
rules:
  358A01.C:
    summary: |
      Premiums are quoted in index points. The tick depends on the premium.

      | Premium | Tick |
      | Up to 5.00 | 0.05 |
      | Above 5.00, up to 20.00 | 0.10 |
      | Above 20.00, up to 100.00 | 0.25 |
      | Above 100.00 | 0.50 |

      The legs of a combination may trade in steps of 0.05.
    terms:
      - kind: ticks
        tick: 0.50
        exclusive: true
        bands:
          - {tick: 0.05, up_to: 5}
          - {tick: 0.10, up_to: 20}
          - {tick: 0.25, up_to: 100}
          - {tick: 0.05, trade: combination}
