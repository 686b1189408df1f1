names: {tick: 0.25}
every: {basis: reported, source: contract specifications}
include: [reported-spread-ticks]
