names: {tick: 5}
every: {basis: reported, source: contract specifications}
include: [reported-ticks]
