names: {each_side: 100}
every: {basis: reported, source: CME advisory 14-403}
include: [strikes-referenced, reported-strikes-351A, reading-percent, reading-rank, reading-weekly-strikes]
