names: {limit_step: 5}
every: {basis: reported, source: CME notice Q2008-002}
include: [reported-limits-2008, reported-halts]
rules:
  355B02.I:
    more_terms: [{kind: implied_settlement, method: simple_carry}]
