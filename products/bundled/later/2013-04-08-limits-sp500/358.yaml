names: {grid: 0.50, overnight: 5}
every: {basis: reported, source: "CME notice S-6547, CME's price limit FAQ and recorded limits"}
include: [reported-limits-daily, reported-halts, reading-halts, reading-grid-358]
