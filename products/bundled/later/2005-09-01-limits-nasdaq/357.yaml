names: {limit_step: 10, morning_limit: 20}
every: {basis: reported, source: CME's published limits of 2001}
include: [reported-limits-2005, reported-halts, reading-halts]
