every: {basis: reported, source: CME notice Q2008-002}
include: [reported-limits-2008, reported-halts, reading-halts]
