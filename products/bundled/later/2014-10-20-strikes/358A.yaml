names: {each_side: 100}
every: {basis: reported, source: CME advisory 14-403}
include: [strikes-358A, reported-strikes-358A, reading-percent, reading-358A-index, reading-rank,
          reading-weekly-strikes]
