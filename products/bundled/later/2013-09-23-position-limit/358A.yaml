every: {basis: reported, source: CME notice SER-6815}
rules:
  358A01.F:
    summary: |
      Nobody may own or control more than 28,000 futures-equivalents, net, on one side of the market. Options and
      their underlying futures count together, over all contract months. The limit is in full-size S&P 500 contracts:
      each E-mini futures-equivalent counts as 0.20 of one, so it is 140,000 E-minis.

      An option's futures-equivalent is its series' risk factor from the business day before.

      Long futures, long calls and short puts are one side of the market. Short futures, short calls and long puts are
      the other.
    terms:
      - kind: position_limit
        group: sp500
        name: S&P 500
        level: 28000
        effect: limit
        counts: [{product: 358, weight: 0.2}, {product: 358A, weight: 0.2}]
        shared_with: [351A01.F]
    notes:
      - kind: reading
        text: >-
          We treat Rules 351A01.F and 358A01.F as one limit, shared by full-size and E-mini S&P 500 futures and
          options. Growth and Value contracts do not count toward it.
        affects: [positions]
