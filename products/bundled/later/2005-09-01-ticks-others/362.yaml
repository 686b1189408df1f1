names: {tick: 0.10}
every: {basis: reported, source: contract specifications}
include: [reported-ticks]
