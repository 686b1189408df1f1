names: {each_side: 75}
every: {basis: reported, source: CME notice SER-6959}
include: [strikes-358A, reported-strikes-358A, reading-percent, reading-358A-index, reading-rank,
          reading-weekly-strikes]
