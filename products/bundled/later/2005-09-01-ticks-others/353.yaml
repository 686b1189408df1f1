names: {tick: 0.05}
every: {basis: reported, source: contract specifications}
include: [reported-ticks]
