names: {overnight: 7}
every: {basis: reported, source: CME's price limit FAQ}
include: [reported-limits-daily, reported-halts, reading-halts, reading-grid-358]
