names: {grid: 0.25}
every: {basis: reported, source: recorded limits}
include: [reported-limits-daily, reported-halts, reading-halts]
