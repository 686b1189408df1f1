names: {each_side: 75}
every: {basis: reported, source: CME notice SER-6959}
include: [strikes-referenced, reported-strikes-351A, reading-percent, reading-rank, reading-weekly-strikes]
