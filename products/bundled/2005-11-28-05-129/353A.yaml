include: [strikes-referenced, reading-percent, reading-rank, slip-substance]
